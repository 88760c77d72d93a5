import { fromHex, pushHex, toHex } from '../../values/hex';
import { hex, sparseRecord } from '../../values/types';
import { copyOf, formatValue, sameValue, Value, ValueRecord, ValueType } from '../../values/value';
import { BitReader, bitsOf, Grammar, pushOctets, typesOf } from './bit-grammar';
import { Coding, ReportFlaw, sameOctets } from './coding';

export interface PartsLayout {
  readonly clause: string;
  readonly family: string;
  readonly minLength: number;
  readonly maxLength?: number;
  readonly parts: Record<string, ValueType>;
  /** Reads a one-line form other than hex. */
  readonly shortForm?: (text: string) => ValueRecord | undefined;
  /** Gives undefined, after reporting a flaw, if no part can be told. */
  read(bytes: Uint8Array, start: number, end: number, flaw: ReportFlaw): ValueRecord | undefined;
  write(parts: ValueRecord, out: number[]): void;
}

const [MOST_REMEMBERED, LONGEST_REMEMBERED] = [64, 64];

const overlook: ReportFlaw = () => {};

/** Most flags of a capability are off, and listing those would bury the rest. */
export function formatBriefly(type: ValueType, value: Value): string {
  const shown = Object.entries(value).filter(([, part]) => part !== false);
  return formatValue({ ...type, format: undefined }, Object.fromEntries(shown));
}

/**
 * An element that can be given either in parts or as hex. A value loses nothing: where its parts would encode to other
 * octets, it has one more part, `verbatim`, with those that came. So two values are equal just when their octets are.
 */
export function inParts(layout: PartsLayout): Coding {
  const { clause, family, minLength, maxLength = 255, shortForm } = layout;
  const asHex = hex(minLength, maxLength);

  // A device sends the same few capabilities again and again. A caller may edit what it has decoded, so gets a copy.
  const remembered = new Map<string, ValueRecord>();

  function decode(bytes: Uint8Array, start: number, end: number, flaw: ReportFlaw): ValueRecord {
    const digits = toHex(bytes, start, end);
    const known = remembered.get(digits);
    if (known) return copyOf(known);
    let isFlawless = true;
    const value = read(bytes, start, end, (offset, text) => {
      isFlawless = false;
      flaw(offset, text);
    });
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    if (isFlawless && end - start <= LONGEST_REMEMBERED) remembered.set(digits, copyOf(value));
    return value;
  }

  function read(bytes: Uint8Array, start: number, end: number, flaw: ReportFlaw): ValueRecord {
    const parts = layout.read(bytes, start, end, flaw);
    const again: number[] = [];
    if (parts) layout.write(parts, again);
    return parts && sameOctets(again, bytes, start, end) ? parts : { ...parts, verbatim: toHex(bytes, start, end) };
  }

  const fromOctets = (digits: string): ValueRecord => decode(fromHex(digits), 0, digits.length / 2, overlook);

  function encode(value: Value, out: number[]): void {
    if (typeof value === 'string') return pushHex(out, value);
    const parts = value as ValueRecord;
    const kept = parts.verbatim as string | undefined;
    // Kept octets give way to parts that were edited after decoding.
    const isKept = kept !== undefined && (Object.keys(parts).length === 1 || sameValue(fromOctets(kept), parts));
    if (isKept) pushHex(out, kept);
    else layout.write(parts, out);
  }

  function octets(value: Value): string {
    const out: number[] = [];
    encode(value, out);
    return toHex(Uint8Array.from(out));
  }

  const type: ValueType = {
    ...sparseRecord(family, { ...layout.parts, verbatim: asHex }),
    expected: `${asHex.expected}, or the parts of ${family}`,
    octets,
    ordinal: asHex.ordinal && ((value) => parseInt(octets(value), 16)),
    format: (value) => formatBriefly(type, value),
    parse(text) {
      const short = shortForm?.(text);
      const digits = short ? octets(short) : asHex.parse?.(text);
      return digits === undefined ? undefined : fromOctets(digits as string);
    },
  };
  return { clause, type, minLength, maxLength, exact: true, decode, encode };
}

/** An element in parts that one grammar describes. */
export function bitString(
  clause: string,
  family: string,
  [minLength, maxLength]: readonly [least: number, most?: number],
  grammar: Grammar,
): Coding {
  return inParts({
    clause,
    family,
    minLength,
    maxLength,
    parts: typesOf(grammar),
    read: (bytes, start, end) => new BitReader(bytes, 8 * start, 8 * end).read(grammar),
    write: (parts, out) => pushOctets(out, bitsOf(grammar, parts, 8 * minLength)),
  });
}
