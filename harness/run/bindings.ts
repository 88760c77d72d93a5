import { Comparison, Condition, Pattern, Patterns, Settings, TimeSpan, Variable } from '../compile/plan';
import { coerce, coerceField, ValueError } from '../values/coerce';
import { LONGEST_DURATION_MS, parseDuration } from '../values/duration';
import { record } from '../values/types';
import { partAt, partType, sameValue, Value, ValueRecord, ValueType } from '../values/value';

interface Binding {
  readonly type: ValueType;
  readonly value: Value | undefined;
}

const spell = ({ name, path }: Variable): string => `$${[name, ...path].join('.')}`;

const HOLDS_FOR_DIFFERENCE: Readonly<Record<Exclude<Comparison, '=' | '!='>, (difference: number) => boolean>> = {
  '<': (difference) => difference < 0,
  '<=': (difference) => difference <= 0,
  '>': (difference) => difference > 0,
  '>=': (difference) => difference >= 0,
};

/** The variables of a case. Evaluation throws ValueError where a variable's value does not fit its place. */
export class Bindings {
  constructor(
    private readonly can: ReadonlySet<string> = new Set(),
    private readonly values = new Map<string, Binding>(),
  ) {}

  copy(can = this.can): Bindings {
    return new Bindings(can, new Map(this.values));
  }

  set(name: string, type: ValueType, value: Value | undefined): void {
    this.values.set(name, { type, value });
  }

  /** Sets `$name` to the given values, with the declared defaults for the rest. */
  settle(name: string, settings: Settings, given: ValueRecord = {}): ValueRecord {
    const types = Object.entries(settings).map(([item, { type }]) => [item, type] as const);
    const values: ValueRecord = {};
    this.set(name, record(name, Object.fromEntries(types)), values);
    for (const [item, { fallback, impliedBy }] of Object.entries(settings)) {
      values[item] = given[item] ?? (fallback && this.evaluate(fallback)) ?? (impliedBy && this.holds(impliedBy));
    }
    return values;
  }

  /** Replaces some parts of `$name`, and gives all of them. */
  update(name: string, changes: ValueRecord): ValueRecord {
    const { type, value } = this.values.get(name) as Binding;
    const updated = { ...(value as ValueRecord), ...changes };
    this.set(name, type, updated);
    return updated;
  }

  typeOf(name: string): ValueType | undefined {
    return this.values.get(name)?.type;
  }

  read({ name, path }: Variable): Value | undefined {
    const binding = this.values.get(name);
    return binding && partAt(binding.type, binding.value, path);
  }

  private typeAt({ name, path }: Variable): ValueType | undefined {
    return path.reduce((type: ValueType | undefined, part) => type && partType(type, part), this.typeOf(name));
  }

  /** The value of a pattern that was compiled for sending. */
  evaluate(pattern: Pattern): Value | undefined {
    switch (pattern.kind) {
      case 'value':
        return pattern.value;
      case 'variable': {
        const value = this.read(pattern.variable);
        if (value === undefined || this.typeAt(pattern.variable) === pattern.type) return value;
        return coerceField(pattern.type, value, spell(pattern.variable));
      }
      case 'record':
        return coerce(pattern.type, this.evaluateAll(pattern.fields), pattern.type.family);
      case 'list':
        return pattern.items.map((item) => this.evaluate(item)).filter((item) => item !== undefined);
      default:
        return undefined;
    }
  }

  evaluateAll(patterns: Patterns): ValueRecord {
    const values: ValueRecord = {};
    for (const name in patterns) values[name] = this.evaluate(patterns[name]);
    return values;
  }

  /** As `evaluate`, where there has to be a value. */
  require(pattern: Pattern): Value {
    const value = this.evaluate(pattern);
    if (value !== undefined) return value;
    throw new ValueError(`${pattern.kind === 'variable' ? spell(pattern.variable) : pattern.type.family} has no value`);
  }

  milliseconds(span: TimeSpan): number {
    let total = 0;
    for (const { factor, time } of span) {
      const value = this.require(time);
      const ms = typeof value === 'string' ? parseDuration(value) : undefined;
      if (ms === undefined) throw new ValueError(`${JSON.stringify(value)} is not a time to wait for`);
      total += factor * ms;
    }
    if (total < 0) throw new ValueError('a time to wait for comes out below zero');
    if (total > LONGEST_DURATION_MS) throw new ValueError('a time to wait for comes out above 20 days');
    return Math.round(total);
  }

  holds(condition: Condition): boolean {
    switch (condition.kind) {
      case 'constant':
        return condition.holds;
      case 'can':
        return this.can.has(condition.verb);
      case 'given':
        return (this.read(condition.variable) ?? false) !== false;
      case 'not':
        return !this.holds(condition.inner);
      case 'and':
        return condition.parts.every((part) => this.holds(part));
      case 'or':
        return condition.parts.some((part) => this.holds(part));
      case 'compare': {
        const { variable, operator, to } = condition;
        const [left, right] = [this.read(variable), this.evaluate(to)];
        if (operator === '=' || operator === '!=') return sameValue(left, right) === (operator === '=');
        const { ordinal } = to.type;
        if (left === undefined || right === undefined || !ordinal) return false;
        return HOLDS_FOR_DIFFERENCE[operator](ordinal(left) - ordinal(right));
      }
    }
  }
}
