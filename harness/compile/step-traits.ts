import { ACTIONS_FOR_SHIELDED, SECOND_MS, SHIELDED } from '../device/device-port';
import { Pattern, Patterns, Step } from './plan';

function innerSteps(step: Step): readonly Step[] {
  if (step.kind === 'if') return [...step.then, ...step.otherwise];
  if (step.kind === 'alt') return [...step.branches.flatMap(({ then }) => then), ...(step.onTimeout ?? [])];
  if (step.kind === 'any-order') return step.branches.flatMap(({ then }) => then);
  return 'steps' in step ? step.steps : [];
}

/** The same steps, without the blocks that `checks` has put around them. */
export function unmarked(steps: readonly Step[]): readonly Step[] {
  if (!steps.some(({ kind }) => kind === 'checks')) return steps;
  return steps.flatMap((step) => (step.kind === 'checks' ? unmarked(step.steps) : step));
}

export function markedRequirements(steps: readonly Step[], found = new Set<string>()): Set<string> {
  for (const step of steps) {
    if (step.kind === 'checks') for (const id of step.requirements) found.add(id);
    markedRequirements(innerSteps(step), found);
  }
  return found;
}

const matchesEverything = (pattern: Pattern): boolean => pattern.kind === 'optional' && pattern.inner.kind === 'any';

export function judgesFields(fields: Patterns): boolean {
  return !Object.values(fields).every(matchesEverything);
}

/** Whether one of the steps, or of those inside them, passes the test. Blocks of the kinds left out are passed over. */
function someStep(steps: readonly Step[], leftOut: readonly Step['kind'][], test: (step: Step) => boolean): boolean {
  return steps.some(
    (step) => !leftOut.includes(step.kind) && (test(step) || someStep(innerSteps(step), leftOut, test)),
  );
}

function isDemand(step: Step): boolean {
  if (step.kind === 'get') return judgesFields(step.state);
  // With a timeout, the message may come or not.
  if (step.kind === 'alt') return !step.optional && (!step.onTimeout || step.branches.length === 0);
  return step.kind === 'silence' || step.kind === 'any-order';
}

const hasConsequence = (step: Step): boolean =>
  step.kind === 'alt' && !step.optional && someStep([step], [], ({ kind }) => kind === 'fail' || kind === 'warn');

/** Whether some step can find fault with the device, be it only for a warning. */
export const checksSomething = (steps: readonly Step[]): boolean =>
  someStep(steps, ['setup'], (step) => isDemand(step) || hasConsequence(step));

/** Whether the fault that some step finds is a failure. */
export const canFail = (steps: readonly Step[]): boolean =>
  someStep(steps, ['setup', 'should'], (step) => isDemand(step) || step.kind === 'fail');

/** Whether some step can see that the device is alive. */
export function expectsL3Message(steps: readonly Step[]): boolean {
  return steps.some(
    (step) =>
      ('branches' in step && step.branches.some(({ message }) => message.table)) || expectsL3Message(innerSteps(step)),
  );
}

/** The capabilities that every path through the steps uses. */
export function neededVerbs(steps: readonly Step[], verbs = new Set<string>()): Set<string> {
  for (const step of steps) if (!('optional' in step && step.optional)) addVerbs(step, verbs);
  return verbs;
}

function addVerbs(step: Step, verbs: Set<string>): void {
  switch (step.kind) {
    case 'preset':
    case 'cell':
    case 'get':
      return void verbs.add(step.kind);
    case 'do':
      return void (ACTIONS_FOR_SHIELDED.includes(step.action) && verbs.add(SHIELDED));
    case 'send':
      return void verbs.add(step.message.verb);
    case 'second-ms':
      return void neededVerbs(step.steps, verbs.add(SECOND_MS));
    case 'silence':
      return step.forbidden.forEach(({ verb }) => verbs.add(verb));
    case 'alt':
    case 'any-order':
      if (step.kind === 'any-order' || (step.branches.length === 1 && !step.onTimeout))
        for (const { message, then } of step.branches) neededVerbs(then, verbs.add(message.verb));
      return;
    default:
      if ('steps' in step) neededVerbs(step.steps, verbs);
  }
}
