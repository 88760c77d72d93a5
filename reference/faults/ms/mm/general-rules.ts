// An MS that follows a general rule of 4.1 in one mode, or for one procedure, and not for the others.
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, onReceive, onSend, Seed, variant, When } from '../toolkit';
import { afterReceiving, OPTIONS, SERVICE_REJECT } from './toolkit';

const UPDATE_REJECT = 'ROUTING AREA UPDATE REJECT';

const trustsIuMode: Seed = ({ mm }) =>
  patch(mm.integrity, 'admits', (admits, message) => {
    const isAdmitted = admits(message);
    mm.integrity.cameUnprotected = false;
    return isAdmitted;
  });

const countsEachReject: Seed = ({ mm }) =>
  patch(mm.rejectCounters, 'countEvent', (count, ...rest) => {
    mm.rejectCounters.isCsEventCounted = false;
    count(...rest);
  });

/** A new location area would hide the fault, so it leaves the counter alone after a refusal. */
const keepsLocationAttempts: Seed = ({ mm, sim, locationUpdate }) => {
  patch(locationUpdate, 'tryAfresh', (tryAfresh) => void (sim.updateStatus !== 'U3' && tryAfresh()));
  patch(mm, 'connectionEnded', (ended, ...rest) => {
    const { attempts } = locationUpdate;
    ended(...rest);
    locationUpdate.attempts = Math.max(attempts, locationUpdate.attempts);
  });
};

const keepsAttemptsAtAbort: Seed = (ms) => {
  keepsLocationAttempts(ms);
  onReceive('ABORT', ({ locationUpdate }, _, proceed) => {
    const { attempts } = locationUpdate;
    proceed();
    locationUpdate.attempts = attempts;
  })(ms);
};

const keepsAttachAttempts = onReceive('ATTACH REJECT', ({ attach }, _, proceed) => {
  const { attempts } = attach;
  proceed();
  attach.attempts = Math.max(attempts, attach.attempts);
});

const keepsEquivalents = onReceive(UPDATE_REJECT, ({ selection }, _, proceed) => {
  const { equivalentPlmns } = selection;
  proceed();
  selection.equivalentPlmns = equivalentPlmns;
});

const restartsT3247 = (message: string): Seed =>
  onReceive(message, ({ timers }, _, proceed) => {
    timers.stop('T3247');
    proceed();
  });

const dropsRefusedAttach: Seed = ({ coordinator, selection }) =>
  patch(coordinator, 'wish', (wish, domain, isWanted) =>
    wish(domain, isWanted && (domain === 'cs' || selection.allowsCell())),
  );

const UNPROTECTED_REJECTS: SeededFault[] = [
  ...['area-ban-ends', 'no-counter', 'home-plmn-spared', 'home-plmn-erases', 't3247-after-service-reject'].map((name) =>
    fault(`4.1.1.6A/${name}`, 'trusts every reject in Iu mode', trustsIuMode, 'r19'),
  ),
  ...[
    'cs-counter',
    'ps-counter',
    'call-counted',
    'plmn-counters',
    'sim-spared-after-call',
    'sim-spared-after-attach',
    'cs-side-of-gmm-reject',
  ].map((name) => fault(`4.1.1.6A/${name}`, 'trusts every reject in Iu mode', trustsIuMode, OPTIONS)),
  fault('4.1.1.6A/counted-once', 'counts twice on one RRC connection', countsEachReject, OPTIONS),
  fault('4.1.1.6A/cs-counter', 'keeps its attempt counter', keepsLocationAttempts, OPTIONS),
  fault('4.1.1.6A/sim-spared-after-call', 'keeps its attempt counter', keepsAttemptsAtAbort, OPTIONS),
  fault('4.1.1.6A/sim-spared-after-attach', 'keeps its attempt counter', keepsAttachAttempts, OPTIONS),
  fault('4.1.1.6A/sim-spared-after-attach', 'keeps the equivalent PLMNs', keepsEquivalents, OPTIONS),
  fault(
    '4.1.1.6A/ps-counter',
    'does not count the reject of an update',
    afterReceiving(UPDATE_REJECT, ({ mm }) => (mm.rejectCounters.events.ps = 0)),
    OPTIONS,
  ),
  fault(
    '4.1.1.6A/t3247-after-service-reject',
    'does not count it',
    afterReceiving('SERVICE REJECT', ({ mm }) => (mm.rejectCounters.events.ps = 0)),
    OPTIONS,
  ),
  fault(
    '4.1.1.6A/area-ban-ends',
    'starts T3247 again at each reject of an attach',
    restartsT3247('ATTACH REJECT'),
    'r19',
  ),
  ...['sim-spared-after-attach', 'home-plmn-erases', 't3247-after-service-reject', 'counted-once'].map((name) =>
    variant(`4.1.1.6A/${name}`, 'has no lists by domain', () => {}, { profile: OPTIONS, 'domain-area-lists': false }),
  ),
  ...['t3247-after-service-reject', 'counted-once', 'cs-side-of-gmm-reject'].map((name) =>
    variant(`4.1.1.6A/${name}`, 'takes the choices ii', () => {}, { profile: OPTIONS, 'reject-spares-sim': false }),
  ),
  fault(
    '4.1.1.6A/cs-side-of-gmm-reject',
    'counts it for GPRS alone with the choices ii',
    afterReceiving('ATTACH REJECT', ({ mm }) => (mm.rejectCounters.events.cs = 0)),
    { profile: OPTIONS, 'reject-spares-sim': false },
  ),
  fault(
    '4.1.1.6A/area-ban-ends',
    'starts T3247 again at each reject of an update',
    restartsT3247(UPDATE_REJECT),
    'r19',
  ),
  fault('4.1.1.6A/t3247-after-service-reject', 'starts it again while it runs', restartsT3247('SERVICE REJECT'), 'r19'),
  variant('4.1.1.6A/area-ban-ends', 'drops an attach that it had to refuse', dropsRefusedAttach, {
    profile: 'r19',
    'auto-attach': false,
  }),
  fault('4.1.1.6A/t3247-after-call', 'starts it again while it runs', restartsT3247(SERVICE_REJECT), 'r19'),
];

const takesUnprotected =
  (name: string): Seed =>
  ({ mm }) =>
    patch(mm.integrity, 'needsNoProtection', (needsNone, message) => message.name === name || needsNone(message));

const DETACH = { 'detach-type': 'gprs', 'power-off': true };

const detachesAtPowerOff =
  (when: When): Seed =>
  (ms) =>
    patch(ms, 'powerOff', (powerOff) => {
      if (ms.isOn && when(ms)) ms.send('DETACH REQUEST', DETACH);
      powerOff();
    });

const detachesInCall: Seed = (ms) =>
  patch(ms.coordinator, 'wish', (wish, domain, isWanted) => {
    wish(domain, isWanted);
    if (domain === 'ps' && !isWanted && ms.mm.hasConnection) ms.detach.start('gprs');
  });

const detachesWhenBarred = detachesAtPowerOff(({ coordinator }) => coordinator.isBarred('ps'));

const ACCESS: SeededFault[] = [
  ...['ROUTING AREA UPDATE ACCEPT', 'DETACH REQUEST', 'SERVICE ACCEPT'].map((name) =>
    fault('4.1.1.1.1/unprotected-discarded', `takes ${name}`, takesUnprotected(name)),
  ),
  fault(
    '4.1.1.2.1/combined-attach',
    'attaches for GPRS alone when told to attach',
    onSend('ATTACH REQUEST', () => ({ 'attach-type': 'gprs' })),
    'variant',
  ),
  fault(
    '4.1.1.2.1/gprs-forbidden-acts-as-nmo-2',
    'makes no periodic update there',
    ({ locationUpdate }) => patch(locationUpdate.periodicTimer, 'run', () => {}),
    'r19',
  ),
  fault('4.1.1.2.1/barred-no-access', 'detaches at power-off', detachesWhenBarred),
  fault('4.1.1.5/gprs-detach-barred', 'detaches', detachesWhenBarred),
  fault('4.1.1.5/paging-response', 'answers for GPRS when it is barred', ({ paging }) =>
    patch(paging, 'isListening', () => true),
  ),
  fault(
    '4.1.1.5/acdc-bars-registration',
    'takes every category for allowed',
    ({ acdc }) => patch(acdc, 'bars', (bars, ...rest) => bars(...rest) && false),
    'femto',
  ),
  fault(
    '4.1.3.1.2.4/no-detach',
    'detaches',
    detachesAtPowerOff(({ gmm }) => gmm.isWaitingToRetry),
  ),
  fault('4.1.3.1.3.2/no-detach', 'detaches', detachesInCall, 'mode-b'),
  fault('4.1.3.1.3.3/no-detach', 'detaches', detachesWhenBarred),
  fault(
    '4.1.3.1.3.5/no-update-or-detach',
    'detaches',
    detachesAtPowerOff(({ cell }) => cell.noGprs === true),
  ),
];

export const GENERAL_RULE_FAULTS: readonly SeededFault[] = [...UNPROTECTED_REJECTS, ...ACCESS];
