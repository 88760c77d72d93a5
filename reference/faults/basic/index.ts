// The plain mistakes that a stack can make in attach, updating, location updating and detach. A run on a budget seeds
// them into a stand-in for the device, to learn which cases catch them. They name clauses, and no case.
import { ATTACH_FAULTS } from './attach';
import { CAUSE_FAULTS } from './causes';
import { DETACH_FAULTS } from './detach';
import { LOCATION_UPDATING_FAULTS } from './location-updating';
import { BasicFault } from './toolkit';
import { UPDATING_FAULTS } from './updating';

export const BASIC_FAULTS: readonly BasicFault[] = [
  ...ATTACH_FAULTS,
  ...UPDATING_FAULTS,
  ...LOCATION_UPDATING_FAULTS,
  ...DETACH_FAULTS,
  ...CAUSE_FAULTS,
];
