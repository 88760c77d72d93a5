// What a detach, a service reject, an authentication reject or paging changes beside its outcome.
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { DETACH, guarding, SERVICE, slips } from '../toolkit/slips';
import { fault, onReceive, Seed, withoutTimer } from '../toolkit';
import { isDetaching, keepsRunning } from '../common/toolkit';

const BOTH = [DETACH, SERVICE];

const staysUpdated = guarding('sim', 'updateStatus', (status) => status === 'U1');
const staysUpdatedForGprs = guarding('sim', 'gprsUpdateStatus', (status) => status === 'GU1');
const keepsAttempts = (part: 'locationUpdate' | 'attach'): Seed => guarding(part, 'attempts', (count) => count > 0);
const startsNoT3245 = withoutTimer('T3245', () => true);

const countsOnce =
  (slipping: 'cs' | 'ps'): Seed =>
  ({ mm }) =>
    patch(mm.rejectCounters, 'countEvent', (count, domain, isDistrusted) =>
      count(domain, isDistrusted || domain === slipping),
    );

const countsAttemptOnce: Seed = ({ mm }) =>
  patch(mm.rejectCounters, 'countAttempt', (count, domain) => count(domain, true));

const atAuthenticationReject = (seed: Seed): Seed =>
  onReceive('AUTHENTICATION AND CIPHERING REJECT', (ms, _, proceed) => {
    seed(ms);
    proceed();
  });

export const CAUSE_SIDE_EFFECT_FAULTS: readonly SeededFault[] = [
  ...[6, 13].flatMap((cause) => slips(BOTH, 'cs-update-status', cause, 'keeps U1', staysUpdated)),
  ...slips(BOTH, 'fills-counters', 3, 'adds one to the CS counter', countsOnce('cs'), 'mm-options'),
  ...slips(BOTH, 'fills-counters', 7, 'adds one to the counter', countsOnce('ps'), 'mm-options'),
  ...slips([DETACH], 'fills-counters', 2, 'adds one to the counter', countsOnce('cs'), 'mm-options'),
  ...slips(BOTH, 'fills-plmn-counter', 11, 'adds one to the counter', countsAttemptOnce, 'mm-options'),
  ...slips([DETACH], 'fills-plmn-counter', 14, 'adds one to the counter', countsAttemptOnce, 'mm-options'),
  ...slips(BOTH, 'starts-t3245', 11, 'starts no T3245', startsNoT3245, 'mtc'),
  ...slips([DETACH], 'starts-t3245', 14, 'starts no T3245', startsNoT3245, 'mtc'),
  ...slips([SERVICE], 'starts-t3245', 3, 'starts no T3245', startsNoT3245, 'mtc'),
  ...slips(BOTH, 'resets-location-counter', 13, 'keeps the counter', keepsAttempts('locationUpdate')),
  ...slips(BOTH, 'resets-location-counter', 25, 'keeps the counter', keepsAttempts('locationUpdate'), 'femto'),
  ...slips([DETACH], 'resets-attach-counter', 12, 'keeps the counter', keepsAttempts('attach')),
  ...slips([DETACH], 'resets-attach-counter', 25, 'keeps the counter', keepsAttempts('attach'), 'femto'),
  fault('4.7.4.2.2/no-cause-update-status', 'keeps GU1', staysUpdatedForGprs, 'r19'),

  fault('4.7.7/reject-update-status', 'keeps GU1', atAuthenticationReject(staysUpdatedForGprs)),
  fault('4.7.7/reject-update-status', 'keeps U1', atAuthenticationReject(staysUpdated)),
  ...(['cs', 'ps'] as const).map((domain) =>
    fault('4.7.7/reject-fills-counters', `adds one to the ${domain} counter`, countsOnce(domain), 'mm-options'),
  ),
  ...(['T3318', 'T3320'] as const).map((timer) =>
    fault('4.7.7/reject-bars-sim', `lets ${timer} run on`, atAuthenticationReject(keepsRunning(timer, 'stop')), 'r19'),
  ),
  ...(['T3317', 'T3321'] as const).map((timer) =>
    fault('4.7.7.6/retransmission-paused', `lets ${timer} run on`, keepsRunning(timer, 'suspend')),
  ),
  fault('4.7.7.6/false-network', 'keeps its RR connection', ({ mm }) => patch(mm, 'abortConnection', () => {})),

  ...['five-transmissions', 'lower-layer-failure'].map((name) =>
    fault(`4.7.4.1.4/${name}`, 'stays in the CS domain after a combined detach', (ms) =>
      patch(ms.detach, 'completed', (completed) => {
        const wasCombined = isDetaching(ms) && ms.mm.isAttached && !ms.wishes.ps && !ms.wishes.cs;
        completed();
        if (wasCombined) ms.wishes.cs = ms.mm.isAttached = true;
      }),
    ),
  ),
  fault(
    '4.7.13/counter-reset',
    'keeps the count after a combined update',
    (ms) => guarding('service', 'attempts', (count) => count > 0 || !ms.gmm.isCombining)(ms),
    'r19',
  ),
  fault(
    '4.7.13.5/t3325',
    'counts a request for an emergency bearer',
    ({ service, emergency }) =>
      patch(service, 'timedOut', (timedOut) => {
        Object.defineProperty(emergency, 'isInUse', { value: false, configurable: true });
        timedOut();
        Reflect.deleteProperty(emergency, 'isInUse');
      }),
    'mtc',
  ),
  fault('4.7.9.1.2/update-status', 'keeps GU1', staysUpdatedForGprs),
  fault(
    '4.7.9.1/ignored-when-detached-in-mode-b',
    'erases its identities',
    (ms) => patch(ms.paging, 'isListening', () => true),
    'mode-b',
  ),
  fault(
    '4.7.1.9/stopped-by-sm',
    'lets it run on at a request to activate a context',
    ({ packetLink }) =>
      patch(packetLink, 'frameReceived', (received, name, tlli) =>
        received(name.startsWith('REQUEST') ? '' : name, tlli),
      ),
    'r19',
  ),
];
