import { SeededFault } from '../../seeding/seeded-fault';
import { FEATURE_FAULTS } from '../features';
import { ACCEPT_FAULTS } from './accepts';
import { AUTHENTICATION_REJECT_FAULTS } from './authentication-reject';
import { COMBINED_TRIGGER_FAULTS } from './combined-triggers';
import { COORDINATION_FAULTS } from './coordination';
import { ONE_KIND_FAULTS } from './one-kind';
import { UPDATE_REQUEST_FAULTS } from './requests';
import { SINGLE_DUTY_FAULTS } from './single-duties';
import { SLOW_CELL_VARIANTS } from './slow-cell-change';
import { TIMER_FAULTS } from './timers';
import { UPDATE_ACCEPT_FAULTS } from './update-accepts';

export const UPDATE_FAULTS: readonly SeededFault[] = [
  ...ACCEPT_FAULTS,
  ...COMBINED_TRIGGER_FAULTS,
  ...COORDINATION_FAULTS,
  ...AUTHENTICATION_REJECT_FAULTS,
  ...TIMER_FAULTS,
  ...UPDATE_REQUEST_FAULTS,
  ...UPDATE_ACCEPT_FAULTS,
  ...SINGLE_DUTY_FAULTS,
  ...ONE_KIND_FAULTS,
  ...SLOW_CELL_VARIANTS,
  ...FEATURE_FAULTS,
];
