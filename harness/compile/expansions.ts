import { Definition, Library } from './library';
import { Origin, Step } from './plan';
import { REFERENCE, Term } from './term';
import { Variables } from './variables';

const MOST_NODES_SPELLED = 200;

export interface Expansion {
  readonly steps: readonly Step[];
  readonly stepCount: number;
  /** The `use` that it was compiled for. */
  readonly usedAt: Origin;
  readonly variablesAfter: Variables;
}

/** Most cases start in the same few ways, so a reusable step is compiled once for each way of using it. */
export class Expansions {
  private readonly byKey = new Map<string, Expansion>();
  private readonly ids = new Map<object, number>();

  constructor(private readonly library: Library) {}

  /** Spells all that an expansion depends on, or gives undefined where that cannot be told. */
  keyOf(
    definition: Definition,
    given: ReadonlyMap<string, Term>,
    variables: Variables,
    depth: number,
  ): string | undefined {
    const known = variables.known();
    if (!known) return undefined;
    let key = `${this.idOf(definition)} ${depth}`;
    for (const [name, type] of known) key += ` ${name}=${this.idOf(type)}`;
    for (const [name, term] of given) {
      const value = this.spell(term);
      if (value === undefined) return undefined;
      key += ` ${name}:${value}`;
    }
    return key;
  }

  find(key: string): Expansion | undefined {
    return this.byKey.get(key);
  }

  keep(key: string, expansion: Expansion): void {
    this.byKey.set(key, expansion);
  }

  private idOf(thing: object): number {
    if (!this.ids.has(thing)) this.ids.set(thing, this.ids.size);
    return this.ids.get(thing) as number;
  }

  private spell(term: Term, room = { nodes: MOST_NODES_SPELLED }): string | undefined {
    const { word, isList, isOpaque } = term;
    if (isOpaque || --room.nodes < 0) return undefined;
    // A name means one thing in a shipped file, and maybe another in the user's.
    const home = this.library.isShipped(term) ? 's' : 'u';
    // Text with a parameter inside it depends on the caller's parameters.
    if (word !== undefined)
      return word.includes('$') && !REFERENCE.test(word) ? undefined : `${home}${word.length}:${word}`;
    let spelled = home + (isList ? '[' : '{');
    for (const { name, value } of isList ? term.items().map((value) => ({ name: '', value })) : term.entries()) {
      const part = this.spell(value, room);
      if (part === undefined) return undefined;
      spelled += `${name.length}:${name}${part}`;
    }
    return `${spelled}]`;
  }
}

/** The steps of an expansion for another `use`, so that a failure in them is shown under that one. */
export function reusedAt({ steps, usedAt: from }: Expansion, to: Origin): Step[] {
  const reuse = [{ from: from.position, to }];
  return steps.map((step) => ({ ...step, reuses: step.reuses ? [...step.reuses, ...reuse] : reuse }));
}
