// The READY timer in Iu mode, the cell update, and periodic updates that cannot be made.
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { ATTACH, fault, onReceive, onSend, overlooks, Seed, UPDATE, withoutTimer, withTimerAt } from '../toolkit';

const forgetsMissedPeriod: Seed = (ms) =>
  patch(ms.update, 'trigger', (trigger, reason) => void (reason !== 'missed-period' && trigger(reason)));

const leavesMmOut: Seed = (ms) => patch(ms.coordinator, 'reviewCs', (review) => void (ms.cell.noGprs || review()));

const updatesAs = (sent: string, instead: string): Seed =>
  onSend(UPDATE.request, (fields) => (fields['update-type'] === sent ? { 'update-type': instead } : {}));

export const PERIOD_FAULTS: readonly SeededFault[] = [
  fault(
    '4.7.2.1.2/stopped',
    'is still READY after an update in Iu mode',
    (ms) =>
      patch(ms, 'moveTo', (moveTo, cell) => {
        if (ms.cell.mode === 'iu' && cell.mode === 'a-gb') ms.update.trigger('intersystem');
        moveTo(cell);
      }),
    'r19',
  ),
  fault('4.7.2.1.2/value-stored', 'overlooks the READY timer in Iu mode', overlooks(ATTACH, 'ready-timer'), 'r19'),

  fault('4.7.2.2/t3312-reset', 'lets it run on when it sends user data', ({ packetLink, userData }) => {
    let isData = false;
    patch(packetLink, 'frameSent', (frameSent) => void (isData || frameSent()));
    patch(userData, 'review', (review) => {
      isData = true;
      review();
      isData = false;
    });
  }),
  fault('4.7.2.2/unprotected-value', 'trusts any T3312', ({ gmm }) => patch(gmm, 'trustsT3312', () => true)),
  fault(
    '4.7.2.2/emergency-detaches',
    'updates at T3312',
    ({ coordinator }) => patch(coordinator, 'timerExpiredInGmm', () => {}),
    'mtc',
  ),
  fault(
    '4.7.2.2/emergency-detaches',
    'stays attached in silence',
    withoutTimer('T3312', () => true),
    'mtc',
  ),
  fault('4.7.2.2/back-in-mode-one', 'makes a periodic update', forgetsMissedPeriod),
  fault('4.7.2.2/back-in-mode-two', 'makes a normal update', updatesAs('periodic', 'normal')),
  fault('4.7.2.2/back-without-gprs', 'makes no location update', leavesMmOut),
  fault('4.7.2.2/back-without-gprs', 'asks for no IMSI attach', updatesAs('combined-with-imsi-attach', 'combined')),
  fault('4.7.2.2/normal-goes-first', 'makes the periodic update', updatesAs('normal', 'periodic')),
  fault('4.7.2.2/normal-goes-first', 'makes the periodic update in a new mode II area', ({ update }) =>
    patch(update, 'dueType', (dueType, isCombined) =>
      !isCombined && update.triggers.has('periodic') ? 'periodic' : dueType(isCombined),
    ),
  ),
  fault('4.7.2.2/expiry-without-gprs', 'makes no location update', leavesMmOut),
  fault('4.7.2.2/expiry-without-gprs', 'asks for no IMSI attach', updatesAs('combined-with-imsi-attach', 'combined')),

  fault('4.7.2.3/none-while-connected', 'runs T3312 on a connection', (ms) =>
    patch(ms.packetLink, 'frameSent', (frameSent) => {
      frameSent();
      ms.packetLink.standBy();
    }),
  ),
  fault(
    '4.7.2.3/periodic-when-idle',
    'starts no T3312 in Iu mode',
    withoutTimer('T3312', (ms) => ms.cell.mode === 'iu'),
  ),
  fault(
    '4.7.2.4/ignored',
    'goes idle when forced to standby',
    onReceive('GMM IDENTITY REQUEST', (ms, fields, proceed) => {
      proceed();
      if (fields['force-to-standby']) ms.packetLink.released();
    }),
  ),
  fault('4.7.2.6/made-in-standby', 'makes no cell update in STANDBY', ({ packetLink }) =>
    patch(packetLink, 'sendCellUpdate', (send) => void (packetLink.isReady() && send())),
  ),
  fault('4.7.2.6/made-in-standby', 'never uses the NULL frame', overlooks(ATTACH, 'cell-notification')),

  fault('4.7.2.12/timers-tripled', 'runs the plain T3310', withTimerAt('T3310', 15_000), 'ec-gsm'),
  fault('4.7.2.12/timers-tripled', 'runs the plain T3330', withTimerAt('T3330', 15_000), 'ec-gsm'),
  fault(
    '4.7.2.12/restriction',
    'overlooks the restriction',
    overlooks(UPDATE, 'additional-network-feature-support'),
    'ec-gsm',
  ),
  fault('4.7.2.12/restriction', 'does not offer it', () => {}, { profile: 'ec-gsm', 'coverage-restriction': false }),
];
