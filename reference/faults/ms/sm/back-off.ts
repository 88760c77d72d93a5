import { ValueRecord } from '../../../../harness/values/value';
import { Hold, SmProcedure } from '../../../ms/sm/back-off';
import { Mobile } from '../../../ms/station/mobile';
import { MsTimer } from '../../../ms/station/profile';
import { plmnOf } from '../../../support/l3';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { atPowerOff, fault, later, misreads, onReceive, Seed, variant } from '../toolkit';
import { DEACTIVATE, LATEST, MODIFY, OFFER, SECONDARY_OFFER, timerAt } from './toolkit';

type Entry = readonly [name: string, does: string, seed: Seed];

const ACTIVATION_REJECT = 'ACTIVATE PDP CONTEXT REJECT';
const SECONDARY_REJECT = 'ACTIVATE SECONDARY PDP CONTEXT REJECT';
const MODIFICATION_REJECT = 'MODIFY PDP CONTEXT REJECT';
const PROCEDURES: readonly SmProcedure[] = ['activation', 'secondary', 'modification'];

const letsThrough =
  (isFree: (procedure: SmProcedure, apn?: string) => boolean): Seed =>
  ({ sessions }) =>
    patch(sessions.backOff, 'forbids', (forbids, ...rest) => !isFree(...rest) && forbids(...rest));

/** `change` gives the value to go by, or undefined to leave things as they are. */
const takesValue =
  (change: (value: string, isHeld: boolean) => string | undefined): Seed =>
  ({ sessions: { backOff } }) =>
    patch(backOff, 'set', (set, hold, value) => {
      const taken = change(value, backOff.holds(hold));
      if (taken !== undefined) set(hold, taken);
    });
const deactivatedMeans = (meant: string): Seed => takesValue((value) => (value === 'deactivated' ? meant : value));

/** Forgets every hold when the MS changes cell in this way. */
const forgetsAt =
  (isChange: (from: Mobile['cell'], to: Mobile['cell']) => boolean): Seed =>
  (ms) => {
    const { backOff } = ms.sessions;
    const holds: Parameters<typeof backOff.set>[0][] = [];
    patch(backOff, 'set', (set, hold, value) => void (holds.push(hold), set(hold, value)));
    patch(ms, 'moveTo', (moveTo, cell) => {
      if (isChange(ms.cell, cell)) for (const hold of holds.splice(0)) backOff.set(hold, '0s');
      moveTo(cell);
    });
  };
const forgetsInNewPlmn = forgetsAt((from, to) => plmnOf(from.rai) !== plmnOf(to.rai));
const forgetsBeyondEquivalents: Seed = (ms) =>
  forgetsAt((from, to) => ![plmnOf(from.rai), ...ms.selection.equivalentPlmns].includes(plmnOf(to.rai)))(ms);
const forgetsInNewMode = forgetsAt((from, to) => from.mode !== to.mode);

const remembersAtPowerOff: Seed = ({ sessions }) => patch(sessions.backOff, 'clear', () => {});

/** What holds a request back before this event holds it back for good. */
const holdsThrough =
  (event: 'removeSim' | 'powerOff'): Seed =>
  (ms) => {
    const { backOff } = ms.sessions;
    const holds: Hold[] = [];
    patch(backOff, 'set', (set, hold, value) => void (holds.push(hold), set(hold, value)));
    patch(ms, event, (proceed) => {
      const kept = holds.filter((hold) => backOff.holds(hold));
      proceed();
      for (const hold of kept) backOff.deactivated.add(hold);
    });
  };

/** The MS keeps a request that it has to hold back, and tries it again every few seconds. */
const keepsRequests: Seed = (ms) => {
  const { activation } = ms.sessions;
  patch(activation, 'askedByUser', function ask(original, cid, definition): void {
    if (activation.mayStart(definition.apn)) original(cid, definition);
    else later(ms, 3000, () => ask(original, cid, definition));
  });
};

/** The same for a secondary context. It goes out as soon as a modification has stopped T3396. */
const keepsSecondaryRequests: Seed = (ms) => {
  const { sessions } = ms;
  let kept: (() => void) | undefined;
  patch(sessions.secondary, 'askedByUser', (ask, cid, definition) => {
    if (sessions.secondary.mayStart(sessions.withCid(definition.primaryCid))) ask(cid, definition);
    else kept = () => ask(cid, definition);
  });
  patch(sessions.modification, 'requestedByNetwork', (requested, ...rest) => {
    requested(...rest);
    kept?.();
  });
};

const T3396_FAULTS: readonly Entry[] = [
  ...PROCEDURES.map((free): Entry => ['holds', `lets ${free} through`, letsThrough((procedure) => procedure === free)]),
  ['holds', 'holds nothing back where there is no APN', letsThrough((_, apn) => !apn)],
  ['holds', 'waits half the time', timerAt('T3396', 30_000)],
  ['holds', 'waits twice the time', timerAt('T3396', 120_000)],
  ['deactivated', 'takes it for zero', deactivatedMeans('0s')],
  ['deactivated', 'takes it for 12 minutes', deactivatedMeans('12min')],
  ['deactivated', 'keeps it through power-off', remembersAtPowerOff],
  ['deactivated', 'keeps it when the SIM is taken out', holdsThrough('removeSim')],
  ['goes-along', 'stops it in a new PLMN', forgetsInNewPlmn],
  ['goes-along', 'stops it in a PLMN that is no equivalent', forgetsBeyondEquivalents],
  ['goes-along', 'stops it in the other mode', forgetsInNewMode],
  ['replaced', 'overlooks a zero', takesValue((value) => (parseInt(value) === 0 ? undefined : value))],
  [
    'replaced',
    'keeps a timer that runs',
    takesValue((value, isHeld) => (isHeld && parseInt(value) > 0 ? undefined : value)),
  ],
  ['replaced', 'stops a timer that runs, and starts none', takesValue((value, isHeld) => (isHeld ? '0s' : value))],
  [
    'outlasts-power-off',
    'stops it at power-off',
    atPowerOff(({ sessions, timers }) => timers.stop(...sessions.backOff.lastingTimers)),
  ],
  ['outlasts-power-off', 'starts it anew at power-on', restartsT3396(() => 180_000)],
];

/** Stops T3396 at power-off, and starts it at power-on with what `valueOf` makes of the time that was left. */
function restartsT3396(valueOf: (leftMs: number) => number): Seed {
  return (ms) => {
    let left: [MsTimer, number | undefined][] = [];
    atPowerOff(
      () => (left = [...ms.sessions.backOff.lastingTimers].map((name) => [name, ms.timers.remainingMs(name)])),
    )(ms);
    patch(ms, 'powerOn', (powerOn) => {
      for (const [name, leftMs] of left.splice(0)) if (leftMs) ms.timers.start(name, valueOf(leftMs), () => {});
      powerOn();
    });
  };
}

const changesReject = (reject: string, change: (fields: ValueRecord) => ValueRecord): Seed =>
  onReceive(reject, (_, fields, proceed) => proceed({ ...fields, ...change(fields) }));

const overlooksTimerAt = (reject: string, overlooked: number): Seed =>
  changesReject(reject, ({ cause }) => (cause === overlooked ? { 'back-off-timer': undefined } : {}));

/** Holds back only the context identifier that its user asked for last before the reject. */
const holdsByContext =
  (reject: string): Seed =>
  (ms) => {
    const { activation, secondary, modification } = ms.sessions;
    let asked: number | undefined;
    let refused: number | undefined;
    for (const procedure of [activation, secondary, modification])
      patch(procedure, 'askedByUser', (ask, cid, definition) => ask((asked = cid), definition));
    onReceive(reject, (_, __, proceed) => void ((refused = asked), proceed()))(ms);
    letsThrough(() => asked !== refused)(ms);
  };

const backOffFaults = (reject: string): Entry[] => [
  ['back-off-holds', 'goes by the default for cause 33', overlooksTimerAt(reject, 33)],
  ['back-off-deactivated', 'goes by the default for cause 33', overlooksTimerAt(reject, 33)],
  ['back-off-holds', 'holds only the rejected context back', holdsByContext(reject)],
  ['back-off-deactivated', 'holds only the rejected context back', holdsByContext(reject)],
  ['back-off-in-equivalent-plmn', 'takes a deactivated timer for 12 minutes', deactivatedMeans('12min')],
  [
    'back-off-in-equivalent-plmn',
    'goes by the first equivalent PLMN alone',
    onReceive(reject, ({ selection }, _, proceed) => {
      const all = selection.equivalentPlmns;
      selection.equivalentPlmns = all.slice(0, 1);
      proceed();
      selection.equivalentPlmns = all;
    }),
  ],
  ['back-off-holds', 'overlooks the timer', misreads(reject, { 'back-off-timer': undefined })],
  ['back-off-holds', 'holds nothing back where there is no APN', letsThrough((_, apn) => !apn)],
  ['back-off-holds', 'waits half the time', timerAt('back-off', 30_000)],
  ['back-off-holds', 'waits twice the time', timerAt('back-off', 120_000)],
  ['back-off-holds', 'keeps it through power-off', holdsThrough('powerOff')],
  ['back-off-holds', 'keeps it when the SIM is taken out', holdsThrough('removeSim')],
  ['back-off-deactivated', 'keeps it when the SIM is taken out', holdsThrough('removeSim')],
  ['back-off-deactivated', 'takes it for 12 minutes', deactivatedMeans('12min')],
  ['back-off-deactivated', 'keeps it through power-off', remembersAtPowerOff],
  [
    'back-off-by-default',
    'has no default for cause 33',
    changesReject(reject, ({ cause }) => (cause === 33 ? { cause: 31 } : {})),
  ],
  ['back-off-by-default', 'waits six minutes', timerAt('back-off', 360_000)],
  ['back-off-by-default', 'waits 24 minutes', timerAt('back-off', 1_440_000)],
  ['back-off-outlasts-move', 'stops it in a new PLMN', forgetsInNewPlmn],
  ['back-off-outlasts-move', 'stops it in the other mode', forgetsInNewMode],
  ['back-off-in-equivalent-plmn', 'overlooks the indicator', misreads(reject, { 'reattempt-indicator': undefined })],
  ['indicator-needs-timer', 'obeys the indicator', misreads(reject, { 'back-off-timer': '12min' })],
];

const limitFaults = (reject: string): Entry[] => [
  ['context-limit', 'learns no limit', misreads(reject, { cause: 31, 'back-off-timer': undefined })],
  [
    'context-limit',
    'holds only the rejected kind of request to the limit',
    ({ sessions }) =>
      reject === SECONDARY_REJECT
        ? patch(sessions.activation, 'mayStart', () => true)
        : patch(sessions.secondary, 'mayStart', () => true),
  ],
  ['context-limit', 'obeys the back-off timer', misreads(reject, { cause: 31 })],
  [
    'context-limit',
    'obeys the re-attempt indicator',
    changesReject(reject, (fields) => (fields['reattempt-indicator'] ? { cause: 31 } : {})),
  ],
  ['context-limit-ends', 'keeps the limit through power-off', remembersAtPowerOff],
  [
    'context-limit-ends',
    'keeps the limit when the SIM is taken out',
    (ms) =>
      patch(ms, 'removeSim', (removeSim) => {
        const { contextLimits } = ms.sessions.backOff;
        const known = [...contextLimits];
        removeSim();
        for (const [plmn, limit] of known) contextLimits.set(plmn, limit);
      }),
  ],
  [
    'context-limit-ends',
    'forgets the limit in a new area',
    (ms) => patch(ms, 'moveTo', (moveTo, cell) => void (ms.sessions.backOff.contextLimits.clear(), moveTo(cell))),
  ],
  [
    'context-limit-ends',
    'holds every PLMN to the limit',
    ({ sessions: { backOff } }) => patch(backOff, 'mostContexts', () => Math.min(...backOff.contextLimits.values())),
  ],
];

const ACTIVATION_LIMITS: readonly Entry[] = [
  [
    'context-limit',
    'takes every limit to be one context',
    ({ sessions: { backOff } }) => patch(backOff, 'mostContexts', (most) => (most() === Infinity ? Infinity : 1)),
  ],
  ['wrong-type-not-repeated', 'obeys the back-off timer', misreads(ACTIVATION_REJECT, { cause: 31 })],
  [
    'wrong-type-not-repeated',
    'tries the same type again',
    onReceive(ACTIVATION_REJECT, (ms, _, proceed) => {
      const [context] = ms.sessions.contexts;
      proceed();
      later(ms, 10_000, () => ms.sessions.activation.repeatLater(context));
    }),
  ],
  [
    'wrong-type-not-repeated',
    'tries the same type again when the back-off timer would end',
    onReceive(ACTIVATION_REJECT, (ms, _, proceed) => {
      const [context] = ms.sessions.contexts;
      proceed();
      later(ms, 60_000, () => ms.sessions.activation.repeatLater(context));
    }),
  ],
  [
    'wrong-type-not-repeated',
    'tries the same type again in an equivalent PLMN',
    onReceive(ACTIVATION_REJECT, (ms, _, proceed) => {
      const [context] = ms.sessions.contexts;
      proceed();
      patch(ms, 'moveTo', (moveTo, cell) => {
        moveTo(cell);
        later(ms, 10_000, () => ms.sessions.activation.repeatLater(context));
      });
    }),
  ],
  [
    'wrong-type-not-repeated',
    'takes cause 58 for any other',
    changesReject(ACTIVATION_REJECT, ({ cause }) => (cause === 58 ? { cause: 31 } : {})),
  ],
  ['zero-holds-nothing', 'takes zero for no timer', misreads(ACTIVATION_REJECT, { 'back-off-timer': undefined })],
  ['apn-not-here', 'lifts the ban in the other mode', forgetsInNewMode],
  ['apn-not-here', 'holds only the rejected context back', holdsByContext(ACTIVATION_REJECT)],
  ['apn-not-here', 'takes the cause for any other', misreads(ACTIVATION_REJECT, { cause: 31 })],
  ['apn-not-here', 'keeps the ban when the SIM is taken out', holdsThrough('removeSim')],
  ['apn-not-here', 'waits 12 minutes', deactivatedMeans('12min')],
  ['apn-not-here', 'keeps the ban through power-off', remembersAtPowerOff],
];

const stopsEveryT3396At = (name: string): Seed =>
  onReceive(name, ({ sessions }, _, proceed) => {
    sessions.backOff.stopEveryT3396();
    proceed();
  });

const seeded = (prefix: string, entries: readonly Entry[]): SeededFault[] =>
  entries.map(([name, does, seed]) => fault(`${prefix}${name}`, does, seed, LATEST));

export const BACK_OFF_FAULTS: readonly SeededFault[] = [
  ...['6.1.3.1.3.2', '6.1.3.2.2.2', '6.1.3.3.3.2', '6.1.3.4.2'].flatMap((clause) => [
    ...seeded(`${clause}/t3396-`, T3396_FAULTS),
    variant(`${clause}/t3396-holds`, 'sends a kept request by itself', keepsRequests, LATEST),
    variant(`${clause}/t3396-goes-along`, 'sends a kept request when T3396 stops', keepsSecondaryRequests, LATEST),
    variant(
      `${clause}/t3396-outlasts-power-off`,
      'cannot tell how long it was off',
      restartsT3396((leftMs) => leftMs),
      LATEST,
    ),
  ]),
  fault('6.1.3.1.3.2/t3396-holds', 'overlooks the timer', misreads(ACTIVATION_REJECT, { 'back-off-timer': undefined })),
  fault('6.1.3.4.2/t3396-holds', 'overlooks the timer', misreads(DEACTIVATE, { t3396: undefined }), LATEST),
  ...seeded('6.1.3.1.3.3/', [
    ...backOffFaults(ACTIVATION_REJECT),
    ...limitFaults(ACTIVATION_REJECT),
    ...ACTIVATION_LIMITS,
  ]),
  ...seeded('6.1.3.2.2.3/', [...backOffFaults(SECONDARY_REJECT), ...limitFaults(SECONDARY_REJECT)]),
  ...seeded('6.1.3.3.3.3/', backOffFaults(MODIFICATION_REJECT)),
  variant('6.1.3.1.3.3/back-off-holds', 'sends a kept request by itself', keepsRequests, LATEST),
  fault(
    '6.1.3.11/t3396-by-apn',
    'has one T3396 for all APNs',
    ({ sessions }) => patch(sessions.backOff, 't3396For', (nameOf) => nameOf('any')),
    LATEST,
  ),
  ...[OFFER, SECONDARY_OFFER, MODIFY, DEACTIVATE].map((name) =>
    fault('6.1.3.11/t3396-stopped-by-apn', `stops every T3396 at ${name}`, stopsEveryT3396At(name), LATEST),
  ),
  fault(
    '6.1.3.11/t3396-stopped-by-apn',
    'stops it at a regular deactivation',
    misreads(DEACTIVATE, { cause: 39 }),
    LATEST,
  ),
  fault(
    '6.1.3.13/back-off-by-apn',
    'has one back-off for all APNs',
    ({ sessions }) =>
      patch(sessions.backOff, 'backOffFor', (nameOf, procedure, plmn) => nameOf(procedure, plmn, 'any')),
    LATEST,
  ),
  fault(
    '6.1.3.13/back-off-by-apn',
    'has one back-off for the secondary contexts of all APNs',
    ({ sessions }) =>
      patch(sessions.backOff, 'backOffFor', (nameOf, procedure, plmn, apn) =>
        nameOf(procedure, plmn, procedure === 'secondary' ? 'any' : apn),
      ),
    LATEST,
  ),
  fault(
    '6.1.3.13/back-off-by-apn',
    'has one back-off for the modifications of all APNs',
    ({ sessions }) =>
      patch(sessions.backOff, 'backOffFor', (nameOf, procedure, plmn, apn) =>
        nameOf(procedure, plmn, procedure === 'modification' ? 'any' : apn),
      ),
    LATEST,
  ),
];
