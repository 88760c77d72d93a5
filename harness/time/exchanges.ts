// What a case asks of a device, read from its steps in such general words that two cases which ask the same name it alike.
import { Expectation, Step } from '../compile/plan';
import { Passage } from './likeliest-path';

export interface Exchanges {
  /** All that the case relies on, in its preamble too. Each is such as `ATTACH ACCEPT > ATTACH COMPLETE`. */
  readonly relied: ReadonlySet<string>;
  /** Those that it would fail a device for. */
  readonly judged: readonly string[];
}

function stimulusOf(step: Step): string | undefined {
  // What a device may lack, such as a port for the release, is not what it reacts to.
  if ('overlap' in step && step.optional) return undefined;
  if (step.kind === 'send') return step.message.name;
  if (step.kind === 'do') return `do ${step.action}`;
  return step.kind === 'cell' ? step.kind : undefined;
}

function answersOf({ step, taken }: Passage): readonly Expectation[] {
  if (step.kind === 'any-order') return step.branches;
  return step.kind === 'alt' && !step.optional && taken?.expectation ? [taken.expectation] : [];
}

/** Pairs each message that is awaited with the stimulus, or the message of the device, that comes before it. */
export function exchangesOf(path: readonly Passage[]): Exchanges {
  const relied = new Set<string>();
  const judged: string[] = [];
  let before = 'nothing';
  for (const passage of path) {
    before = stimulusOf(passage.step) ?? before;
    for (const { message } of answersOf(passage)) {
      const name = `${before} > ${message.name}`;
      // The first step that a fault trips decides. If that one only prepares, the verdict is `inconc`.
      if (passage.isJudged && !relied.has(name)) judged.push(name);
      relied.add(name);
      before = `its ${message.name}`;
    }
  }
  return { relied, judged };
}
