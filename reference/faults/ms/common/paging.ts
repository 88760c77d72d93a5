import { localTlli } from '../../../ms/gmm/tlli';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, hollow, neverErases, Seed, variant } from '../toolkit';
import { after, sends } from './toolkit';

const COMMAND = 'P-TMSI REALLOCATION COMMAND';

const deaf: Seed = (ms) => patch(ms.paging, 'byPtmsi', () => {});
const deafDuringBackOff =
  (method: 'byPtmsi' | 'byImsi'): Seed =>
  (ms) =>
    patch(ms.paging, method, (paged, identity) => void (ms.timers.isRunning('T3346') || paged(identity)));

const keepsOldPtmsi: Seed = (ms) =>
  patch(ms.paging, 'frameReceived', (received, tlli) => void (ms.paging.confirmedPtmsi ?? received(tlli)));

export const PAGING_FAULTS: readonly SeededFault[] = [
  fault('4.7.9.1.1/answered', 'makes no response', deaf),
  fault('4.7.9.1.1/answered', 'asks for signalling', sends('SERVICE REQUEST', { 'service-type': 'signalling' })),
  fault('4.7.9.1.1/answered', 'responds to any P-TMSI', (ms) => patch(ms.paging, 'isOwn', () => true)),
  variant('4.7.9.1.1/answered', 'responds with a NULL frame', (ms) =>
    patch(ms.packetLink, 'sendCellUpdate', () => ms.signal('llc', 'null')),
  ),
  fault('4.7.9.1/ignored-when-detached', 'erases its identities', (ms) => patch(ms.paging, 'isListening', () => true)),
  fault('4.7.9.1/ignored-when-detached', 'responds', (ms) =>
    patch(ms.paging, 'byPtmsi', (paged, ptmsi) =>
      ms.gmm.state === 'deregistered' ? ms.signal('llc', 'cell-update') : paged(ptmsi),
    ),
  ),
  hollow('4.7.9.1/ignored-when-detached', 'never responds', deaf),
  fault('4.7.9.1.1/ends-back-off', 'makes no response', deafDuringBackOff('byPtmsi')),
  fault('4.7.9.1.1/ends-back-off', 'responds and lets T3346 run on', (ms) =>
    patch(ms.paging, 'byPtmsi', () => ms.service.start('paging-response')),
  ),
  fault('4.7.9.1.1/procedure-goes-on', 'sends a service request', (ms) =>
    patch(ms.paging, 'byPtmsi', () => ms.service.start('paging-response')),
  ),
  fault('4.7.9.1.2/attaches-afresh', 'does nothing', (ms) => patch(ms.paging, 'byImsi', () => {})),
  fault('4.7.9.1.2/attaches-afresh', 'keeps the P-TMSI', neverErases('ptmsi')),
  fault('4.7.9.1.2/attaches-afresh', 'keeps the key', neverErases('gprsCksn')),
  fault('4.7.9.1.2/attaches-afresh', 'takes any IMSI for its own', (ms) =>
    patch(ms.paging, 'byImsi', (paged) => paged(ms.sim.imsi)),
  ),
  fault('4.7.9.1.2/attaches-afresh', 'keeps the P-TMSI in mode B', neverErases('ptmsi'), 'mode-b'),
  fault('4.7.9.1.2/contexts-end', 'ends only the first', ({ sessions }) =>
    patch(sessions, 'dropAll', () => sessions.drop(...[...sessions.contexts].slice(0, 1))),
  ),
  fault('4.7.9.1.2/contexts-end', 'keeps them', (ms) =>
    patch(ms.paging, 'byImsi', () => {
      ms.sim.erasePs('GU2');
      ms.gmm.end('deregistered');
    }),
  ),
  fault('4.7.9.1.2/ends-back-off', 'does nothing', deafDuringBackOff('byImsi')),
  fault('4.7.9.1.2/procedure-aborted', 'goes on with the update', (ms) =>
    patch(ms.paging, 'byImsi', (paged, imsi) => void (ms.gmm.isBusy || paged(imsi))),
  ),

  fault('4.7.1.5.1/both-valid', 'drops the old one at once', (ms) =>
    patch(ms.paging, 'isOwn', (_, ptmsi) => ptmsi === ms.sim.ptmsi),
  ),
  fault('4.7.1.5.1/both-valid', 'sends with the old one', (ms) =>
    patch(ms.packetLink, 'tlli', (tlli) => (ms.paging.confirmedPtmsi ? localTlli(ms.paging.confirmedPtmsi) : tlli())),
  ),
  fault('4.7.1.5.1/old-one-ends', 'keeps the old one', keepsOldPtmsi),
  fault('4.7.1.5.1/old-one-ends', 'keeps the old one in mode B', keepsOldPtmsi, 'mode-b'),
  fault(
    '4.7.6.3A/two-commands',
    'takes the P-TMSI of the first for the old one',
    (ms) => patch(ms.paging, 'frameReceived', (received) => received(undefined)),
    'r19',
  ),
  fault(
    '4.7.6.3A/two-commands',
    'goes back to the P-TMSI of the first',
    (ms) => {
      let first: string | undefined;
      after(COMMAND, ({ sim }) => (sim.ptmsi = first ??= sim.ptmsi))(ms);
    },
    'r19',
  ),
  fault('4.7.1.5.2/new-one-alone', 'keeps the old one too', (ms) =>
    patch(ms.paging, 'isOwn', (isOwn, ptmsi) => isOwn(ptmsi) || ptmsi === ms.paging.confirmedPtmsi),
  ),
];
