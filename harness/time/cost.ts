import { Window } from '../compile/plan';
import { TraceEntry } from '../results/results';
import { Bindings } from '../run/bindings';
import { Knowledge } from '../run/worked-out';
import { ValueError } from '../values/coerce';
import { parseDuration, toleranceMs } from '../values/duration';
import { Passage } from './likeliest-path';

/** What a case takes on a real clock. */
export interface Cost {
  readonly waitMs: number;
  readonly powerOns: number;
}

export const powerOnMsOf = (settings: Bindings): number =>
  parseDuration(String(settings.read({ name: 'pixit', path: ['power-on-time'] }))) ?? 0;

export const totalMs = ({ waitMs, powerOns }: Cost, powerOnMs: number): number => waitMs + powerOns * powerOnMs;

/** From a run on a virtual clock. */
export function costOfTrace(trace: readonly TraceEntry[]): Cost {
  const powerOns = trace.filter(({ from, line }) => from === 'harness' && line.startsWith('do power-on')).length;
  return { waitMs: trace.at(-1)?.ms ?? 0, powerOns };
}

/** A time that only the run will give counts as none. */
function lengthOf({ time, nominal, tolerance }: Window, { bindings }: Knowledge): { ms: number; marginMs: number } {
  try {
    const ms = bindings.milliseconds(time);
    return { ms, marginMs: nominal ? toleranceMs(bindings.require(tolerance) as string, ms) : 0 };
  } catch (error) {
    if (error instanceof ValueError) return { ms: 0, marginMs: 0 };
    throw error;
  }
}

/**
 * From the steps alone. A message that is due `within` a time is taken to come at once, one that is due `after` a time
 * to come just then, and an optional one not to come.
 */
export function costOfPath(path: readonly Passage[]): Cost {
  let [waitMs, powerOns] = [0, 0];
  const marks = new Map<string, number>();
  for (const { step, knowledge, times, taken } of path) {
    if (step.kind === 'start') marks.set(step.timer, waitMs);
    if (step.kind === 'do' && step.action === 'power-on') powerOns += times;
    if (!('window' in step) || !step.window) continue;
    const { ms, marginMs } = lengthOf(step.window, knowledge);
    const passedMs = waitMs - (marks.get(step.window.since ?? '') ?? waitMs);
    const longestMs = Math.max(0, ms + marginMs - passedMs);
    const runsOut = step.kind === 'silence' || (step.kind === 'alt' && (step.optional || !taken?.expectation));
    const likelyMs = runsOut ? longestMs : step.window.nominal ? Math.max(0, ms - passedMs) : 0;
    waitMs += times * likelyMs;
  }
  return { waitMs, powerOns };
}
