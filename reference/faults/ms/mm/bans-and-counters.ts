// How long a ban lasts: T3245 (4.1.1.6), and T3247 with its counters (4.1.1.6A).
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { atPowerOff, fault, neverErases, Seed, variant, withoutTimer, withTimerAt } from '../toolkit';
import { afterReceiving, always, OPTIONS, SERVICE_REJECT } from './toolkit';

const HOUR_MS = 3_600_000;

const restartsT3245: Seed = ({ mm, timers }) => {
  timers.stop('T3245');
  mm.banTimer.start();
};

const restartsT3245AtPowerOff = atPowerOff((ms) => void (ms.timers.isRunning('T3245') && restartsT3245(ms)));

const T3245: SeededFault[] = [
  fault('4.1.1.6/ban-ends', 'does not start it', withoutTimer('T3245', always), 'mtc'),
  fault('4.1.1.6/ban-ends', 'runs it for 6 hours', withTimerAt('T3245', 6 * HOUR_MS), 'mtc'),
  fault(
    '4.1.1.6/ban-ends',
    'does not start it for an invalid SIM',
    ({ mm }) => patch(mm.banTimer, 'review', () => {}),
    'mtc',
  ),
  fault(
    '4.1.1.6/ban-ends',
    'starts it again at each ban',
    afterReceiving('LOCATION UPDATING REJECT', restartsT3245),
    'mtc',
  ),
  variant('4.1.1.6/ban-ends', 'draws 12 hours', withTimerAt('T3245', 12 * HOUR_MS), 'mtc'),
  variant('4.1.1.6/ban-ends', 'draws 24 hours', withTimerAt('T3245', 24 * HOUR_MS), 'mtc'),
  variant('4.1.1.6/ban-ends', 'is built to Release 11', () => {}, { release: '11', t3245: true }),
  fault(
    '4.1.1.6/outlasts-power-off',
    'stops it',
    atPowerOff(({ timers }) => timers.stop('T3245')),
    'mtc',
  ),
  fault('4.1.1.6/outlasts-power-off', 'starts it afresh', restartsT3245AtPowerOff, 'mtc'),
  fault('4.1.1.6/outlasts-power-off', 'has only GPRS, and starts it afresh', restartsT3245AtPowerOff, {
    release: '19',
    t3245: true,
    'mode-ab': false,
    'mode-a': false,
  }),
  fault(
    '4.1.1.6/outlasts-power-off',
    'starts it afresh, and draws 12 hours',
    (ms) => {
      withTimerAt('T3245', 12 * HOUR_MS)(ms);
      restartsT3245AtPowerOff(ms);
    },
    'mtc',
  ),
  fault(
    '4.1.1.6/outlasts-power-off',
    'takes it for expired',
    atPowerOff(({ mm }) => mm.banTimer.expired()),
    'mtc',
  ),
];

const CHOICES_II = { profile: OPTIONS, 'reject-spares-sim': false };

const doesNotCount =
  (domain: 'cs' | 'ps'): Seed =>
  ({ mm }) =>
    patch(
      mm.rejectCounters,
      'countEvent',
      (count, of, isDistrusted) => void (of !== domain && count(of, isDistrusted)),
    );

const believesFirstReject: Seed = ({ mm }) =>
  patch(mm.rejectCounters, 'countEvent', (count, domain) => count(domain, false));
const forgetsCountAfter = (message: string): Seed =>
  afterReceiving(message, ({ mm }) => (mm.rejectCounters.events.cs = 0));
const takesChoicesII: Seed = ({ mm }) => patch(mm.rejectCounters, 'sparingSim', (_, __, consequences) => consequences);

const keepsSimValidAfter =
  (cause: number): Seed =>
  ({ mm }) =>
    patch(mm.rejectCounters, 'count', (count, given, consequences, isDistrusted) =>
      given === cause ? mm.rejectCounters.sparingSim(3, consequences) : count(given, consequences, isDistrusted),
    );

const EVENT_COUNTERS: SeededFault[] = [
  fault('4.1.1.6A/cs-counter', 'does not count', doesNotCount('cs'), OPTIONS),
  fault('4.1.1.6A/cs-counter', 'believes the first reject', believesFirstReject, OPTIONS),
  fault('4.1.1.6A/ps-counter', 'does not count', doesNotCount('ps'), OPTIONS),
  fault('4.1.1.6A/ps-counter', 'believes the first reject', believesFirstReject, OPTIONS),
  ...['cs-counter', 'ps-counter', 'call-counted'].map((name) =>
    variant(`4.1.1.6A/${name}`, 'takes the choices ii', () => {}, CHOICES_II),
  ),
  ...['cs-counter', 'ps-counter'].map((name) =>
    variant(`4.1.1.6A/${name}`, 'has no lists by domain', () => {}, { profile: OPTIONS, 'domain-area-lists': false }),
  ),
  fault('4.1.1.6A/call-counted', 'does not count a reject', forgetsCountAfter(SERVICE_REJECT), OPTIONS),
  fault('4.1.1.6A/call-counted', 'does not count an abort', forgetsCountAfter('ABORT'), OPTIONS),
  ...[2, 3, 6, 7].map((cause) =>
    fault('4.1.1.6A/no-counter', `keeps the SIM valid after cause ${cause}`, keepsSimValidAfter(cause), 'r19'),
  ),
  fault('4.1.1.6A/t3247-after-call', 'does not start it', withoutTimer('T3247', always), 'r19'),
  fault('4.1.1.6A/t3247-after-call', 'runs it for 10 minutes', withTimerAt('T3247', 600_000), 'r19'),
  fault('4.1.1.6A/t3247-after-service-reject', 'does not start it', withoutTimer('T3247', always), 'r19'),
  fault('4.1.1.6A/sim-spared-after-call', 'takes the SIM for invalid', takesChoicesII, OPTIONS),
  fault('4.1.1.6A/sim-spared-after-call', 'keeps the TMSI', neverErases('tmsi'), OPTIONS),
  fault('4.1.1.6A/sim-spared-after-attach', 'takes the SIM for invalid', takesChoicesII, OPTIONS),
  fault('4.1.1.6A/sim-spared-after-attach', 'keeps the key', neverErases('gprsCksn'), OPTIONS),
  fault('4.1.1.6A/cs-side-of-gmm-reject', 'keeps the TMSI', neverErases('tmsi'), OPTIONS),
  fault(
    '4.1.1.6A/cs-side-of-gmm-reject',
    'does not count it for MM',
    forgetsCountAfter('ROUTING AREA UPDATE REJECT'),
    OPTIONS,
  ),
  fault(
    '4.1.1.6A/cs-side-of-gmm-reject',
    'goes on with the call',
    ({ mm }) => patch(mm, 'abortConnection', () => {}),
    OPTIONS,
  ),
];

const overlooksList =
  (list: 'laisForbiddenForCs' | 'laisForbiddenForGprs'): Seed =>
  ({ selection }) =>
    patch(selection[list], 'has', () => false);

const forbidsInstead =
  (what: 'la' | 'plmn'): Seed =>
  ({ selection }) =>
    patch(selection, 'forbid', (forbid) => forbid(what));

const keepsEquivalents: Seed = (ms) =>
  patch(ms, 'receive', (receive, message) => {
    const { equivalentPlmns } = ms.selection;
    receive(message);
    if (message.name.endsWith('REJECT')) ms.selection.equivalentPlmns = equivalentPlmns;
  });

const doesNotCountAttempts =
  (domain: 'cs' | 'ps'): Seed =>
  ({ mm }) =>
    patch(mm.rejectCounters, 'countAttempt', (count, of, isDistrusted) => {
      if (of === domain) mm.rejectCounters.attempts[of].clear();
      count(of, isDistrusted);
    });

const AREAS_AND_PLMNS: SeededFault[] = [
  fault('4.1.1.6A/lists-by-domain', 'overlooks the list for MM', overlooksList('laisForbiddenForCs'), OPTIONS),
  fault('4.1.1.6A/lists-by-domain', 'overlooks the list for GPRS', overlooksList('laisForbiddenForGprs'), OPTIONS),
  fault('4.1.1.6A/cause-14-at-home', 'overlooks the list for GPRS', overlooksList('laisForbiddenForGprs'), OPTIONS),
  fault('4.1.1.6A/cause-14-at-home', 'forbids the area for both domains', forbidsInstead('la'), OPTIONS),
  fault('4.1.1.6A/home-plmn-spared', 'keeps the TMSI', neverErases('tmsi'), 'r19'),
  fault('4.1.1.6A/home-plmn-erases', 'keeps the P-TMSI', neverErases('ptmsi'), 'r19'),
  fault('4.1.1.6A/home-plmn-erases', 'keeps the equivalent PLMNs', keepsEquivalents, 'r19'),
  fault('4.1.1.6A/visited-plmn-forbidden', 'forbids only the area', forbidsInstead('la'), 'r19'),
  fault('4.1.1.6A/plmn-counters', 'never counts cause 11 twice', doesNotCountAttempts('cs'), OPTIONS),
  fault('4.1.1.6A/plmn-counters', 'never counts cause 14 twice', doesNotCountAttempts('ps'), OPTIONS),
  fault(
    '4.1.1.6A/plmn-counters',
    'counts nothing',
    ({ mm }) => patch(mm.rejectCounters, 'countAttempt', () => {}),
    OPTIONS,
  ),
  fault(
    '4.1.1.6A/power-off-allows-plmn',
    'has only Iu mode, and leaves the list alone',
    ({ mm }) => patch(mm.rejectCounters, 'clear', () => {}),
    { profile: OPTIONS, iu: true, 'a-gb': false },
  ),
  fault(
    '4.1.1.6A/power-off-allows-plmn',
    'leaves the list alone',
    ({ mm }) => patch(mm.rejectCounters, 'clear', () => {}),
    OPTIONS,
  ),
  fault(
    '4.1.1.6A/power-off-allows-plmn',
    'empties the list',
    atPowerOff(({ sim }) => (sim.forbiddenPlmns = [])),
    OPTIONS,
  ),
  fault(
    '4.4.4.6/resets-reject-counters',
    'resets neither',
    ({ mm }) => patch(mm.rejectCounters, 'accepted', () => {}),
    OPTIONS,
  ),
  fault(
    '4.4.4.6/resets-reject-counters',
    'resets only that of the SIM',
    ({ mm }) => patch(mm.rejectCounters, 'accepted', (accepted, domain) => accepted(domain, '')),
    OPTIONS,
  ),
];

export const BAN_FAULTS: readonly SeededFault[] = [...T3245, ...EVENT_COUNTERS, ...AREAS_AND_PLMNS];
