// The plain mistakes that a stack can make in attach, updating, location updating and detach. A run on a budget seeds
// them into a stand-in for the device, to learn which cases catch them. They name clauses, and no case.
import { ATTACH_FAULTS } from './attach';
import { CAUSE_FAULTS } from './causes';
import { DETACH_FAULTS } from './detach';
import { DETACH_SCOPE_FAULTS } from './detach-scope';
import { LOCATION_UPDATING_FAULTS } from './location-updating';
import { PERIODIC_TIMER_FAULTS } from './periodic-timers';
import { RETRY_FAULTS } from './retries';
import { BasicFault } from './toolkit';
import { TRIGGER_FAULTS } from './triggers';
import { UPDATING_FAULTS } from './updating';

export const BASIC_FAULTS: readonly BasicFault[] = [
  ...ATTACH_FAULTS,
  ...UPDATING_FAULTS,
  ...LOCATION_UPDATING_FAULTS,
  ...TRIGGER_FAULTS,
  ...PERIODIC_TIMER_FAULTS,
  ...DETACH_FAULTS,
  ...DETACH_SCOPE_FAULTS,
  ...RETRY_FAULTS,
  ...CAUSE_FAULTS,
];
