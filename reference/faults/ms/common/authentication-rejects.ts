import { Mobile } from '../../../ms/station/mobile';
import { NO_KEY } from '../../../ms/station/sim';
import { plmnOf } from '../../../support/l3';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import {
  atPowerOff,
  fault,
  hollow,
  later,
  onReceive,
  restoring,
  Seed,
  variant,
  withoutTimer,
  withTimerAt,
} from '../toolkit';
import { after, watchSecurityMode } from './toolkit';

const MM_REJECT = 'AUTHENTICATION REJECT';
const GMM_REJECT = 'AUTHENTICATION AND CIPHERING REJECT';
const MINUTES = 60_000;

const drawsT3247InTurn =
  (...minutes: number[]): Seed =>
  (ms) => {
    let draws = 0;
    patch(ms, 'startTimer', (start, name, expire, value) =>
      start(name, expire, name === 'T3247' ? minutes[draws++ % minutes.length] * MINUTES : value),
    );
  };

type Stored = 'tmsi' | 'lai' | 'cksn' | 'ptmsi' | 'rai' | 'gprsCksn';

const keeps = (reject: string, item: Stored): Seed => onReceive(reject, restoring('sim', item));
const liftBan = (ms: Mobile): void => void (ms.mm.isSimValid = ms.gmm.isSimValid = true);
const liftsBanInNewArea =
  (reject: string): Seed =>
  (ms) => {
    let isBanned = false;
    const wasSecured = watchSecurityMode(ms);
    let wasCsSecured = false;
    patch(ms.mm, 'securityModeCompleted', (completed) => {
      wasCsSecured = true;
      completed();
    });
    after(reject, () => (isBanned = !(reject === MM_REJECT ? wasCsSecured : wasSecured())))(ms);
    patch(ms, 'moveTo', (moveTo, cell) => {
      if (isBanned && cell.rai !== ms.cell.rai) liftBan(ms);
      moveTo(cell);
    });
  };

/** The same device, whose `hello` says that it keeps none of the counters of 4.1.1.6A. */
const withoutCounters = (seeded: SeededFault): SeededFault => ({
  ...seeded,
  createAdapter(pixit, profile) {
    const adapter = seeded.createAdapter(pixit, profile);
    patch(adapter, 'request', async (request, command) => {
      const reply = await request(command);
      const isGreeting = command.verb === 'hello' && reply.status === 'ok';
      return isGreeting ? { ...reply, params: { ...reply.params, 'no-reject-counters': 'true' } } : reply;
    });
    return adapter;
  },
});

function inEitherProtocol(clause: string, reject: string, stored: readonly Stored[]): SeededFault[] {
  return [
    ...stored.map((item) => fault(`${clause}/rejected`, `keeps its ${item}`, keeps(reject, item))),
    fault(`${clause}/reject-bars-sim`, 'registers again', after(reject, liftBan)),
    fault(`${clause}/reject-bars-sim`, 'registers in the next area', liftsBanInNewArea(reject)),
    fault(
      `${clause}/reject-bars-sim`,
      'registers after 45 minutes',
      after(reject, (ms) => later(ms, 45 * MINUTES, () => liftBan(ms))),
    ),
    variant(`${clause}/reject-bars-sim`, 'tries the next area, as Release 13 allows', liftsBanInNewArea(reject), {
      release: '13',
      'reject-counters': true,
    }),
    withoutCounters(
      fault(
        `${clause}/reject-starts-t3247`,
        'never comes back',
        withoutTimer('T3247', () => true),
        'r13',
      ),
    ),
    fault(
      `${clause}/reject-starts-t3247`,
      'counts the reject, and never comes back',
      withoutTimer('T3247', () => true),
      {
        release: '13',
        'reject-counters': true,
      },
    ),
    fault(`${clause}/reject-starts-t3247`, 'comes back after 10 minutes', withTimerAt('T3247', 10 * MINUTES), 'r13'),
    variant(`${clause}/reject-starts-t3247`, 'draws 30 minutes first', drawsT3247InTurn(30, 60), 'r13'),
    variant(`${clause}/reject-starts-t3247`, 'draws 60 minutes first', drawsT3247InTurn(60, 30), 'r13'),
  ];
}

const neverStoresTmsi = after('LOCATION UPDATING ACCEPT', ({ sim }) => (sim.tmsi = undefined));

export const AUTHENTICATION_REJECT_FAULTS: readonly SeededFault[] = [
  ...inEitherProtocol('4.3.2', MM_REJECT, ['tmsi', 'lai', 'cksn']),
  hollow('4.3.2/rejected', 'never stores a TMSI', neverStoresTmsi),

  ...inEitherProtocol('4.7.7', GMM_REJECT, ['ptmsi', 'rai', 'gprsCksn']),
  hollow(
    '4.7.7/rejected',
    'loses its P-TMSI at power-off',
    atPowerOff(({ sim }) => (sim.ptmsi = undefined)),
  ),
  hollow(
    '4.7.7/rejected',
    'loses its key at power-off',
    atPowerOff(({ sim }) => (sim.gprsCksn = NO_KEY)),
  ),
  fault(
    '4.7.7/reject-bars-sim',
    'goes on in the CS domain',
    after(GMM_REJECT, ({ mm }) => (mm.isSimValid = true)),
  ),
  ...(['tmsi', 'lai', 'cksn'] as const).map((item) =>
    fault('4.7.7/reject-erases-cs', `keeps its ${item}`, keeps(GMM_REJECT, item)),
  ),
  hollow('4.7.7/reject-erases-cs', 'never stores a TMSI', neverStoresTmsi),
  fault('4.7.7/reject-bars-sim', 'updates its location in another PLMN', (ms) =>
    patch(ms, 'moveTo', (moveTo, cell) => {
      if (plmnOf(cell.rai) !== plmnOf(ms.cell.rai)) ms.mm.isSimValid = true;
      moveTo(cell);
    }),
  ),
  fault('4.7.7/reject-bars-sim', 'uses the SIM for a call', (ms) =>
    patch(ms.calls, 'dial', (dial, number) => {
      ms.mm.isSimValid = true;
      dial(number);
    }),
  ),
];
