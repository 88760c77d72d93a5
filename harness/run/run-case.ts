import { Case, Origin } from '../compile/plan';
import { CaseResult, Evidence, TraceEntry } from '../results';
import { locate } from '../source/source-file';
import { Bindings } from './bindings';
import { Conversation } from './conversation';
import { Interpreter } from './interpreter';
import { LinkError, Stop } from './stops';

export interface Outcome {
  /** Absent for a pass. */
  stop?: Stop;
  warnings?: string[];
  trace?: TraceEntry[];
}

/** Runs preamble, body and postamble on a device that has just been reset. */
export async function runCase(testCase: Case, conversation: Conversation, bindings: Bindings): Promise<Outcome> {
  const interpreter = new Interpreter(conversation, bindings, testCase.handlers);
  const { receiver, warnings } = interpreter;

  let stop = await attempt(async () => {
    if (testCase.preamble.length > 0)
      await interpreter.prepare('preamble', () => interpreter.run(testCase.preamble, 'setup'));
    const [first] = testCase.steps;
    // A stray message that the body's first stimulus would trip over is the preamble's.
    if (testCase.preamble.length > 0 && 'overlap' in first && !first.overlap && !('unless' in first && first.unless)) {
      await interpreter.prepare('preamble', () => receiver.drain());
    }
    await interpreter.run(testCase.steps, 'body');
    if (conversation.inbox.length > 0) await receiver.drain();
    // With no L3 to see, life is a state that the case saw change.
    const hasChanged = !conversation.hello.can.has('pdu') && interpreter.stateReader.hasSeenChange;
    if (!receiver.hasSeenLife && !hasChanged)
      throw new Stop('inconc', 'the device showed no sign of life, so nothing is proved');
    if (interpreter.checksMade === 0)
      throw new Stop('inconc', 'the device took a path on which the case checks nothing');
    if (testCase.coversShall && !interpreter.couldHaveFailed)
      throw new Stop('inconc', 'the device took a path on which the case can only warn, and so proves no "shall"');
  });

  if (stop) stop.details.traceLength = conversation.trace.length;
  if (testCase.postamble.length > 0 && !(stop instanceof LinkError)) {
    conversation.inbox.length = 0;
    const late = await attempt(() => interpreter.run(testCase.postamble, 'setup'));
    if (late instanceof LinkError && (!stop || stop.verdict === 'skipped')) stop = late;
    else if (late && (!stop || late instanceof LinkError)) warnings.add(`postamble: ${late.message}`);
  }
  return { stop, warnings: [...warnings], trace: conversation.trace };
}

export async function attempt(work: () => Promise<void>): Promise<Stop | undefined> {
  try {
    await work();
    return undefined;
  } catch (error) {
    if (error instanceof Stop) return error;
    throw error;
  }
}

function evidenceOf({ details: { origin, mismatches = [], traceIndex, traceLength } }: Stop): Evidence {
  const steps = [];
  for (let each: Origin | undefined = origin; each; each = each.usedAt) steps.unshift(locate(each.position));
  return { steps, mismatches, traceIndex, traceLength };
}

export function resultOf(testCase: Case, { stop, warnings = [], trace = [] }: Outcome, seconds = 0): CaseResult {
  const { id, covers, clause, role, purpose, position } = testCase;
  const { file, line } = locate(position);
  return {
    id,
    verdict: stop?.verdict ?? 'pass',
    reason: stop?.message ?? '',
    covers: [...covers],
    clause,
    role,
    purpose,
    file,
    line,
    skip: stop?.skip,
    evidence: stop && stop.verdict !== 'skipped' ? evidenceOf(stop) : undefined,
    warnings,
    seconds,
    trace,
  };
}
