import { isProtected } from '../../../ms/registration/unprotected-rejects';
import { Mobile } from '../../../ms/station/mobile';
import { laiOf, plmnOf } from '../../../support/l3';
import { Handle, patch, SeededFault } from '../../seeding/seeded-fault';
import {
  afterAccept,
  ATTACH,
  COMBINED_ATTACH,
  fault,
  hollow,
  later,
  onReceive,
  onSend,
  restoring,
  Seed,
  UPDATE,
  variant,
} from '../toolkit';
import { neverStores } from './coordination-toolkit';

/** What an AUTHENTICATION REJECT of MM does to GMM, in the network operation mode of one clause. */
function inMode(clause: string, isModeOne: boolean): SeededFault[] {
  const afterAuthReject = (handle: Handle<Mobile>): Seed =>
    onReceive('AUTHENTICATION REJECT', handle, (ms) => (ms.cell.nmo === 1) === isModeOne);
  const repeatsAtTimer =
    (timer: 'T3310' | 'T3321', request: string): Seed =>
    (ms) => {
      let repeat = (): void => {};
      patch(ms, 'send', (send, name, ...rest) => {
        if (name === request) repeat = () => send(name, ...rest);
        send(name, ...rest);
      });
      afterAuthReject(({ timers }, _, proceed) => {
        if (timers.isRunning(timer)) later(ms, 15_000, repeat);
        proceed();
      })(ms);
    };
  const forgivesWhen =
    (hasMoved: (old: string, now: string) => boolean): Seed =>
    (ms) =>
      patch(ms.coordinator, 'cellChanged', (changed, old) => {
        if (hasMoved(old.rai, ms.cell.rai)) ms.gmm.isSimValid = ms.mm.isSimValid = true;
        changed(old);
      });
  return [
    ...(['ptmsi', 'rai', 'gprsCksn'] as const).map((key) =>
      fault(`${clause}/auth-reject-deletes`, `keeps its ${key}`, afterAuthReject(restoring('sim', key))),
    ),
    fault(
      `${clause}/auth-reject-sim-invalid`,
      'goes on using the SIM for GPRS',
      afterAuthReject(restoring('gmm', 'isSimValid')),
    ),
    fault(
      `${clause}/auth-reject-sim-invalid`,
      'goes on using the SIM for CS',
      afterAuthReject(restoring('mm', 'isSimValid')),
    ),
    fault(
      `${clause}/auth-reject-aborts`,
      'goes on with its update',
      afterAuthReject((ms, _, proceed) => {
        const request = ms.gmm.isBusy && {
          'update-type': 'normal',
          cksn: 'no-key',
          'old-rai': ms.sim.rai,
          'radio-access-capability': ms.equipment.radioAccessCapability,
        };
        proceed();
        if (request) later(ms, 15_000, () => ms.send(UPDATE.request, request));
      }),
    ),
    fault(`${clause}/auth-reject-aborts`, 'goes on with its attach', repeatsAtTimer('T3310', 'ATTACH REQUEST')),
    fault(`${clause}/auth-reject-aborts`, 'goes on with its detach', repeatsAtTimer('T3321', 'DETACH REQUEST')),
    fault(`${clause}/auth-reject-aborts`, 'detaches at power-off all the same', (ms) =>
      patch(ms.detach, 'leave', (leave) =>
        ms.gmm.isSimValid ? leave() : ms.send('DETACH REQUEST', { 'detach-type': 'gprs', 'power-off': true }),
      ),
    ),
    fault(`${clause}/auth-reject-emm`, 'keeps its EPS parameters', afterAuthReject(restoring('s1', 'parameters'))),

    fault(
      `${clause}/auth-reject-deletes`,
      'sends the deleted RAI with LAC 0000',
      onSend(ATTACH.request, (_, ms) => (ms.sim.rai ? {} : { 'old-rai': '001-01-0000-ff' })),
    ),
    hollow(`${clause}/auth-reject-deletes`, 'is never updated, and never stores a P-TMSI', (ms) => {
      neverStores('ptmsi')(ms);
      patch(ms.update, 'isAreaUpdated', () => ms.sim.rai === ms.cell.rai);
      afterAccept(isModeOne ? COMBINED_ATTACH : ATTACH, () => (ms.sim.gprsUpdateStatus = 'GU3'))(ms);
    }),
    fault(
      `${clause}/auth-reject-sim-invalid`,
      'tries the SIM in another PLMN',
      forgivesWhen((old, now) => plmnOf(old) !== plmnOf(now)),
    ),
    fault(`${clause}/auth-reject-sim-invalid`, 'updates its location, though it makes no call', (ms) => {
      afterAuthReject(restoring('mm', 'isSimValid'))(ms);
      patch(ms.calls, 'mayMakeOrdinaryRequest', (may) => ms.gmm.isSimValid && may());
    }),
    variant(
      `${clause}/auth-reject-sim-invalid`,
      'tries the SIM in another location area after an unprotected reject in Release 13',
      (ms) => forgivesWhen((old, now) => laiOf(old) !== laiOf(now) && !isProtected(ms))(ms),
      'r13',
    ),
  ];
}

export const AUTHENTICATION_REJECT_FAULTS: readonly SeededFault[] = [
  ...inMode('4.1.1.2.1', true),
  ...inMode('4.1.1.2.2', false),
];
