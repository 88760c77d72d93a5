import { SourceNode } from '../source/yaml-tree';
import { isOn } from './context';
import { SuiteFile } from './suite-files';

/** A case has to name these to use them. */
const USED_BY_NAME = ['reusable', 'templates', 'handlers'];
/** These hold for the cases of their own file alone, or are no concern of a case's steps. */
const WITHOUT_REACH = `version clause role import applies tags table needs without-handlers postamble cases
  requirements withdrawn left-out shall-paragraphs related`.split(/\s+/);

/** Whether the file declares something that holds for every case, such as a PICS item or a default handler. */
export function isAlwaysNeeded({ root }: SuiteFile): boolean {
  const handlers = root.get('handlers')?.entries() ?? [];
  return (
    root.entries().some(({ name }) => !USED_BY_NAME.includes(name) && !WITHOUT_REACH.includes(name)) ||
    handlers.some(({ value }) => isOn(value, 'default'))
  );
}

function wordsIn(node: SourceNode): string[] {
  if (node.kind === 'text') return [node.text];
  return (node.kind === 'list' ? node.items : [...node.entries.values()].map(({ value }) => value)).flatMap(wordsIn);
}

/** For each file, the places of those whose definitions it may use, directly or not, and its own. It errs towards more. */
export function filesInReach(files: readonly SuiteFile[]): number[][] {
  const homes = new Map<string, number[]>();
  files.forEach(({ root }, place) => {
    for (const { name } of USED_BY_NAME.flatMap((section) => root.get(section)?.entries() ?? []))
      homes.set(name, [...(homes.get(name) ?? []), place]);
  });
  const named = files.map(({ root }) => new Set(wordsIn(root.node).flatMap((word) => homes.get(word) ?? [])));
  return files.map((_, place) => {
    const reach = new Set([place]);
    for (const each of reach) for (const next of named[each]) reach.add(next);
    return [...reach];
  });
}
