import { SeededFault } from '../../seeding/seeded-fault';
import { ACCESS_FAULTS } from './access';
import { ATTACH_AND_DETACH_FAULTS } from './attach-and-detach';
import { BAN_FAULTS } from './bans-and-counters';
import { CHALLENGE_FAULTS } from './challenges';
import { CONGESTION_FAULTS } from './congestion';
import { CONNECTION_FAULTS } from './connections';
import { ECALL_FAULTS } from './ecall';
import { FAILED_UPDATE_FAULTS } from './failed-updates';
import { REMEMBERED_REFUSAL_FAULTS } from './remembered-refusals';
import { GENERAL_RULE_FAULTS } from './general-rules';
import { IDLE_STATE_FAULTS } from './idle-states';
import { LOST_CONNECTION_FAULTS } from './lost-connections';
import { ONE_PATH_FAULTS } from './one-path';
import { ONE_STATE_FAULTS } from './one-state';
import { PARTIAL_FAULTS } from './partial-duties';
import { PERIODIC_FAULTS } from './periodic-updating';
import { RE_ESTABLISHMENT_FAULTS } from './re-establishment';
import { REQUEST_FAULTS } from './requests';
import { STORED_STATE_FAULTS } from './stored-state';
import { UPDATE_ATTEMPT_FAULTS } from './update-attempts';

export const MM_FAULTS: readonly SeededFault[] = [
  ...IDLE_STATE_FAULTS,
  ...ATTACH_AND_DETACH_FAULTS,
  ...PERIODIC_FAULTS,
  ...FAILED_UPDATE_FAULTS,
  ...CONNECTION_FAULTS,
  ...UPDATE_ATTEMPT_FAULTS,
  ...LOST_CONNECTION_FAULTS,
  ...REMEMBERED_REFUSAL_FAULTS,
  ...ACCESS_FAULTS,
  ...BAN_FAULTS,
  ...GENERAL_RULE_FAULTS,
  ...CHALLENGE_FAULTS,
  ...CONGESTION_FAULTS,
  ...ECALL_FAULTS,
  ...RE_ESTABLISHMENT_FAULTS,
  ...REQUEST_FAULTS,
  ...STORED_STATE_FAULTS,
  ...PARTIAL_FAULTS,
  ...ONE_PATH_FAULTS,
  ...ONE_STATE_FAULTS,
];
