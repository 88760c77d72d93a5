import { SeededFault } from '../../seeded-fault';
import { ABNORMAL_FAULTS } from './abnormal-cases';
import { ACCEPT_FAULTS } from './accepts';
import { COMBINED_TRIGGER_FAULTS } from './combined-triggers';
import { COMMON_PROCEDURE_FAULTS } from './common-procedures';
import { COORDINATION_FAULTS } from './coordination';
import { DETACH_FAULTS } from './detach';
import { ERROR_HANDLING_FAULTS } from './error-handling';
import { LAB_FAULTS } from './on-lab';
import { REJECT_FAULTS } from './rejects';
import { REQUEST_FAULTS } from './requests';

export const MS_FAULTS: readonly SeededFault[] = [
  ...REQUEST_FAULTS,
  ...ACCEPT_FAULTS,
  ...COORDINATION_FAULTS,
  ...COMBINED_TRIGGER_FAULTS,
  ...DETACH_FAULTS,
  ...REJECT_FAULTS,
  ...ABNORMAL_FAULTS,
  ...COMMON_PROCEDURE_FAULTS,
  ...ERROR_HANDLING_FAULTS,
  ...LAB_FAULTS,
];
