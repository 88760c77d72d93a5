// Devices that handle an abnormal case of an attach or an update by one of its ways, and not by another.
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { laiOf } from '../../../support/l3';
import { fault, onReceive, Seed, When, withTimerAt } from '../toolkit';

type Part = 'attach' | 'update';

const overlooksRelease: Seed = ({ gmm }) =>
  patch(gmm, 'connectionLost', (lost, procedure, cause) => void (cause === 'normal' || lost(procedure, cause)));

const goesOnAfterDetachWithoutCause: Seed = ({ detach }) => patch(detach, 'detachedWithoutCause', () => {});

const keepsPtmsiAtLostConnection: Seed = ({ gmm, sim }) =>
  patch(gmm, 'connectionLost', (lost, ...rest) => {
    const { ptmsi } = sim;
    lost(...rest);
    sim.ptmsi = ptmsi;
  });

const keepsPtmsiAtLastExpiry: Seed = ({ gmm, sim }) =>
  patch(gmm, 'begin', (begin, state, isCombined, timer, sendRequest, onGiveUp) =>
    begin(state, isCombined, timer, sendRequest, () => {
      const { ptmsi } = sim;
      onGiveUp();
      sim.ptmsi = ptmsi;
    }),
  );

const holdsEmergencyInBackOff: Seed = ({ emergency, timers }) =>
  patch(emergency, 'isBarred', (isBarred) => timers.isRunning('T3346') || isBarred());

const losesStatusAtLostConnection: Seed = ({ gmm, sim }) =>
  patch(gmm, 'connectionLost', (lost, ...rest) => {
    lost(...rest);
    sim.gprsUpdateStatus = 'GU2';
  });

const losesStatusAtLastExpiry: Seed = ({ gmm, sim }) =>
  patch(gmm, 'releaseAfterLastExpiry', (release) => {
    release();
    sim.gprsUpdateStatus = 'GU2';
  });

const givesUpAtReallocation = onReceive(
  'P-TMSI REALLOCATION COMMAND',
  (ms) => ms.update.failed(),
  ({ gmm }) => gmm.isRegistering,
);

const keepsConnection: Seed = ({ gmm }) => patch(gmm, 'releaseAfterLastExpiry', () => {});

const countsEmergency =
  (part: Part): Seed =>
  (ms) =>
    patch(ms[part], 'failed', (failed) => {
      if (ms.emergency.isWanted) ms[part].attempts++;
      failed();
    });

const triesEmergencyAgain: Seed = (ms) =>
  patch(ms.emergency, 'failed', (failed) => {
    failed();
    ms.startTimer('T3311', () => ms.attach.start(false, true));
  });

const misreadsInEmergency = (cause: number): Seed =>
  onReceive('ATTACH REJECT', (_, fields, proceed) =>
    proceed(fields.cause === cause ? { ...fields, cause: 17 } : fields),
  );

const holdsUpdateInBackOff: Seed = (ms) =>
  patch(ms.update, 'start', (start, type) => void (ms.timers.isRunning('T3346') || start(type)));

const overlooksGuti: Seed = ({ update, s1 }) =>
  patch(update, 'passesBackOff', (passes) => {
    s1.tin = 'p-tmsi';
    return passes();
  });

const servesWhileNotUpdated: Seed = ({ coordinator, gmm }) =>
  patch(coordinator, 'mayServePsUsers', (mayServe) => gmm.isWaitingToRetry || mayServe());

const staysInModeTwo: Seed = ({ coordinator, mm }) =>
  patch(coordinator, 'routingAreaChanged', (changed, old) => {
    if (!mm.isReactivated) changed(old);
  });

const waitsForNewLocationArea: Seed = (ms) =>
  patch(ms.coordinator, 'routingAreaChanged', (changed, old) => {
    if (!ms.mm.isReactivated || laiOf(old.rai) !== laiOf(ms.cell.rai)) changed(old);
  });

const leavesModeTwoAtSuccess: Seed = (ms) => {
  let hasUpdated = false;
  patch(ms.locationUpdate, 'start', (start, ...rest) => {
    if (hasUpdated && ms.mm.isReactivated) return;
    hasUpdated = ms.mm.isReactivated;
    start(...rest);
  });
};

const overlooksClassAtT3312: Seed = (ms) =>
  patch(ms, 'startTimer', (start, name, expire, valueMs) => {
    const expireUnbarred = (): void => {
      ms.cell = { ...ms.cell, classBarred: false };
      expire();
    };
    start(name, name === 'T3312' ? expireUnbarred : expire, valueMs);
  });

const forgetsMmInCall: Seed = (ms) =>
  patch(ms.update, 'failed', (failed) => {
    failed();
    if (ms.calls.isInTransaction) ms.mm.isReactivated = false;
  });

const deafToCsPaging =
  (when: When): Seed =>
  (ms) =>
    patch(
      ms,
      'send',
      (send, name, ...rest) => void ((name !== 'RR PAGING RESPONSE' || !when(ms)) && send(name, ...rest)),
    );

const servesNobody =
  (when: When): Seed =>
  (ms) =>
    patch(ms.coordinator, 'mayServePsUsers', (mayServe) => !when(ms) && mayServe());

const isWaiting: When = ({ gmm }) => gmm.isWaitingToRetry;

export const HALF_DONE_FAULTS: readonly SeededFault[] = [
  ...['4.7.3.1.5', '4.7.5.1.5'].flatMap((clause) => [
    fault(`${clause}/retry-at-t3311`, 'overlooks a release', overlooksRelease, 'r13'),
    fault(`${clause}/detach-wins`, 'goes on after one with no cause', goesOnAfterDetachWithoutCause),
  ]),
  ...['4.7.3.2.5', '4.7.5.2.5'].flatMap((clause) => [
    fault(`${clause}/cs-kept`, 'answers no paging until the next attempt', deafToCsPaging(isWaiting)),
    fault(
      `${clause}/other-cause-five-times`,
      'gives no service during T3302',
      servesNobody(({ timers }) => timers.isRunning('T3302')),
      'r13',
    ),
    fault(`${clause}/mm-takes-over`, 'stays with MM in a new area', staysInModeTwo),
    fault(`${clause}/other-cause-mm-takes-over`, 'stays with MM in a new area', staysInModeTwo, 'r13'),
  ]),
  ...['mm-takes-over', 'other-cause-mm-takes-over'].map((name) =>
    fault(`4.7.5.2.5/${name}`, 'stays with MM until the location area changes', waitsForNewLocationArea, 'r13'),
  ),
  ...['4.7.5.1.5', '4.7.5.2.5'].map((clause) =>
    fault(`${clause}/reallocation-ignored`, 'gives the update up', givesUpAtReallocation),
  ),
  ...['4.7.3.1.4a', '4.7.3.1.4b', '4.7.5.1.4a'].map((clause) =>
    fault(`${clause}/failed`, 'keeps the connection at the fifth expiry', keepsConnection, 'mtc'),
  ),
  fault('4.7.3.1.4a/failed', 'tries again at T3311', triesEmergencyAgain, 'mtc'),
  fault('4.7.3.1.4a/rejected', 'does not act on cause 11', misreadsInEmergency(11), 'mtc'),
  fault('4.7.3.1.4a/rejected', 'does not act on cause 13', misreadsInEmergency(13), 'mtc'),
  fault('4.7.3.1.4a/failed', 'counts the attempt', countsEmergency('attach'), 'mtc'),
  fault('4.7.3.1.4b/failed', 'counts the attempt', countsEmergency('attach'), 'mtc'),
  fault('4.7.5.1.4a/failed', 'counts the attempt', countsEmergency('update'), 'mtc'),

  fault('4.7.3.1.5/fifth-failure-erases', 'keeps the P-TMSI at a lost connection', keepsPtmsiAtLostConnection),
  fault('4.7.3.1.5/fifth-failure-erases', 'keeps the P-TMSI when no answer comes', keepsPtmsiAtLastExpiry),
  fault('4.7.3.1.5/emergency-passes-back-off', 'waits for T3346', holdsEmergencyInBackOff, 'mtc'),
  fault('4.7.3.1.5/extended-wait', 'always waits for a minute', withTimerAt('T3346', 60_000), 'mtc'),
  fault('4.7.3.1.4/protected-back-off', 'always waits for a minute', withTimerAt('T3346', 60_000), 'mtc'),
  fault('4.7.3.2.5/other-cause-in-accept', 'gives no service until the next attempt', servesNobody(isWaiting), 'r13'),
  fault('4.7.3.2.5/extended-wait', 'waits for 15 seconds', withTimerAt('T3346', 15_000), 'mtc'),
  fault(
    '4.7.3.2.5/waits-while-barred',
    'overlooks the barring',
    ({ coordinator }) => patch(coordinator, 'isBarred', () => false),
    'femto',
  ),

  fault('4.7.5.1.5/stays-updated', 'sets GU2 at a lost connection', losesStatusAtLostConnection),
  fault('4.7.5.1.5/stays-updated', 'sets GU2 when no answer comes', losesStatusAtLastExpiry),
  fault('4.7.5.1.5/emergency-passes-back-off', 'waits for T3346', holdsUpdateInBackOff, 'mtc'),
  fault('4.7.5.1.5/connection-passes-back-off', 'waits for T3346', holdsUpdateInBackOff, 'r13'),
  fault('4.7.5.1.5/new-area-in-back-off', 'overlooks the TIN', overlooksGuti, 'r13'),
  fault('4.7.5.1.5/extended-wait-not-updated', 'asks for service all the same', servesWhileNotUpdated, 'r13'),
  fault('4.7.5.1.5/mm-takes-over', 'leaves MM out after a call', forgetsMmInCall, 'r19'),
  fault('4.7.5.1.5/mm-takes-over', 'makes one location update and no more', leavesModeTwoAtSuccess, 'r19'),
  fault('4.7.5.1.5/waits-while-barred', 'makes a periodic update all the same', overlooksClassAtT3312, 'femto'),
  fault('4.7.5.1.5/mm-takes-over', 'stays with MM in a new area', staysInModeTwo, 'r19'),
  fault(
    '4.7.5.1.5/paging-waits',
    'drops paging that meets a periodic update',
    deafToCsPaging(({ update }) => update.type === 'periodic'),
    'sms-only',
  ),
];
