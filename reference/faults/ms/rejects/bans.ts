// What a cause forbids, and for how long.
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { atPowerOff, fault, hollow, later, Seed, variant, withoutTimer } from '../toolkit';
import {
  ALL,
  ATTACH,
  ATTACH_BOTH,
  DETACH,
  guarding,
  LOCATION,
  OF_GMM,
  REGISTRATIONS,
  SERVICE,
  slips,
  UPDATE,
  UPDATE_BOTH,
  WITH_CAUSE_14,
} from '../toolkit/slips';

const IN_CALLS = [ATTACH, DETACH, UPDATE, SERVICE];
const IN_ONE_CELL = [ATTACH, DETACH, UPDATE];

const keepsBans: Seed = (ms) => patch(ms.selection, 'clear', () => {});
const neverForbids: Seed = (ms) => patch(ms.selection, 'forbid', () => {});
const forgetsAreasAtAccept: Seed = (ms) => patch(ms.selection, 'unforbid', () => ms.selection.allowAllAreas());
const staysOutForGood: Seed = atPowerOff((ms) => (ms.gmm.isSimValid = ms.mm.isSimValid = false));

const staysOutWithNewSim: Seed = (ms) =>
  patch(ms, 'removeSim', (removeSim) => {
    removeSim();
    ms.gmm.isSimValid = ms.mm.isSimValid = false;
  });

const liftsBans: Seed = (ms) => {
  ms.gmm.isSimValid = ms.mm.isSimValid = true;
  ms.selection.clear();
};

const liftsBansAfter =
  (minutes: number): Seed =>
  (ms) =>
    later(ms, minutes * 60_000, () => liftsBans(ms));

const liftsBansForUser: Seed = (ms) =>
  patch(ms.coordinator, 'wish', (wish, ...wanted) => {
    liftsBans(ms);
    wish(...wanted);
  });

const liftsBansAtSelection: Seed = (ms) =>
  patch(ms.selection, 'select', (select, plmn) => {
    liftsBans(ms);
    select(plmn);
  });

const forgetsPlmnsAtAccept: Seed = (ms) =>
  patch(ms.selection, 'unforbid', () => {
    ms.sim.forbiddenPlmns = [];
    ms.selection.plmnsForbiddenForGprs.clear();
  });

const keepsBansWithoutSim: Seed = (ms) =>
  patch(ms, 'removeSim', (removeSim) => {
    keepsBans(ms);
    removeSim();
  });

/** TS 23.122 keeps the home PLMN off both lists, so PLMN selection finds it again. */
const sparesHomePlmn: Seed = (ms) =>
  patch(ms.selection, 'forbid', (forbid, what) => {
    if (!what.startsWith('plmn') || !ms.sim.isHome(ms.cell.rai.slice(0, 6))) forbid(what);
  });

export const BAN_FAULTS: readonly SeededFault[] = [
  ...slips(ALL, 'bars-sim', 3, 'tries another PLMN', 11),
  ...slips(ALL, 'bars-sim', 3, 'tries another PLMN, which 4.1.1.6A does not allow either', 11, 'r19'),
  ...slips(ALL, 'bars-sim', 6, 'stays out after a power cycle', staysOutForGood),
  ...slips(ALL, 'bars-sim', 3, 'still makes calls', (ms) =>
    patch(ms.calls, 'dial', () => ms.calls.request('emergency-call')),
  ),
  ...slips(ALL, 'bars-sim', 6, 'registers in a PLMN that its user selects', liftsBansAtSelection),
  ...slips(OF_GMM, 'bars-sim', 6, 'goes on in the CS domain', 7),
  ...slips(IN_ONE_CELL, 'bars-sim', 3, 'attaches when its user asks', liftsBansForUser),
  ...slips(IN_ONE_CELL, 'bars-sim', 6, 'tries again after T3302', liftsBansAfter(12)),
  ...slips([LOCATION, ATTACH, UPDATE], 'bars-sim', 3, 'has T3247 before 13.5.0', liftsBansAfter(45)),
  ...slips(ALL, 'bars-sim', 6, 'stays out with a new SIM', staysOutWithNewSim),
  ...slips(OF_GMM, 'bars-gprs', 7, 'stays out with a new SIM', staysOutWithNewSim),
  ...slips(OF_GMM, 'bars-gprs', 7, 'tries another PLMN', 14),
  ...slips(OF_GMM, 'bars-gprs', 7, 'tries another PLMN alone, which 4.1.1.6A does not allow either', 14, 'r19'),
  ...slips(OF_GMM, 'cs-goes-on', 7, 'leaves the CS domain too', ({ mm }) => void (mm.isSimValid = false)),
  ...slips([ATTACH_BOTH], 'cs-goes-on', 14, 'waits for another area to use MM', 12),
  ...slips(
    [ATTACH_BOTH, DETACH, UPDATE_BOTH],
    'cs-goes-on',
    7,
    'does not start T3212',
    withoutTimer('T3212', () => true),
  ),
  ...slips([LOCATION], 'gprs-goes-on', 2, 'leaves GPRS too', ({ gmm }) => void (gmm.isSimValid = false)),
  ...slips([DETACH], 'bars-cs', 2, 'leaves GPRS too', 8),
  ...slips([DETACH], 'bars-cs', 2, 'goes on in the CS domain', guarding('mm', 'isSimValid')),

  ...slips(IN_CALLS, 'aborts-call', 6, 'keeps its RR connection', ({ mm }) => patch(mm, 'abortConnection', () => {})),
  ...slips(IN_CALLS, 'aborts-call', 3, 'ends an emergency call', ({ mm }) => mm.hasConnection && mm.abortConnection()),

  ...slips(ALL, 'forbids-plmn', 11, 'tries another location area', 12),
  ...slips(ALL, 'forbids-plmn', 11, 'tries no other PLMN', staysOutForGood),
  ...slips(
    ALL,
    'forbids-plmn',
    11,
    'forgets it at power-off',
    atPowerOff(({ sim }) => (sim.forbiddenPlmns = [])),
  ),
  ...slips(ALL, 'forbids-plmn', 11, 'forgets it at an accept elsewhere', forgetsPlmnsAtAccept),
  ...slips(WITH_CAUSE_14, 'forbids-plmn-for-gprs', 14, 'tries another location area', 12),
  ...slips(WITH_CAUSE_14, 'forbids-plmn-for-gprs', 14, 'tries no other PLMN', 7),
  ...slips(WITH_CAUSE_14, 'forbids-plmn-for-gprs', 14, 'forgets it at an accept elsewhere', forgetsPlmnsAtAccept),
  ...slips(IN_ONE_CELL, 'no-retry-at-home', 11, 'acts as after a network failure', 17),
  ...IN_ONE_CELL.map(({ clause }) =>
    variant(`${clause}/no-retry-at-home`, 'never forbids the home PLMN', sparesHomePlmn),
  ),

  ...slips(ALL, 'forbids-area', 12, 'keeps off the whole PLMN', 11),
  ...slips(ALL, 'forbids-area', 13, 'forgets it at the next accept', forgetsAreasAtAccept),
  ...slips(ALL, 'forbids-area', 15, 'tries again where it is', 17),
  ...slips(IN_ONE_CELL, 'forbids-area', 12, 'tries again after T3302', liftsBansAfter(12)),
  // The reference MS takes a cause that its version lacks for an abnormal case.
  variant('4.7.3.1.4/forbids-area', 'is built to 4.2.0, which has no cause 15', () => {}, {
    release: '4',
    version: '4.2.0',
  }),
  variant('4.7.3.1.4/erases-ps', 'is built to 3.6.0, which has no cause 14', () => {}, {
    release: '99',
    version: '3.6.0',
  }),

  ...slips(ALL, '4.4.1/ban-ends-at-power-off', 13, 'remembers the area', keepsBans),
  ...slips(WITH_CAUSE_14, '4.7.1.8/ban-ends-at-power-off', 14, 'remembers the PLMN', keepsBans),
  ...['4.4.1', '4.7.1.8'].flatMap((clause) => [
    fault(`${clause}/ban-ends-at-sim-removal`, 'keeps the list without a SIM', keepsBansWithoutSim),
    hollow(`${clause}/ban-ends-at-power-off`, 'never fills the list', neverForbids),
    hollow(`${clause}/ban-ends-at-sim-removal`, 'never fills the list', neverForbids),
  ]),

  ...slips(REGISTRATIONS, 'other-causes', 25, 'forbids the location area', 15),
  ...slips([LOCATION], 'other-causes', 7, 'bars the SIM', 3),
  ...slips([UPDATE, SERVICE], 'other-causes', 8, 'bars the SIM before 11.5.0', 3),
  ...slips([SERVICE], 'other-causes', 14, 'gives up GPRS', 7),
  ...slips([ATTACH], 'other-causes', 9, 'erases its identities, as it would in an update', ({ sim }) =>
    sim.erasePs('GU2'),
  ),
];
