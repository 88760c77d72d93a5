import { HEX_OF_OCTET, toHex } from '../values/hex';
import { Value } from '../values/value';
import { unpack } from './bits';
import { Coding } from './coding';
import { peekHeader, readHeaderFields } from './header';
import { DecodedMessage, Finding, UNKNOWN_MESSAGE } from './message';
import { tableByType } from './registry';
import { Direction, MandatoryRow, MessageTable, OptionalRow, PackedRow } from './table';

/** Never throws: what cannot be read becomes a finding, and its octets are kept. */
export function decodeMessage(bytes: Uint8Array, dir: Direction): DecodedMessage {
  const header = peekHeader(bytes, dir);
  if (!header)
    return unknown(bytes, dir, { offset: bytes.length, clause: '8.2', text: 'too short for a message type' });
  const table = tableByType(header.discriminator, header.messageType, dir);
  if (!table) {
    const type = `type 0x${HEX_OF_OCTET[header.messageType]} of protocol ${header.discriminator}`;
    const text = `${type} is no known ${dir === 'ul' ? 'uplink' : 'downlink'} message`;
    return unknown(bytes, dir, { offset: header.length - 1, clause: '10.4', text });
  }
  const message: DecodedMessage = { name: table.name, protocol: table.protocol, dir, fields: {}, findings: [] };
  readHeaderFields(bytes, header, table, message);
  new BodyReader(bytes, header.length, table, message).read();
  return message;
}

function unknown(bytes: Uint8Array, dir: Direction, finding: Finding): DecodedMessage {
  return { name: UNKNOWN_MESSAGE, dir, fields: {}, findings: [finding], rest: toHex(bytes) };
}

function encodesTo(coding: Coding, value: Value, bytes: Uint8Array, start: number, end: number): boolean {
  const again: number[] = [];
  coding.encode(value, again);
  for (let i = start; i < end; i++) if (again[i - start] !== bytes[i]) return false;
  return again.length === end - start;
}

class BodyReader {
  constructor(
    private readonly bytes: Uint8Array,
    private at: number,
    private readonly table: MessageTable,
    private readonly message: DecodedMessage,
  ) {}

  read(): void {
    for (const row of this.table.mandatory) {
      if (this.readMandatory(row)) continue;
      const text = this.at < this.bytes.length ? 'this mandatory element is cut short' : 'the message ends before it';
      return this.stop({ offset: this.at, field: row.name, clause: this.table.clause, text });
    }
    this.readOptionals();
  }

  private readMandatory(row: PackedRow | MandatoryRow): boolean {
    const { bytes, at } = this;
    if (at >= bytes.length && row.format !== 'remainder') return false;
    if (row.format === 'packed') {
      unpack(row.parts, bytes[at], this.message.fields);
      if (bytes[at] & row.spareMask) this.keep(row.name, HEX_OF_OCTET[bytes[at]]);
      this.at++;
      return true;
    }
    const start = row.format === 'LV' ? at + 1 : at;
    const end =
      row.format === 'remainder' ? bytes.length : start + (row.format === 'LV' ? bytes[at] : row.coding.minLength);
    if (end > bytes.length) return false;
    this.readValue(row, bytes, start, end);
    this.at = end;
    return true;
  }

  private readOptionals(): void {
    const { bytes, table, message } = this;
    const sequence: (string | { raw: string })[] = [];
    let isInTableOrder = true;
    let highestIndex = -1;
    while (this.at < bytes.length) {
      const offset = this.at;
      const index = table.optionalByOctet[bytes[offset]];
      const row = index < 0 ? undefined : table.optional[index];
      const [start, end] = this.valueBounds(row);
      if (!(end <= bytes.length)) {
        const text = `element 0x${HEX_OF_OCTET[bytes[offset]]} runs past the end of the message`;
        this.stop({ offset, field: row?.name, clause: table.clause, text });
        break;
      }
      if (row && (index > highestIndex || message.fields[row.name] === undefined)) {
        if (index < highestIndex) {
          message.findings.push({ offset, field: row.name, clause: '8.6.2', text: 'out of sequence' });
          isInTableOrder = false;
        }
        highestIndex = Math.max(highestIndex, index);
        if (row.format === 'half') this.readValue(row, Uint8Array.of(bytes[offset] & 15), 0, 1);
        else this.readValue(row, bytes, start, end);
        sequence.push(row.name);
      } else {
        this.reportUnused(row);
        sequence.push({ raw: toHex(bytes, offset, end) });
        isInTableOrder = false;
      }
      this.at = end;
    }
    if (!isInTableOrder) message.sequence = sequence;
  }

  /** `end` is NaN when a length octet is missing. */
  private valueBounds(row: OptionalRow | undefined): [start: number, end: number] {
    const { bytes, at } = this;
    // TS 24.007, 11.2.4: an unknown element is one octet long if bit 8 of its IEI is set, and otherwise TLV.
    const format = row?.format ?? (bytes[at] & 0x80 ? 'T' : 'TLV');
    if (format === 'TLV') return [at + 2, at + 2 + bytes[at + 1]];
    if (format === 'TLV-E') return [at + 3, at + 3 + bytes[at + 1] * 256 + bytes[at + 2]];
    return [at + 1, at + 1 + (row?.format === 'TV' ? row.coding.minLength : 0)];
  }

  private reportUnused(row: OptionalRow | undefined): void {
    const offset = this.at;
    if (row) this.message.findings.push({ offset, field: row.name, clause: '8.6.3', text: 'repeated' });
    else if (this.bytes[offset] < 0x10) {
      const text = `unknown element 0x${HEX_OF_OCTET[this.bytes[offset]]} is coded as "comprehension required"`;
      this.message.findings.push({ offset, clause: '8.5', text });
    }
  }

  private readValue({ name, coding }: MandatoryRow | OptionalRow, bytes: Uint8Array, start: number, end: number): void {
    const { fields, findings } = this.message;
    const findingsBefore = findings.length;
    const flaw = (offset: number, text: string): void => {
      findings.push({ offset, field: name, clause: coding.clause, text });
    };
    const length = end - start;
    if (length < coding.minLength) flaw(start - 1, `length ${length}, but the least is ${coding.minLength}`);
    if (length > coding.maxLength) flaw(start - 1, `length ${length}, but the most is ${coding.maxLength}`);

    // A receiver ignores surplus octets, so the value is still read.
    const usedEnd = Math.min(end, start + coding.maxLength);
    const value = length < coding.minLength ? undefined : coding.decode(bytes, start, usedEnd, flaw);
    fields[name] = value ?? { raw: toHex(bytes, start, end) };
    if (value === undefined) return;
    const isFlawed = findings.length > findingsBefore;
    if (isFlawed || !(coding.exact || encodesTo(coding, value, bytes, start, end))) {
      this.keep(name, toHex(bytes, start, end));
    }
  }

  private keep(name: string, octets: string): void {
    (this.message.verbatim ??= {})[name] = octets;
  }

  private stop(finding: Finding): void {
    this.message.findings.push(finding);
    this.message.rest = toHex(this.bytes, this.at);
  }
}
