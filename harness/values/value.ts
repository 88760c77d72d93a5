export type Value = string | number | boolean | Value[] | ValueRecord;

export interface ValueRecord {
  [field: string]: Value | undefined;
}

/** Describes the values of one field: how they are typed in, checked, compared and shown. */
export interface ValueType {
  /** A variable fits any field of the same family. */
  readonly family: string;
  /** Completes the sentence "expected …" in an error. */
  readonly expected: string;
  /** Reads the one-line form into the canonical value, or gives undefined. */
  readonly parse?: (text: string) => Value | undefined;
  readonly format?: (value: Value) => string;
  /** Places a value on a scale, for ranges and comparisons. */
  readonly ordinal?: (value: Value) => number;
  /** Words that `parse` accepts, for hints and editors. */
  readonly names?: readonly string[];
  readonly fields?: Readonly<Record<string, ValueType>>;
  readonly defaults?: Readonly<ValueRecord>;
  /** Parts that a value need not have, and that have no default. */
  readonly optionalParts?: readonly string[];
  /** The value as hex, for a structure whose one-line form is its octets. It then fits wherever hex does. */
  readonly octets?: (value: Value) => string;
  /** A value has exactly one of `fields`. */
  readonly choice?: boolean;
  /** Parts that are computed rather than stored, such as the LAI of a RAI. */
  readonly views?: Readonly<Record<string, { type: ValueType; of: (value: Value) => Value }>>;
  /** The values of a mapping whose keys are free. */
  readonly entry?: ValueType;
  readonly item?: ValueType;
  readonly maxItems?: number;
  readonly unordered?: boolean;
}

/** Whether a variable of one type can stand where the other is due. */
export function isSameFamily(a: ValueType, b: ValueType): boolean {
  return (a.octets ? 'hex' : a.family) === (b.octets ? 'hex' : b.family);
}

/** Whether a value to send has to give this part. */
export function needsPart(type: ValueType, name: string): boolean {
  return !type.choice && type.defaults?.[name] === undefined && !type.optionalParts?.includes(name);
}

export function isRecord(value: unknown): value is ValueRecord {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The octets of a field that is malformed, or that its sender spelled out by hand. */
export function rawOctets(value: Value | undefined): string | undefined {
  return isRecord(value) && typeof value.raw === 'string' ? value.raw : undefined;
}

/** Looks up a name that came from outside, so that "constructor" finds nothing. */
export function own<T>(table: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

export function sameValue(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((x, i) => sameValue(x, b[i]));
  if (!isRecord(a) || !isRecord(b)) return false;
  for (const key in a) if (!sameValue(a[key], b[key])) return false;
  for (const key in b) if (a[key] === undefined && b[key] !== undefined) return false;
  return true;
}

export function copyOf<T extends Value>(value: T): T {
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map(copyOf) as T;
  const copy: ValueRecord = { ...value };
  for (const name in copy) if (typeof copy[name] === 'object') copy[name] = copyOf(copy[name]);
  return copy as T;
}

export function formatValue(type: ValueType | undefined, value: Value | undefined): string {
  if (value === undefined) return 'absent';
  const raw = rawOctets(value);
  if (raw !== undefined) return `malformed (${raw || 'empty'})`;
  if (Array.isArray(value)) return `[${value.map((item) => formatValue(type?.item, item)).join(', ')}]`;
  if (type?.format) return type.format(value);
  if (!isRecord(value)) return String(value);
  const parts = Object.entries(value).map(([name, part]) => `${name}: ${formatValue(type?.fields?.[name], part)}`);
  return `{ ${parts.join(', ')} }`;
}

/** The type of a named part of a value, stored or computed. */
export function partType(type: ValueType, name: string): ValueType | undefined {
  return own(type.fields, name) ?? own(type.views, name)?.type;
}

export function partAt(type: ValueType, value: Value | undefined, path: readonly string[]): Value | undefined {
  for (const name of path) {
    const inner = partType(type, name);
    if (!inner || !isRecord(value) || rawOctets(value) !== undefined) return undefined;
    value = own(type.views, name)?.of(value) ?? value[name];
    type = inner;
  }
  return value;
}
