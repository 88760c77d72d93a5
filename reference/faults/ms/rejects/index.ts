import { SeededFault } from '../../seeding/seeded-fault';
import { BAN_FAULTS } from './bans';
import { CONGESTION_FAULTS } from './congestion';
import { LASTING_EFFECT_FAULTS } from './lasting-effects';
import { CAUSE_SIDE_EFFECT_FAULTS } from './side-effects';
import { STORED_VALUE_FAULTS } from './stored-values';
import { UNPROTECTED_REJECT_FAULTS } from './unprotected';

export const REJECTION_FAULTS: readonly SeededFault[] = [
  ...STORED_VALUE_FAULTS,
  ...BAN_FAULTS,
  ...CAUSE_SIDE_EFFECT_FAULTS,
  ...CONGESTION_FAULTS,
  ...LASTING_EFFECT_FAULTS,
  ...UNPROTECTED_REJECT_FAULTS,
];
