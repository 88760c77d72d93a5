// What goes wrong with the cause of a reject, or of a detach by the network: each main effect of each ordinary cause.
import { Mobile } from '../../ms/station/mobile';
import { atCause, ATTACH, ATTACH_BOTH, DETACH, LOCATION, Reject, UPDATE, UPDATE_BOTH } from '../ms/toolkit/slips';
import { atPowerOff, neverErases, onSend, Seed } from '../ms/toolkit';
import { patch } from '../seeding/seeded-fault';
import { BasicFault } from './toolkit';

const NETWORK_FAILURE = 17;
/** The faults of one cause mostly show together, and so count as about two. */
const WEIGHT = 0.3;
/** A combined procedure mostly shares the handling of a cause with the normal one, so it gets only the first two. */
const WEIGHT_IF_COMBINED = 0.15;

/** A cause that it is taken for, or a defect that sets in with it. */
type Slip = readonly [does: string, slip: number | Seed];

const takenFor = (cause: number): Slip => [`is taken for cause ${cause}`, cause];

const staysValid = (domain: 'gmm' | 'mm'): Seed => {
  return (ms) => void Object.defineProperty(ms[domain], 'isSimValid', { get: () => true, set: () => {} });
};

const staysInvalid = (domain: 'gmm' | 'mm'): Seed => atPowerOff((ms) => (ms[domain].isSimValid = false));

const sendsOldSignature: Seed = (ms) => {
  const signature = ms.sim.ptmsiSignature;
  onSend('ATTACH REQUEST', () => ({ 'old-ptmsi-signature': signature }))(ms);
};

const endsAtPowerOff: Slip = [
  'forbids the PLMN only until power-off',
  atPowerOff(({ sim }) => (sim.forbiddenPlmns = [])),
];

const forbidsNothing: Slip = ['forbids nothing', (ms: Mobile) => patch(ms.selection, 'forbid', () => {})];

const KEEPS_PS: readonly Slip[] = [
  ['leaves the P-TMSI', neverErases('ptmsi')],
  ['leaves the RAI', neverErases('rai')],
  ['leaves the GPRS key', neverErases('gprsCksn')],
  ['leaves the signature', sendsOldSignature],
];
const KEEPS_TMSI: Slip = ['leaves the TMSI', neverErases('tmsi')];
const KEEPS_CS: readonly Slip[] = [
  KEEPS_TMSI,
  ['leaves the LAI', neverErases('lai')],
  ['leaves the CS key', neverErases('cksn')],
];

const banOfSim = (domain: 'gmm' | 'mm'): Slip[] => [
  ['leaves the SIM valid', staysValid(domain)],
  ['bars the SIM past power-off', staysInvalid(domain)],
];

type Slips = Readonly<Record<number, readonly Slip[]>>;

const BARS_BOTH = [...banOfSim('gmm'), ...KEEPS_PS, KEEPS_TMSI, takenFor(7), takenFor(11)];
const BARS_AREA = [forbidsNothing, ...KEEPS_PS, KEEPS_TMSI, takenFor(11)];
const ROAMS_ON = [forbidsNothing, takenFor(11), takenFor(12)];

const OF_GMM: Slips = {
  3: BARS_BOTH,
  6: BARS_BOTH,
  7: [...banOfSim('gmm'), ...KEEPS_PS, takenFor(3), takenFor(14)],
  11: [forbidsNothing, ...KEEPS_PS, KEEPS_TMSI, takenFor(3), takenFor(12)],
  12: BARS_AREA,
  14: [forbidsNothing, ...KEEPS_PS, takenFor(7), takenFor(11)],
};
const OF_ATTACH: Slips = { ...OF_GMM, 8: BARS_BOTH, 13: BARS_AREA, 15: BARS_AREA };
const OF_UPDATE: Slips = { ...OF_GMM, 9: [...KEEPS_PS, takenFor(10)], 10: [takenFor(9)], 13: ROAMS_ON, 15: ROAMS_ON };

const BARS_CS = [...banOfSim('mm'), ...KEEPS_CS, takenFor(11)];
const OF_LOCATION: Slips = {
  2: BARS_CS,
  3: BARS_CS,
  6: BARS_CS,
  11: [forbidsNothing, ...KEEPS_CS, takenFor(3), takenFor(12), endsAtPowerOff],
  12: [forbidsNothing, ...KEEPS_CS, takenFor(11)],
  13: ROAMS_ON,
  15: ROAMS_ON,
};

const faultsOf = (reject: Reject, slips: Slips): BasicFault[] =>
  Object.entries(slips).flatMap(([number, ofCause]) => {
    const cause = Number(number);
    const tried = reject.isCombined ? ofCause.slice(0, 1) : ofCause;
    return [takenFor(NETWORK_FAILURE), ...tried].map(([does, slip]) => ({
      clause: reject.clause,
      does: `cause ${cause} ${does}`,
      seed: atCause(reject, cause, slip),
      cause,
      weight: reject.isCombined ? WEIGHT_IF_COMBINED : WEIGHT,
    }));
  });

export const CAUSE_FAULTS: readonly BasicFault[] = [
  ...faultsOf(ATTACH, OF_ATTACH),
  ...faultsOf(ATTACH_BOTH, OF_ATTACH),
  ...faultsOf(UPDATE, OF_UPDATE),
  ...faultsOf(UPDATE_BOTH, OF_UPDATE),
  ...faultsOf(LOCATION, OF_LOCATION),
  ...faultsOf(DETACH, { ...OF_ATTACH, 2: BARS_CS }),
];
