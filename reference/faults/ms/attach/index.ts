import { SeededFault } from '../../seeding/seeded-fault';
import { ABNORMAL_FAULTS } from './abnormal-cases';
import { ALTERNATIVE_FAULTS } from './alternatives';
import { COLLISION_FAULTS } from './collisions';
import { FAILED_ATTEMPT_FAULTS } from './failed-attempts';
import { GPRS_ALONE_FAULTS } from './gprs-alone';
import { HALF_DONE_FAULTS } from './half-done';
import { ONE_PATH_FAULTS } from './one-path';
import { REQUEST_FAULTS } from './requests';

export const ATTACH_FAULTS: readonly SeededFault[] = [
  ...ABNORMAL_FAULTS,
  ...ALTERNATIVE_FAULTS,
  ...COLLISION_FAULTS,
  ...FAILED_ATTEMPT_FAULTS,
  ...GPRS_ALONE_FAULTS,
  ...HALF_DONE_FAULTS,
  ...ONE_PATH_FAULTS,
  ...REQUEST_FAULTS,
];
