import { ACTIONS_FOR_SHIELDED, SHIELDED } from '../device-port';
import { Pattern, Patterns, Step } from './plan';

function innerSteps(step: Step): readonly Step[] {
  if (step.kind === 'if') return [...step.then, ...step.otherwise];
  if (step.kind === 'alt') return [...step.branches.flatMap(({ then }) => then), ...(step.onTimeout ?? [])];
  if (step.kind === 'any-order') return step.branches.flatMap(({ then }) => then);
  return 'steps' in step ? step.steps : [];
}

const matchesEverything = (pattern: Pattern): boolean => pattern.kind === 'optional' && pattern.inner.kind === 'any';

export function judgesState(state: Patterns): boolean {
  return !Object.values(state).every(matchesEverything);
}

/** Whether some step can find fault with the device. */
export function checksSomething(steps: readonly Step[]): boolean {
  return steps.some((step) => {
    if (step.kind === 'setup') return false;
    if (step.kind === 'get') return judgesState(step.state);
    const isCheck = step.kind === 'silence' || step.kind === 'any-order' || (step.kind === 'alt' && !step.optional);
    return isCheck || checksSomething(innerSteps(step));
  });
}

/** Whether some step can see that the device is alive. */
export function expectsL3Message(steps: readonly Step[]): boolean {
  return steps.some(
    (step) =>
      ('branches' in step && step.branches.some(({ message }) => message.table)) || expectsL3Message(innerSteps(step)),
  );
}

/** The capabilities that every path through the steps uses. */
export function neededVerbs(steps: readonly Step[]): string[] {
  return [...new Set(steps.flatMap(verbsOf))];
}

function verbsOf(step: Step): string[] {
  if ('optional' in step && step.optional) return [];
  switch (step.kind) {
    case 'preset':
    case 'cell':
    case 'get':
      return [step.kind];
    case 'do':
      return ACTIONS_FOR_SHIELDED.includes(step.action) ? [SHIELDED] : [];
    case 'send':
      return [step.message.verb];
    case 'silence':
      return step.forbidden.map(({ verb }) => verb);
    case 'alt':
    case 'any-order': {
      const isOnlyPath = step.kind === 'any-order' || (step.branches.length === 1 && !step.onTimeout);
      return isOnlyPath ? step.branches.flatMap(({ message, then }) => [message.verb, ...neededVerbs(then)]) : [];
    }
    default:
      return 'steps' in step ? neededVerbs(step.steps) : [];
  }
}
