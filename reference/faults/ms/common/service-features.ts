import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, misreads, onReceive, Seed, withoutTimer, withTimerAt } from '../toolkit';
import { after } from './toolkit';

const DAY_MS = 86_400_000;

const keepsQuiet: Seed = (ms) => patch(ms.emergency, 'failed', () => void (ms.emergency.isWanted = false));
const keepsT3396: Seed = (ms) => patch(ms.sessions.backOff, 'stopEveryT3396', () => {});

const staysBarredOnceRefused: Seed = (ms) =>
  patch(ms.acdc, 'startApplication', (start, category) => void (ms.sessions.waiting.length > 0 || start(category)));

const backsOffAtAnyLoss: Seed = (ms) =>
  patch(ms, 'psConnectionEnded', (ended, cause) => {
    if (cause === 'failure') ms.startTimer('T3346', () => {}, 60_000);
    ended(cause);
  });

const waitsOutT3311: Seed = (ms) =>
  patch(ms.calls, 'request', (request, service) => void (ms.gmm.isWaitingToRetry || request(service)));

function atCause25(clause: string, message: string): SeededFault[] {
  const seeded = (name: string, does: string, seed: Seed): SeededFault =>
    fault(`${clause}/${name}`, does, seed, 'femto');
  return [
    seeded(
      'csg-left',
      'looks for no other cell',
      after(message, ({ gmm }) => (gmm.isSimValid = false)),
    ),
    seeded('csg-removed', 'allows the group again elsewhere', (ms) => {
      let allowed = ms.csg.allowed;
      patch(ms.csg, 'rejected', (rejected) => {
        allowed = ms.csg.allowed;
        rejected();
      });
      patch(ms, 'moveTo', (moveTo, cell) => {
        if (cell.csgId === undefined && allowed.length > 0) ms.csg.allowed = allowed;
        moveTo(cell);
      });
    }),
    seeded(
      'csg-status',
      'sets GU2',
      after(message, ({ sim }) => (sim.gprsUpdateStatus = 'GU2')),
    ),
    seeded(
      'csg-cs-status',
      'leaves U1',
      after(message, ({ sim }) => (sim.updateStatus = 'U1')),
    ),
    seeded(
      'csg-t3340',
      'keeps the connection',
      withoutTimer('T3340', () => true),
    ),
  ];
}

export const SERVICE_FEATURE_FAULTS: readonly SeededFault[] = [
  fault('4.7.13.5/barred', 'overlooks ACDC', (ms) => patch(ms.acdc, 'bars', () => undefined), 'femto'),
  fault('4.7.13.5/acdc-overrides-class', 'goes by its class', (ms) => patch(ms.acdc, 'bars', () => undefined), 'femto'),
  fault('4.7.13.5/acdc-higher-category', 'stays barred', staysBarredOnceRefused, 'femto'),
  fault('4.7.13.5/acdc-after-uncategorized', 'stays barred', staysBarredOnceRefused, 'femto'),
  fault(
    '4.7.13.5/extended-wait',
    'does not wait',
    withoutTimer('T3346', () => true),
    'mtc',
  ),
  fault('4.7.13.5/extended-wait', 'waits for a day', withTimerAt('T3346', DAY_MS), 'mtc'),
  fault('4.7.13.5/extended-wait-ignored', 'waits', backsOffAtAnyLoss),
  fault('4.7.13.5/extended-wait-ignored', 'lets T3317 run on', (ms) =>
    patch(ms, 'psConnectionEnded', (ended, cause) => void (cause === 'failure' || ended(cause))),
  ),
  fault('4.7.1.9/extended-wait-ignored', 'waits', backsOffAtAnyLoss, 'mtc'),
  fault('4.7.13.4/protected-back-off', 'draws a random time', withTimerAt('T3346', 20 * 60_000)),
  fault('4.7.13.4/protected-back-off', 'always waits for a minute', withTimerAt('T3346', 60_000)),
  fault('4.7.13.4/protected-back-off', 'overlooks the value', misreads('SERVICE REJECT', { t3346: undefined })),
  fault(
    '4.7.13.4/back-off-replaced',
    'keeps the first',
    misreads('SERVICE REJECT', { t3346: undefined }, ({ timers }) => timers.isRunning('T3346')),
    'mtc',
  ),
  fault('4.7.13.4/unprotected-25-discarded', 'ends the procedure', (ms) =>
    patch(ms.mm.integrity, 'admits', () => true),
  ),
  fault('4.7.13.3/completed-by-security-mode', 'waits for SERVICE ACCEPT', (ms) =>
    patch(ms.packetLink, 'secured', () => {}),
  ),
  fault(
    '4.7.13.3/default-context-status',
    'keeps the secondary context',
    ({ sessions }) =>
      patch(sessions, 'keepOnly', (_, listed) =>
        sessions.drop(...sessions.contexts.filter(({ nsapi }) => !listed.includes(nsapi))),
      ),
    'r19',
  ),

  fault('4.7.13.4a/rejected', 'tells nobody', keepsQuiet, 'mtc'),
  fault('4.7.13.4a/rejected', 'overlooks the cause', misreads('SERVICE REJECT', { cause: 17 }), 'mtc'),
  fault('4.7.13.4a/barred', 'tells nobody', keepsQuiet, 'mtc'),
  fault('4.7.13.4a/failed', 'tells nobody', keepsQuiet, 'mtc'),
  fault(
    '4.7.13.4a/failed',
    'reports the failure, and goes on waiting',
    ({ service, emergency }) => patch(service, 'timedOut', () => emergency.failed()),
    'mtc',
  ),
  fault(
    '4.7.7.6/emergency-bearer-stays',
    'drops the connection',
    (ms) => patch(ms.gmmCommon.challenges, 'networkIsFalse', () => ms.packetLink.abort(true)),
    'mtc',
  ),
  fault(
    '4.7.7.6/emergency-bearer-stays',
    'keeps the other context',
    (ms) => patch(ms.gmmCommon.challenges, 'networkIsFalse', () => {}),
    'mtc',
  ),

  ...atCause25('4.7.13.4', 'SERVICE REJECT'),
  ...atCause25('4.7.4.2.2', 'DETACH REQUEST'),

  fault(
    '4.7.4.2.2/mode-c-leaves-plmn',
    'keeps the list',
    onReceive('DETACH REQUEST', ({ selection }, _, proceed) => {
      const { equivalentPlmns } = selection;
      proceed();
      selection.equivalentPlmns = equivalentPlmns;
    }),
    'ec-gsm',
  ),
  fault(
    '4.7.1.8/chosen-plmn-forbidden',
    'forbids the common PLMN too',
    ({ selection }) =>
      patch(selection, 'allowsGprs', (allows) => allows() && selection.plmnsForbiddenForGprs.size === 0),
    'mm-options',
  ),
  fault('4.7.4.2.2/ends-t3396', 'lets it run on', keepsT3396),
  fault('4.7.9.1.2/ends-t3396', 'lets it run on', keepsT3396),
  fault('4.2.4.2.2/call-brings-attach', 'waits for T3311', waitsOutT3311),
  fault('4.2.5.1.4/call-brings-update', 'waits for T3311', waitsOutT3311),
];
