// Causes that take effect too early or too late, or whose effect does not last.
import { startT3247 } from '../../../ms/registration/unprotected-rejects';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { atPowerOff, fault, later, onReceive, onSend, Seed, withoutTimer } from '../toolkit';
import {
  ATTACH,
  ATTACH_BOTH,
  ATTACHES,
  guarding,
  LOCATION,
  slips,
  UPDATE,
  UPDATE_BOTH,
  UPDATES,
} from '../toolkit/slips';
import { staysBarredWithoutSim } from '../toolkit/stuck';

const REJECTS = [LOCATION, ...ATTACHES, ...UPDATES];

const forbidsAreaAlone: Seed = ({ selection, mm }) =>
  patch(selection, 'rejected', (rejected) => {
    rejected();
    selection.forbid('la');
    mm.isSimValid = true;
  });

const keepsUpdatedOnSim = atPowerOff(({ sim }) => (sim.updateStatus = 'U1'));
const forgetsPlmn = atPowerOff(({ sim }) => (sim.forbiddenPlmns = []));

/** The SIM is erased, but a copy of the TMSI serves until power-off. */
const keepsCopyOfTmsi: Seed = (ms) => {
  let { tmsi } = ms.sim;
  atPowerOff(() => (tmsi = undefined))(ms);
  onSend('LOCATION UPDATING REQUEST', () => (tmsi ? { identity: { tmsi } } : {}))(ms);
};

const neverStartsT3212 = withoutTimer('T3212', () => true);

const staysWithMmInNewArea: Seed = ({ coordinator, mm }) =>
  patch(coordinator, 'routingAreaChanged', (changed, old) => {
    const { isReactivated } = mm;
    changed(old);
    mm.isReactivated = isReactivated;
  });

const staysOutOfCs = guarding('mm', 'isSimValid', (isValid) => !isValid);

const returnsToCs: Seed = (ms) => later(ms, 45 * 60_000, () => (ms.mm.isSimValid = true));

const sparesUnusedCs: Seed = (ms) => void (ms.mm.isAttached || guarding('mm', 'isSimValid')(ms));

const waitsForEndOfCall: Seed = (ms) =>
  patch(ms.attach, 'start', (start, ...rest) => void (ms.calls.isInTransaction || start(...rest)));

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
  ...slips(ATTACHES, 'protected-ban', 3, 'lifts the ban on CS after 45 minutes', returnsToCs, 'r19'),
  ...slips([ATTACH], 'protected-ban', 8, 'starts T3247 although the reject is protected', startT3247, 'r19'),
  ...slips(REJECTS, 'forbids-plmn', 11, 'drops even a protected ban at power-off', forgetsPlmn, 'r19'),
  ...slips([LOCATION], 'bars-sim', 2, 'stays barred when the SIM is put back', staysBarredWithoutSim('mm')),
  ...slips([ATTACH], 'bars-sim', 8, 'stays out of CS when the SIM is put back', staysBarredWithoutSim('mm')),
  ...slips(UPDATES, 'bars-sim', 3, 'stays out of CS when the SIM is put back', staysBarredWithoutSim('mm')),
  ...slips(ATTACHES, 'protected-ban', 7, 'stays barred when the SIM is put back', staysBarredWithoutSim('gmm'), 'r19'),

  ...slips([LOCATION], 'keeps-registration', 13, 'leaves U1 on the SIM', keepsUpdatedOnSim),
  ...slips([LOCATION], 'csg-refused', 25, 'leaves U1 on the SIM', keepsUpdatedOnSim, 'femto'),
  ...slips([ATTACH_BOTH, ...UPDATES], 'csg-cs-status', 25, 'leaves U1 on the SIM', keepsUpdatedOnSim, 'femto'),
  ...slips(ATTACHES, 'erases-cs', 13, 'uses its TMSI until power-off', keepsCopyOfTmsi),

  ...slips([LOCATION], 'discards-cause-25', 25, 'stops T3210', ({ timers }) => timers.stop('T3210'), 'r19'),
  ...slips([ATTACH_BOTH], 'discards-cause-25', 25, 'stops T3310', ({ timers }) => timers.stop('T3310'), 'r19'),
  ...REJECTS.map(({ clause, message }) =>
    fault(
      `${clause}/discards-cause-25`,
      'takes an unprotected cause 25 for a failed attempt in Iu mode',
      onReceive(
        message,
        (_, fields, proceed) => proceed(fields.cause === 25 ? { ...fields, cause: 17 } : fields),
        ({ cell }) => cell.mode === 'iu',
      ),
      'r19',
    ),
  ),
  fault(
    '4.4.4.7/csg-refused',
    'empties the whole Allowed CSG list',
    ({ csg }) =>
      patch(csg, 'rejected', (rejected) => {
        rejected();
        csg.allowed = [];
      }),
    'femto',
  ),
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

  ...slips(UPDATES, 'erases-cs', 12, 'uses its TMSI until power-off', keepsCopyOfTmsi),
  ...slips([ATTACH_BOTH, ...UPDATES], 'starts-t3245', 3, 'stays out of CS when T3245 ends', staysOutOfCs, 'mtc'),
  ...slips([ATTACH, UPDATE], 'bars-sim', 8, 'spares the CS domain unless it is attached there', sparesUnusedCs, 'r19'),
  ...slips([UPDATE], 'cs-waits-for-call', 12, 'drops its TMSI at once', ({ sim }) => void (sim.tmsi = undefined)),
  ...slips([UPDATE], 'cs-goes-on', 14, 'does not start T3212', neverStartsT3212),
  ...slips(UPDATES, 'cs-goes-on', 7, 'does not start T3212 after a protected reject', neverStartsT3212, 'r19'),
  ...slips([UPDATE], 'implicitly-detached', 10, 'attaches only after a call', waitsForEndOfCall, 'r19'),
  ...slips([UPDATE], 'attaches-after-cause-9', 9, 'attaches only after a call', waitsForEndOfCall, 'r19'),
  ...slips(UPDATES, 'mm-acts-after-cause-9', 9, 'leaves the CS domain to GMM', guarding('mm', 'isReactivated'), 'r19'),
  ...slips(UPDATES, 'mm-acts-after-cause-9', 9, 'does not start T3212', neverStartsT3212, 'r19'),
  ...slips(
    UPDATES,
    'mm-acts-after-cause-9',
    9,
    'acts as in mode II for good',
    guarding('mm', 'isReactivated', Boolean),
    'r19',
  ),
  ...slips([UPDATE_BOTH], 'mm-acts-after-cause-9', 9, 'stays with MM in a new area', staysWithMmInNewArea, 'r19'),
  ...slips([UPDATE_BOTH], 'discards-cause-25', 25, 'stops T3330', ({ timers }) => timers.stop('T3330'), 'r19'),
];
