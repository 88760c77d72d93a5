import { Mobile } from '../../../ms/station/mobile';
import { Handle, patch, SeededFault } from '../../seeding/seeded-fault';
import {
  drops,
  fault,
  hollow,
  misreads,
  onReceive,
  restoring,
  Seed,
  variant,
  withoutTimer,
  withTimerAt,
} from '../toolkit';
import { after, withChange } from './toolkit';

const REQUEST = 'DETACH REQUEST';

const onType = (type: string, handle: Handle<Mobile>): Seed =>
  onReceive(REQUEST, (ms, fields, proceed) =>
    fields['detach-type'] === type ? handle(ms, fields, proceed) : proceed(),
  );
const afterType = (type: string, act: (ms: Mobile) => unknown): Seed =>
  after(REQUEST, (ms, fields) => fields['detach-type'] === type && act(ms));
const onlyAnswers: Handle<Mobile> = (ms) => ms.send('DETACH ACCEPT');
const obeysCause: Handle<Mobile> = (_, fields, proceed) =>
  proceed(fields.cause === undefined ? fields : { ...fields, 'detach-type': 'no-re-attach' });
const keeps = (item: 'ptmsi' | 'rai' | 'gprsCksn'): Seed => onType('no-re-attach', restoring('sim', item));

export const NETWORK_DETACH_FAULTS: readonly SeededFault[] = [
  fault('4.7.4/re-attach', 'stays detached', misreads(REQUEST, { 'detach-type': 'no-re-attach' })),
  fault('4.7.4/re-attach', 'attaches with no answer', drops('DETACH ACCEPT')),
  fault('4.7.4.2.2/cause-ignored', 'obeys it beside a demand to attach', onType('re-attach', obeysCause)),
  fault('4.7.4.2.2/cause-ignored', 'obeys it in a detach for CS', onType('imsi', obeysCause)),

  fault('4.7.4.2.2/imsi-detach', 'only answers', onType('imsi', onlyAnswers)),
  fault(
    '4.7.4.2.2/imsi-detach',
    'does not come back to the CS domain',
    afterType('imsi', ({ wishes }) => (wishes.cs = false)),
  ),
  fault('4.7.4.2.2/imsi-detach', 'attaches anew', misreads(REQUEST, { 'detach-type': 're-attach' })),
  variant('4.7.4.2.2/imsi-detach', 'updates with no answer', (ms) => {
    let isImsiDetach = false;
    drops('DETACH ACCEPT', ({ cell }) => isImsiDetach && cell.nmo === 1)(ms);
    onReceive(REQUEST, (_, fields, proceed) => {
      isImsiDetach = fields['detach-type'] === 'imsi';
      proceed();
    })(ms);
  }),
  fault(
    '4.7.4.2.2/imsi-detach-in-call',
    'updates at once',
    afterType('imsi', ({ update }) => update.start('combined-with-imsi-attach')),
  ),
  fault(
    '4.7.4.2.2/imsi-detach-answered',
    'gives no answer',
    onType('imsi', () => {}),
  ),
  fault('4.7.4.2.2/imsi-detach-answered', 'leaves GPRS', misreads(REQUEST, { 'detach-type': 'no-re-attach' })),
  fault(
    '4.7.4.2.2/imsi-detach-keeps-contexts',
    'drops them',
    afterType('imsi', ({ sessions }) => sessions.dropAll()),
  ),
  fault('4.7.4.2.2/imsi-detach-not-updated', 'stays updated', onType('imsi', onlyAnswers)),

  fault('4.7.4.2.2/accepted', 'gives no answer', drops('DETACH ACCEPT')),
  fault('4.7.4.2.2/accepted', 'only answers', onType('no-re-attach', onlyAnswers)),
  variant('4.7.4.2.2/accepted', 'waits for T3302, as later releases do', withChange('15.1.0', true)),
  variant('4.7.4.2.2/accepted', 'attaches again at once', misreads(REQUEST, { 'detach-type': 're-attach' })),
  fault('4.7.4.2.2/no-cause-erases', 'keeps its P-TMSI', keeps('ptmsi'), 'r19'),
  fault('4.7.4.2.2/no-cause-erases', 'keeps its RAI', keeps('rai'), 'r19'),
  fault('4.7.4.2.2/no-cause-erases', 'keeps its key', keeps('gprsCksn'), 'r19'),
  hollow(
    '4.7.4.2.2/no-cause-erases',
    'never stores a key',
    onReceive('AUTHENTICATION AND CIPHERING REQUEST', restoring('sim', 'gprsCksn')),
    'r19',
  ),
  fault('4.7.4.2.2/no-cause-starts-t3302', 'waits for its user', withChange('15.1.0', false), 'r19'),
  fault(
    '4.7.4.2.2/no-cause-starts-t3302',
    'attaches at once',
    withoutTimer('T3302', () => true),
    'r19',
  ),
  fault(
    '4.7.4.2.2/t3212-started',
    'does not start it',
    withoutTimer('T3212', ({ cell }) => cell.nmo === 1),
  ),
  fault('4.7.4.2.2/t3212-started', 'counts from the attach', withTimerAt('T3212', 300_000)),
  fault(
    '10.5.5.5/others-no-re-attach',
    'attaches again',
    onReceive(REQUEST, (_, fields, proceed) =>
      proceed(typeof fields['detach-type'] === 'number' ? { ...fields, 'detach-type': 're-attach' } : fields),
    ),
  ),
  fault('4.7.1.3/kept-at-network-detach', 'erases it', (ms) =>
    patch(ms.detach, 'toldToAttachAgain', (proceed) => proceed() ?? (ms.sim.ptmsiSignature = undefined)),
  ),
  fault(
    '4.7.4.2.2/accepted',
    'gives no answer once the cause has barred its SIM',
    onReceive(REQUEST, (ms, fields, proceed) => (fields.cause === 3 ? ms.detach.detachedWithCause(3) : proceed())),
  ),
  fault('4.7.4/contexts-local', 'keeps them for the new attach that the network demands', (ms) =>
    patch(ms.detach, 'toldToAttachAgain', (proceed) => {
      const { contexts } = ms.sessions;
      proceed();
      Object.assign(ms.sessions, { contexts, waiting: [] });
    }),
  ),
  hollow(
    '4.7.4/contexts-local',
    'never keeps a context',
    after('ACTIVATE PDP CONTEXT ACCEPT', ({ sessions }) => sessions.dropAll()),
  ),
  variant(
    '4.7.4/contexts-local',
    'attaches again at once after any detach',
    onType('no-re-attach', (ms) => {
      ms.send('DETACH ACCEPT');
      ms.gmm.release();
    }),
  ),
];
