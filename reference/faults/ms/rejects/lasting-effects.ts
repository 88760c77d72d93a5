// Causes that take effect too early or too late, or whose effect does not last.
import { startT3247 } from '../../../ms/registration/unprotected-rejects';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { atPowerOff, fault, onReceive, onSend, Seed } from '../toolkit';
import { ATTACH, ATTACH_BOTH, ATTACHES, LOCATION, slips } from './slips';

const REJECTS = [LOCATION, ...ATTACHES];

const forbidsAreaAlone: Seed = ({ selection, mm }) =>
  patch(selection, 'rejected', (rejected) => {
    rejected();
    selection.forbid('la');
    mm.isSimValid = true;
  });

const keepsUpdatedOnSim = atPowerOff(({ sim }) => (sim.updateStatus = 'U1'));
const forgetsPlmn = atPowerOff(({ sim }) => (sim.forbiddenPlmns = []));

const staysBarredWithoutSim =
  (domain: 'mm' | 'gmm'): Seed =>
  (ms) =>
    patch(ms, 'removeSim', (removeSim) => {
      removeSim();
      ms[domain].isSimValid = false;
    });

/** The SIM is erased, but a copy of the TMSI serves until power-off. */
const keepsCopyOfTmsi: Seed = (ms) => {
  let { tmsi } = ms.sim;
  atPowerOff(() => (tmsi = undefined))(ms);
  onSend('LOCATION UPDATING REQUEST', () => (tmsi ? { identity: { tmsi } } : {}))(ms);
};

const backsOffForZero = (message: string, timer: 't3246' | 't3346'): Seed =>
  onReceive(
    message,
    (_, fields, proceed) => proceed(fields[timer] === '0s' ? { ...fields, [timer]: '2s' } : fields),
    ({ cell }) => cell.mode === 'iu',
  );

export const LASTING_EFFECT_FAULTS: readonly SeededFault[] = [
  ...slips([LOCATION], 'waits-for-release', 12, 'erases the TMSI at once', ({ sim }) => sim.eraseCs('U3')),
  ...slips([LOCATION], 'protected-ban', 6, 'forbids the location area alone', forbidsAreaAlone, 'r19'),
  ...slips(REJECTS, 'protected-ban', 3, 'starts T3247 although the reject is protected', startT3247, 'r19'),
  ...slips(REJECTS, 'forbids-plmn', 11, 'drops even a protected ban at power-off', forgetsPlmn, 'r19'),
  ...slips([LOCATION], 'bars-sim', 2, 'stays barred when the SIM is put back', staysBarredWithoutSim('mm')),
  ...slips([ATTACH], 'bars-sim', 8, 'stays out of CS when the SIM is put back', staysBarredWithoutSim('mm')),
  ...slips(ATTACHES, 'protected-ban', 7, 'stays barred when the SIM is put back', staysBarredWithoutSim('gmm'), 'r19'),

  ...slips([LOCATION], 'keeps-registration', 13, 'leaves U1 on the SIM', keepsUpdatedOnSim),
  ...slips([LOCATION], 'csg-refused', 25, 'leaves U1 on the SIM', keepsUpdatedOnSim, 'femto'),
  ...slips([ATTACH_BOTH], 'csg-cs-status', 25, 'leaves U1 on the SIM', keepsUpdatedOnSim, 'femto'),
  ...slips(ATTACHES, 'erases-cs', 13, 'uses its TMSI until power-off', keepsCopyOfTmsi),

  ...slips([LOCATION], 'discards-cause-25', 25, 'stops T3210', ({ timers }) => timers.stop('T3210'), 'r19'),
  ...slips([ATTACH_BOTH], 'discards-cause-25', 25, 'stops T3310', ({ timers }) => timers.stop('T3310'), 'r19'),
  fault(
    '4.4.4.7/discards-cause-25',
    'takes an unprotected cause 25 for a failed attempt in a CSG cell',
    onReceive(
      LOCATION.message,
      (_, fields, proceed) => proceed(fields.cause === 25 ? { ...fields, cause: 17 } : fields),
      ({ cell }) => cell.csgId !== undefined,
    ),
    'femto',
  ),

  ...REJECTS.map((reject) =>
    fault(
      `${reject.clause}/other-causes`,
      'takes a protected timer value of zero for a back-off',
      backsOffForZero(reject.message, reject === LOCATION ? 't3246' : 't3346'),
    ),
  ),
  ...slips(
    [ATTACH_BOTH],
    'cs-goes-on',
    14,
    'makes a normal update where an IMSI attach is due',
    onSend('LOCATION UPDATING REQUEST', () => ({ 'updating-type': 'normal' })),
  ),
];
