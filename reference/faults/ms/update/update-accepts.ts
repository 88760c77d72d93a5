import { ValueRecord } from '../../../../harness/values/value';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import {
  afterAccept,
  ATTACH,
  COMBINED_ATTACH,
  fault,
  hollow,
  onAccept,
  overlooks,
  restoring,
  Seed,
  UPDATE,
  withoutComplete,
  withoutTimer,
} from '../toolkit';
import { neverCounts, neverStores } from './coordination-toolkit';

const identityOf = (fields: ValueRecord): ValueRecord | undefined => fields['ms-identity'] as ValueRecord | undefined;

const neverRetriesLocationUpdate: Seed = (ms) =>
  patch(ms, 'startTimer', (start, name, expire, value) => start(name, expire, name === 'T3211' ? 1e8 : value));

const neverRunsT3212 = withoutTimer('T3212', () => true);

/** What only the accept of an update has, and devices that never hold what an accept is to end. */
export const UPDATE_ACCEPT_FAULTS: readonly SeededFault[] = [
  fault(
    '4.7.5.1.3/signature-deleted',
    'keeps the signature beside a new P-TMSI',
    onAccept(
      UPDATE,
      restoring('sim', 'ptmsiSignature', (fields) => fields['allocated-ptmsi'] && !fields['ptmsi-signature']),
    ),
  ),
  fault(
    '4.7.5.1.3/pdp-status',
    'heeds the status only if it lists no context',
    onAccept(UPDATE, (_, fields, proceed) => {
      const { 'pdp-context-status': listed, ...others } = fields;
      proceed(Array.isArray(listed) && listed.length > 0 ? others : fields);
    }),
  ),
  fault('4.7.5.1.3/complete-sent', 'confirms only a P-TMSI that differs', (ms) =>
    withoutComplete(UPDATE, (fields) => fields['allocated-ptmsi'] === ms.sim.ptmsi)(ms),
  ),
  fault(
    '4.7.3.2.3.1/lai-stored',
    'keeps the LAI of its last location update',
    onAccept(COMBINED_ATTACH, (ms, _, proceed) => {
      const { lai } = ms.sim;
      proceed();
      ms.sim.lai = lai ?? ms.sim.lai;
    }),
    'variant',
  ),
  fault('4.7.3.1.3/t3312-source', 'overlooks the extended value', overlooks(ATTACH, 't3312-extended'), 'variant'),
  fault('4.7.5.1.3/t3312-source', 'overlooks the extended value', overlooks(UPDATE, 't3312-extended'), 'variant'),

  fault('4.7.5.1.3/periodic-tmsi-stored', 'overlooks the TMSI', overlooks(UPDATE, 'ms-identity'), 'r13'),
  fault('4.7.5.1.3/periodic-tmsi-stored', 'keeps the old TMSI', onAccept(UPDATE, restoring('sim', 'tmsi')), 'r13'),
  fault('4.7.5.1.3/periodic-imsi-deletes-tmsi', 'keeps the TMSI', onAccept(UPDATE, restoring('sim', 'tmsi')), 'r13'),
  fault(
    '4.7.5.1.3/periodic-tmsi-kept',
    'erases the TMSI',
    afterAccept(UPDATE, (ms, fields) => identityOf(fields) ?? (ms.sim.tmsi = undefined)),
    'r13',
  ),

  hollow('4.7.5.1.3/periodic-imsi-deletes-tmsi', 'never stores a TMSI', neverStores('tmsi'), 'r13'),
  hollow('4.7.5.1.3/signature-deleted', 'never stores a signature', neverStores('ptmsiSignature')),
  hollow('4.7.5.1.3/counter-reset', 'never counts its attempts', neverCounts('update')),
  hollow('4.7.5.1.3/pdp-status', 'never keeps a context', (ms) =>
    patch(ms.sessions, 'sendWaiting', (send) => {
      send();
      ms.sessions.dropAll();
    }),
  ),
  ...['4.7.5.1.3', '4.7.5.2.3.1'].map((clause) =>
    hollow(
      `${clause}/t3330-stopped`,
      'never runs T3330',
      withoutTimer('T3330', () => true),
    ),
  ),
  ...['4.7.3.2.3.1', '4.7.5.2.3.1'].flatMap((clause) => [
    hollow(`${clause}/imsi-deletes-tmsi`, 'never stores a TMSI', neverStores('tmsi')),
    hollow(`${clause}/counter-reset`, 'never counts its attempts', neverCounts('locationUpdate')),
    hollow(`${clause}/lu-timers-stopped`, 'has neither T3211 nor T3212', (ms) => {
      neverRetriesLocationUpdate(ms);
      neverRunsT3212(ms);
    }),
  ]),
];
