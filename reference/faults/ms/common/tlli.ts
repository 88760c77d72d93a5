import { foreignTlli, localTlli, RANDOM_TLLI } from '../../../ms/gmm/tlli';
import { Mobile } from '../../../ms/station/mobile';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, Seed, When } from '../toolkit';

const isAttaching: When = ({ gmm }) => gmm.state === 'registered-initiated';
const isUpdating: When = ({ gmm }) => gmm.state === 'routing-area-updating-initiated';

const uses =
  (tlli: (ptmsi: string) => string, when: When): Seed =>
  (ms) =>
    patch(ms.packetLink, 'tlli', (usual) => (ms.sim.ptmsi && when(ms) ? tlli(ms.sim.ptmsi) : usual()));

function drawsAgain(ms: Mobile): void {
  let drawn = parseInt(RANDOM_TLLI, 16);
  patch(ms.packetLink, 'tlli', (usual) => (ms.sim.ptmsi ? usual() : (++drawn).toString(16)));
}

export const TLLI_FAULTS: readonly SeededFault[] = [
  fault('4.7.1.4.1/foreign-in-attach', 'uses the local one', uses(localTlli, isAttaching)),
  fault('4.7.1.4.1/foreign-in-update', 'uses the local one', uses(localTlli, isUpdating)),
  fault(
    '4.7.1.4.1/foreign-in-update',
    'goes by the routing area alone',
    uses(localTlli, (ms) => isUpdating(ms) && ms.sim.rai === ms.cell.rai),
  ),
  fault(
    '4.7.1.4.1/local-after-accept',
    'stays with the foreign one',
    uses(foreignTlli, () => true),
  ),
  fault('4.7.1.4.1/random', 'draws one for each message', drawsAgain),
  fault('4.7.1.4.1/random', 'always has the same one', (ms) =>
    patch(ms.packetLink, 'tlli', (usual) => (ms.sim.ptmsi ? usual() : RANDOM_TLLI)),
  ),
  fault('4.7.1.4.1/random', 'goes on with that of an erased P-TMSI', (ms) => {
    let last: string | undefined;
    patch(ms.packetLink, 'tlli', (usual) => (ms.sim.ptmsi ? (last = usual()) : (last ?? usual())));
  }),
  fault(
    '4.7.1.4.1/by-tin',
    'uses a random one if it has no TIN',
    uses(
      () => RANDOM_TLLI,
      (ms) => !ms.s1.tin,
    ),
  ),
];
