import { duration, tolerance } from '../values/duration';
import { PatternCompiler } from './patterns';
import { Pattern, TimeSpan, Window } from './plan';
import { Term } from './term';
import { Variables } from './variables';

function pixit(name: string, type = duration): Pattern {
  return { kind: 'variable', type, variable: { name: 'pixit', path: [name] } };
}

// Most steps use these, and share them.
const USUAL_TOLERANCE = pixit('timer-tolerance', tolerance);
const USUAL_LIMITS = {
  'response-time': [{ factor: 1, time: pixit('response-time') }],
  'quiet-time': [{ factor: 1, time: pixit('quiet-time') }],
} as const;
type UsualLimit = keyof typeof USUAL_LIMITS;

/** Compiles `5 * $pixit.t3310 + 2s`. A minus needs spaces around it, because names have hyphens. */
function compileTimeSpan(term: Term, variables: Variables): TimeSpan {
  const text = term.text();
  if (text === undefined) return [];
  return text.split(/\+| (?=- )/).flatMap((summand) => {
    const [, minus, times, operand] = /^\s*(- )?\s*(?:(\d+(?:\.\d+)?)\s*\*)?(.*)$/s.exec(summand) ?? [];
    const factor = (minus ? -1 : 1) * Number(times ?? 1);
    const piece = term.piece(operand.trim());
    const isPassedIn = piece.scope !== term.scope;
    if (isPassedIn)
      return compileTimeSpan(piece, variables).map((part) => ({ factor: part.factor * factor, time: part.time }));
    if (piece.word === 'absent') piece.value(duration);
    return { factor, time: new PatternCompiler(variables, 'send').compile(piece, duration) };
  });
}

/** Reads `tolerance` and `since` from a step. With no `time`, the PIXIT item `fallback` is the limit. */
export function compileWindow(
  step: Term,
  variables: Variables,
  { time, nominal, fallback = 'response-time' }: { time?: Term; nominal: boolean; fallback?: UsualLimit },
): Window {
  const allowed = step.get('tolerance');
  const since = step.get('since');
  if (allowed && !nominal) allowed.error('schema', 'a tolerance goes with "after" or "past"');
  if (allowed?.word === 'absent') allowed.value(tolerance);
  return {
    time: time ? compileTimeSpan(time, variables) : USUAL_LIMITS[fallback],
    nominal,
    tolerance: allowed ? new PatternCompiler(variables, 'send').compile(allowed, tolerance) : USUAL_TOLERANCE,
    since: since && variables.resolveTimer(since),
  };
}

/** The window of a step that waits for a message: `within`, `after`, or the `timeout` of an alternative. */
export function compileWaitingWindow(step: Term, variables: Variables, fallback: UsualLimit, timeout?: Term): Window {
  const [time, second] = [step.get('after'), step.get('within'), timeout].filter((term) => term !== undefined);
  second?.error('schema', 'give only one of "after", "within" and "timeout"');
  return compileWindow(step, variables, { time, nominal: step.has('after'), fallback });
}
