import { SeededFault } from '../../seeding/seeded-fault';
import { AUTHENTICATION_FAULTS } from './authentication';
import { AUTHENTICATION_REJECT_FAULTS } from './authentication-rejects';
import { CHANGE_OF_SYSTEM_FAULTS } from './changes-of-system';
import { CONNECTION_RELEASE_FAULTS } from './connection-release';
import { DETACH_FAULTS } from './detach';
import { DETACH_ABNORMAL_FAULTS } from './detach-abnormal';
import { DETACH_ALTERNATIVE_FAULTS } from './detach-alternatives';
import { DETACH_INTERRUPTED_FAULTS } from './detach-interrupted';
import { ERROR_HANDLING_FAULTS } from './error-handling';
import { FALSE_NETWORK_FAULTS } from './false-network';
import { FIXED_VALUE_FAULTS } from './fixed-values';
import { GMM_RULE_FAULTS } from './general-rules';
import { IDENTITY_FAULTS } from './identities';
import { LAYOUT_FAULTS } from './layouts';
import { MASKED_FAULTS } from './masked';
import { NETWORK_DETACH_FAULTS } from './network-detach';
import { LAB_FAULTS } from './on-lab';
import { ONE_MODE_FAULTS } from './one-mode';
import { PAGING_FAULTS } from './paging';
import { SERVICE_ABNORMAL_FAULTS } from './service-abnormal';
import { SERVICE_FEATURE_FAULTS } from './service-features';
import { SERVICE_PATH_FAULTS } from './service-paths';
import { SERVICE_REQUEST_FAULTS } from './service-request';
import { STATUS_AND_INFORMATION_FAULTS } from './status-and-information';
import { SUBSTATE_FAULTS } from './substates';
import { TLLI_FAULTS } from './tlli';

export const COMMON_FAULTS: readonly SeededFault[] = [
  ...AUTHENTICATION_FAULTS,
  ...AUTHENTICATION_REJECT_FAULTS,
  ...DETACH_FAULTS,
  ...DETACH_ABNORMAL_FAULTS,
  ...ERROR_HANDLING_FAULTS,
  ...FIXED_VALUE_FAULTS,
  ...GMM_RULE_FAULTS,
  ...IDENTITY_FAULTS,
  ...LAYOUT_FAULTS,
  ...MASKED_FAULTS,
  ...NETWORK_DETACH_FAULTS,
  ...LAB_FAULTS,
  ...SERVICE_REQUEST_FAULTS,
  ...CHANGE_OF_SYSTEM_FAULTS,
  ...CONNECTION_RELEASE_FAULTS,
  ...DETACH_ALTERNATIVE_FAULTS,
  ...DETACH_INTERRUPTED_FAULTS,
  ...FALSE_NETWORK_FAULTS,
  ...ONE_MODE_FAULTS,
  ...PAGING_FAULTS,
  ...SERVICE_ABNORMAL_FAULTS,
  ...SERVICE_FEATURE_FAULTS,
  ...SERVICE_PATH_FAULTS,
  ...STATUS_AND_INFORMATION_FAULTS,
  ...SUBSTATE_FAULTS,
  ...TLLI_FAULTS,
];
