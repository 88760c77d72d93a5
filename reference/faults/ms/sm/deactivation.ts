import { patch, SeededFault } from '../../seeding/seeded-fault';
import { drops, fault, ignores, misreads, onReceive, onSend, Seed, variant } from '../toolkit';
import {
  DEACTIVATE,
  keepsContext,
  LATEST,
  leavesT3396Running,
  leavesTimerRunning,
  losesContexts,
  onGivingUp,
  staysPending,
  wrongRepeats,
} from './toolkit';

const [ACCEPT, STATUS] = ['DEACTIVATE PDP CONTEXT ACCEPT', 'SM STATUS'];

const takesCause = (given: (cause: unknown) => boolean, cause: number): Seed =>
  onReceive(STATUS, (_, fields, proceed) => proceed(given(fields.cause) ? { ...fields, cause } : fields));
const isOther = (cause: unknown): boolean => cause !== 81 && cause !== 97;

export const DEACTIVATION_FAULTS: readonly SeededFault[] = [
  fault('6.1.3.4/ms-tear-down-obeyed', 'overlooks the indicator', misreads(DEACTIVATE, { 'tear-down': false })),
  fault('6.1.3.4/ms-tear-down-obeyed', 'always tears down', misreads(DEACTIVATE, { 'tear-down': true })),
  fault(
    '6.1.3.4/ms-tear-down-obeyed',
    'tears other connections down too',
    onReceive(DEACTIVATE, ({ sessions }, fields, proceed) => {
      proceed();
      if (fields['tear-down']) sessions.dropAll();
    }),
  ),
  fault('6.1.3.4/ms-tear-down-obeyed', 'tears down by the APN alone', ({ sessions }) =>
    patch(sessions, 'sharing', (_, { apn }) => sessions.contexts.filter(({ connection }) => connection.apn === apn)),
  ),
  fault(
    '6.1.3.4/ms-tear-down-obeyed',
    'keeps the other contexts after its own tear down',
    ({ sessions: { deactivation } }) =>
      patch(deactivation, 'completed', (_, context) => deactivation.end(context, false)),
  ),
  fault(
    '6.1.3.4/ms-tear-down-obeyed',
    'overlooks the indicator on a context that the network has asked for',
    ({ sessions: { deactivation } }) =>
      patch(deactivation, 'requestedByNetwork', (proceed, context, request) =>
        proceed(context, context.isOurs ? request : { ...request, 'tear-down': false }),
      ),
    LATEST,
  ),
  variant(
    '6.1.3.4/ms-tear-down-obeyed',
    'signals the end of the other contexts',
    onReceive(DEACTIVATE, ({ sessions }, fields, proceed) => {
      proceed({ ...fields, 'tear-down': false });
      if (fields['tear-down']) sessions.deactivation.start(sessions.contexts[0]);
    }),
    'r99',
  ),
  fault(
    '6.1.3.4/ms-tear-down-sent',
    'leaves the indicator out',
    onSend(DEACTIVATE, () => ({ 'tear-down': undefined })),
  ),
  fault(
    '6.1.3.4/ms-tear-down-sent',
    'leaves the indicator out beside a secondary context',
    onSend(DEACTIVATE, (_, { sessions }) => (sessions.contexts.length > 1 ? { 'tear-down': undefined } : {})),
  ),
  fault('6.1.3.4.1/ms-accept-stops-t3390', 'leaves T3390 running', leavesTimerRunning(ACCEPT)),
  fault('6.1.3.4.1/ms-accept-stops-t3390', 'keeps the context', keepsContext(ACCEPT)),
  fault('6.1.3.4.1/ms-accept-stops-t3390', 'stays in PDP-INACTIVE-PENDING', staysPending(ACCEPT)),
  fault(
    '6.1.3.4.2/t3396-holds',
    'overlooks the timer for a secondary context',
    ({ sessions: { deactivation } }) =>
      patch(deactivation, 'requestedByNetwork', (proceed, context, request) =>
        proceed(context, context.isDefault ? request : { ...request, t3396: undefined }),
      ),
    LATEST,
  ),
  fault('6.1.3.4.2/ms-accepts', 'does not answer', drops(ACCEPT)),
  fault('6.1.3.4.2/ms-accepts', 'keeps the context', keepsContext(DEACTIVATE)),
  fault('6.1.3.4.2/ms-reactivation-stops-t3396', 'leaves T3396 running', leavesT3396Running(DEACTIVATE), LATEST),
  fault(
    '6.1.3.4.2/ms-reactivation-stops-t3396',
    'leaves the T3396 for no APN running',
    leavesT3396Running(DEACTIVATE, (apn) => !apn),
    LATEST,
  ),

  ...wrongRepeats('6.1.3.4.3/ms-t3390-repeats', 'T3390', 30),
  fault(
    '6.1.3.4.3/ms-t3390-repeats',
    'keeps the context',
    onGivingUp(DEACTIVATE, (_, context) => (context.state = 'active')),
  ),
  fault('6.1.3.4.3/ms-collision', 'only waits for its own accept', ignores(DEACTIVATE)),
  fault('6.1.3.4.3/ms-collision', 'leaves T3390 running', leavesTimerRunning(DEACTIVATE)),
  fault(
    '6.1.3.4.3/ms-default-takes-others',
    'keeps the secondary context',
    ({ sessions }) => patch(sessions.deactivation, 'end', (end, context) => end(context, false)),
    LATEST,
  ),

  fault('6.1.3.6/ms-invalid-ti-ends-context', 'keeps the context', keepsContext(STATUS)),
  fault('6.1.3.6/ms-invalid-ti-ends-context', 'leaves the timer running', leavesTimerRunning(STATUS)),
  fault(
    '6.1.3.6/ms-unknown-type-aborts',
    'goes on with the procedure',
    takesCause((cause) => cause === 97, 111),
  ),
  fault(
    '6.1.3.6/ms-unknown-type-aborts',
    'goes on with an activation',
    ignores(STATUS, ({ sessions }) => !sessions.contexts[0]?.isActive),
  ),
  fault('6.1.3.6/ms-unknown-type-aborts', 'stays in PDP-ACTIVE-PENDING', staysPending(STATUS)),
  fault('6.1.3.6/ms-other-causes-ignored', 'ends the context', losesContexts(STATUS)),
  fault('6.1.3.6/ms-other-causes-ignored', 'ends the procedure', takesCause(isOther, 97)),
  fault(
    '6.1.3.6/ms-other-causes-ignored',
    'ends an activation at cause 96',
    takesCause((cause) => cause === 96, 97),
  ),
];
