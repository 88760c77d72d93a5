import { ValueRecord } from '../../../../harness/values/value';
import { Mobile } from '../../../ms/station/mobile';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import {
  drops,
  fault,
  hollow,
  ignores,
  misreads,
  neverErases,
  onSend,
  Seed,
  variant,
  withoutTimer,
  withTimerAt,
} from '../toolkit';
import { afterReceiving, always, leavesRunning, neverStores, refusesCalls, REJECT, REQUEST } from './toolkit';

const SERVICE_REQUEST = 'CM SERVICE REQUEST';
const SERVICE_REJECT = 'CM SERVICE REJECT';

/** Puts a hang-up off until the pending request is accepted, and acts on it before or after the accept. */
const givesUpAtAccept =
  (when: 'before' | 'after'): Seed =>
  ({ calls, mm }) => {
    let putOff: (() => void) | undefined;
    const isPending = (): boolean => mm.state === 'wait-for-outgoing-mm-connection';
    patch(calls.control, 'refused', (refused) => void (isPending() || refused()));
    patch(calls, 'hangUp', (hangUp) => {
      if (isPending()) putOff = hangUp;
      else hangUp();
    });
    patch(calls, 'accepted', (accepted) => {
      const hangUp = putOff;
      putOff = undefined;
      if (!hangUp || when === 'after') accepted();
      hangUp?.();
      if (hangUp) calls.control.refused();
    });
  };

const noT3240After = (message: string): Seed => afterReceiving(message, ({ timers }) => timers.stop('T3240'));

const noT3240AfterSending = (message: string): Seed =>
  onSend(message, (_, { timers }) => {
    timers.stop('T3240');
    return {};
  });

const imsiOf = ({ sim }: Mobile): ValueRecord => ({ imsi: sim.imsi });
const givesImsiIn = (message: string): Seed => onSend(message, (_, ms) => ({ identity: imsiOf(ms) }));
const emergencyCallBy =
  (identity: (ms: Mobile) => ValueRecord): Seed =>
  (ms) =>
    patch(ms.calls, 'emergencyIdentity', () => identity(ms));

const callsDuring =
  (state: Mobile['mm']['state']): Seed =>
  (ms) =>
    patch(ms.calls, 'request', (request, service) => {
      request(service);
      if (ms.mm.state === state) ms.calls.startWaiting();
    });

const T3240: SeededFault[] = [
  fault('4.4.4.8/t3240-after-reject', 'does not start it', noT3240After(REJECT)),
  fault('4.4.4.8/t3240-after-reject', 'lets T3210 run on', leavesRunning('T3210', REJECT)),
  fault('4.4.4.8/t3240-after-reject', 'runs it for 15 seconds', withTimerAt('T3240', 15_000)),
  fault('4.4.4.8/idle-afterwards', 'aborts, and still waits for the release', (ms) =>
    patch(ms.mm, 'abortConnection', () => ms.signal('rr', 'abort')),
  ),
  fault('4.4.4.8/idle-afterwards', 'never stops T3240', (ms) =>
    patch(ms.timers, 'stop', (stop, ...names) => stop(...names.filter((name) => name !== 'T3240'))),
  ),
  fault('11.2.1/after-service-abort', 'does not start it', noT3240AfterSending('CM SERVICE ABORT')),
  fault('11.2.1/after-service-abort', 'sends no CM SERVICE ABORT', drops('CM SERVICE ABORT')),
  variant('11.2.1/after-service-abort', 'sends it only when the network accepts', givesUpAtAccept('before')),
  variant('4.5.1.7/not-after-first-message', 'never cancels a call before its SETUP', givesUpAtAccept('after')),
  fault('11.2.1/after-service-reject', 'does not start it', noT3240After(SERVICE_REJECT)),
  fault('11.2.1/after-t3230', 'does not start T3230', withoutTimer('T3230', always)),
  fault('11.2.1/after-t3230', 'aborts at T3230', (ms) =>
    patch(ms, 'startTimer', (start, name, expire, value) =>
      start(name, name === 'T3230' ? () => ms.mm.abortConnection() : expire, value),
    ),
  ),
  fault('11.2.1/after-authentication-reject', 'does not start it', noT3240After('AUTHENTICATION REJECT')),
  fault('11.2.1/after-authentication-reject', 'lets T3210 run on', leavesRunning('T3210', 'AUTHENTICATION REJECT')),
  fault('11.2.1/after-abort', 'does not start it', noT3240After('ABORT')),
  fault('11.2.1/after-last-connection', 'does not start it', noT3240After('RELEASE')),
  fault('11.2.1/after-paging', 'does not start it', noT3240AfterSending('RR PAGING RESPONSE'), 'r13'),
  fault(
    '11.2.1/restarted',
    'lets it run on',
    withoutTimer('T3240', ({ timers }) => timers.isRunning('T3240')),
  ),
  fault('11.2.1/restarted', 'stops it for good', noT3240After('MM IDENTITY REQUEST')),
  fault('11.2.1/stopped-by-cm-message', 'lets it run on', leavesRunning('T3240', 'SETUP')),
  fault(
    '11.2.1/stopped-by-cm-message',
    'starts it at any MM message',
    afterReceiving('MM IDENTITY REQUEST', ({ mm }) => mm.awaitNetworkCommand(mm.state)),
  ),
  hollow('11.2.1/stopped-by-cm-message', 'never starts it', withoutTimer('T3240', always)),
];

const REFUSALS: SeededFault[] = [
  fault('4.3.5.2/cause-6-erases', 'overlooks the cause', misreads('ABORT', { cause: 17 })),
  fault('4.3.5.2/cause-6-erases', 'keeps the key', neverErases('cksn')),
  hollow('4.3.5.2/cause-6-erases', 'never stores a key', neverStores('cksn')),
  fault('4.3.5.2/other-causes-keep', 'takes every cause for 6', misreads('ABORT', { cause: 6 })),
  // 4.3.5.1 gives ABORT the causes 6 and 17 alone, which mean the same in both messages.
  // Only ABORT also ends a call that exists beside the request.
  variant('4.3.5.2/other-causes-keep', 'reads it as CM SERVICE REJECT', (ms) =>
    patch(ms.calls, 'aborted', (aborted, fields) =>
      ms.calls.isEstablishing && ms.calls.control.hasCall ? aborted(fields) : ms.calls.rejected(fields),
    ),
  ),
  fault('4.5.1.1/cause-4-updates', 'overlooks the cause', misreads(SERVICE_REJECT, { cause: 17 })),
  fault('4.5.1.1/cause-4-updates', 'keeps the TMSI', neverErases('tmsi')),
  hollow('4.5.1.1/cause-4-updates', 'never stores a TMSI', neverStores('tmsi')),
  fault('4.5.1.1/cause-6-erases', 'overlooks the cause', misreads(SERVICE_REJECT, { cause: 17 })),
  hollow('4.5.1.1/cause-6-erases', 'never stores a key', neverStores('cksn')),
  fault('4.5.1.1/other-causes-keep', 'takes every cause for 4', misreads(SERVICE_REJECT, { cause: 4 })),
  fault('4.5.1.1/waits-for-idle', 'calls in the update', callsDuring('location-updating-initiated')),
  fault(
    '4.5.1.1/waits-for-idle',
    'calls after a reject',
    afterReceiving(REJECT, ({ calls }) => calls.startWaiting()),
  ),
  fault('4.5.1.1/waits-for-idle', 'calls before the release', callsDuring('wait-for-network-command')),
  fault('4.5.1.1/congestion', 'overlooks T3246', misreads(SERVICE_REJECT, { t3246: undefined }), 'r13'),
  fault(
    '4.5.1.1/congestion',
    'holds back an emergency call too',
    refusesCalls('emergency-call', ({ timers }) => timers.isRunning('T3246')),
    'r13',
  ),
  fault('4.5.1.3.1/opened-by-cm-message', 'drops SETUP', ignores('SETUP')),
  fault(
    '4.5.1.3.1/response-layout',
    'cuts the classmark short',
    onSend('RR PAGING RESPONSE', () => ({ 'classmark-2': { raw: '57' } })),
  ),
  fault('4.5.1.1/established', 'lets T3230 run on', leavesRunning('T3230', 'CM SERVICE ACCEPT')),
];

const IDENTITIES: SeededFault[] = [
  ...[REQUEST, 'IMSI DETACH INDICATION', SERVICE_REQUEST].map((message) =>
    fault('10.5.1.4/tmsi-before-imsi', `gives its IMSI in ${message}`, givesImsiIn(message)),
  ),
  fault('10.5.1.4/emergency-identity', 'always gives its IMSI', emergencyCallBy(imsiOf)),
  fault('10.5.1.4/emergency-identity', 'gives the TMSI of another area', (ms) =>
    patch(ms.calls, 'emergencyIdentity', (identity) => (identity().imei ? identity() : ms.mm.identity())),
  ),
  fault('10.5.1.4/emergency-identity', 'uses an invalid SIM', (ms) =>
    patch(ms.calls, 'emergencyIdentity', (identity) => (ms.mm.isSimValid ? identity() : imsiOf(ms))),
  ),
  variant('10.5.1.4/emergency-identity', 'is built to 6.3.0', () => {}, { release: '6', version: '6.3.0' }),
  fault(
    '10.5.1.4/as-paged',
    'prefers its TMSI',
    onSend('RR PAGING RESPONSE', (_, { mm }) => ({ identity: mm.identity() })),
  ),
  fault('10.5.1.4/as-paged', 'always gives its IMSI', givesImsiIn('RR PAGING RESPONSE')),
];

export const CONNECTION_FAULTS: readonly SeededFault[] = [...T3240, ...REFUSALS, ...IDENTITIES];
