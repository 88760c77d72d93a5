// How the basic faults are written. Each is one plain mistake, taken from the procedure and not from any case.
import { ValueRecord } from '../../../harness/values/value';
import { Mobile } from '../../ms/station/mobile';
import { MS_TIMERS, MsTimer } from '../../ms/station/profile';
import { onReceive, onSend, Seed, withoutTimer } from '../ms/toolkit';
import { patch } from '../seeding/seeded-fault';

export interface BasicFault {
  /** The clause or the requirement that it breaks. Only the cases that cover a part of that are tried on the fault. */
  readonly clause: string;
  readonly does: string;
  readonly seed: Seed;
  /** If it shows only after this cause, only the cases that send the cause are tried. */
  readonly cause?: number;
  /** How much it counts beside the others. */
  readonly weight: number;
}

export type Entry = readonly [does: string, seed: Seed];

export const breaking = (clause: string, entries: readonly Entry[], weight = 1): BasicFault[] =>
  entries.map(([does, seed]) => ({ clause, does, seed, weight }));

/** For timers and counters, of which each procedure has few, and which no other fault stands in for. */
export const WEIGHT_OF_TIMING = 2;

export const WRONG_RAI = '001-01-0777-07';
export const WRONG_LAI = '001-01-0777';

export const sends = (message: string, fields: ValueRecord): Seed => onSend(message, () => fields);

export const byImsi = (_: ValueRecord, { sim }: Mobile): ValueRecord => ({ identity: { imsi: sim.imsi } });

export const swaps = (message: string, field: string, right: string | boolean, wrong: string | boolean): Seed =>
  onSend(message, (fields) => (fields[field] === right ? { [field]: wrong } : {}));

/** Does not send the message where it would have this value. */
export const omits = (message: string, field: string, value: string | boolean): Seed =>
  onSend(message, (fields) => (fields[field] === value ? undefined : {}));

export const after = (message: string, act: (ms: Mobile, fields: ValueRecord) => void): Seed =>
  onReceive(message, (ms, fields, proceed) => {
    proceed();
    act(ms, fields);
  });

/** Runs the sound handling, and then puts these items of the SIM back. */
export function keeping({ sim }: Mobile, items: readonly (keyof Mobile['sim'])[], handle: () => void): void {
  const before = Object.fromEntries(items.map((item) => [item, sim[item]]));
  handle();
  Object.assign(sim, before);
}

export const scalesTimer =
  (timer: MsTimer, factor: number): Seed =>
  (ms) =>
    patch(ms, 'startTimer', (start, name, expire, givenMs) => {
      const valueMs = givenMs ?? (MS_TIMERS as Partial<Record<MsTimer, number>>)[name];
      start(name, expire, name === timer && valueMs ? valueMs * factor : givenMs);
    });

/** The three ways to get a timer wrong. */
export const timerFaults = (timer: MsTimer): Entry[] => [
  [`never starts ${timer}`, withoutTimer(timer, () => true)],
  [`runs ${timer} for a third of its time`, scalesTimer(timer, 1 / 3)],
  [`runs ${timer} for twice its time`, scalesTimer(timer, 2)],
];

type GuardTimer = 'T3310' | 'T3321' | 'T3330';

const transmits =
  (timer: GuardTimer, most: number): Seed =>
  (ms) =>
    patch(ms.gmm, 'begin', (begin, state, isCombined, guard, send, giveUp) => {
      if (guard !== timer) return begin(state, isCombined, guard, send, giveUp);
      let sent = 0;
      const transmit = (): void => {
        ms.startTimer(timer, ++sent < most ? transmit : giveUp, MS_TIMERS[timer]);
        send();
      };
      begin(state, isCombined, guard, transmit, giveUp);
    });

/** For a request that is due five times, this timer apart. */
export const repeatFaults = (timer: GuardTimer): Entry[] => [
  ...timerFaults(timer),
  ['gives up after four requests', transmits(timer, 4)],
  ['sends the request six times', transmits(timer, 6)],
  ['repeats the request without end', transmits(timer, Infinity)],
];

/** The message leaves the attempt counter of the procedure at a wrong value. */
export const counting = (
  message: string,
  procedure: 'attach' | 'update' | 'locationUpdate',
  wrong: (before: number) => number,
): Seed =>
  onReceive(message, (ms, _, proceed) => {
    const before = ms[procedure].attempts;
    proceed();
    ms[procedure].attempts = wrong(before);
  });

export const givesUpAtFourthFailure =
  (procedure: 'attach' | 'update'): Seed =>
  (ms) =>
    patch(ms[procedure] as { failed(): void }, 'failed', (failed) => {
      if (ms[procedure].attempts === 3) ms[procedure].attempts++;
      failed();
    });

/** The procedure under way in this state goes on as if the routing area had not changed. */
export const overlooksNewArea =
  (state: Mobile['gmm']['state']): Seed =>
  (ms) =>
    patch(ms.coordinator, 'routingAreaChanged', (changed, old) => void (ms.gmm.state === state || changed(old)));

/** After a periodic update this timer is not started again. */
export const makesOnePeriodicUpdate =
  (timer: MsTimer, request: string, typeField: string): Seed =>
  (ms) => {
    let wasPeriodic = false;
    onSend(request, (fields) => ((wasPeriodic = fields[typeField] === 'periodic'), {}))(ms);
    withoutTimer(timer, () => wasPeriodic)(ms);
  };
