import { Memo } from '../../harness/base/memo';
import { decodeMessage } from '../../harness/codec/decode';
import { tableOf } from '../../harness/codec/encode';
import { UNKNOWN_MESSAGE } from '../../harness/codec/message';
import { encodeChecked } from '../../harness/codec/read-message';
import { DISCRIMINATOR, distinctName } from '../../harness/codec/registry';
import { Direction } from '../../harness/codec/layout/table';
import { toHex } from '../../harness/values/hex';
import { copyOf, formatValue, rawOctets, Value, ValueRecord, ValueType } from '../../harness/values/value';

/** The reference devices keep areas as text, such as 001-01-0001-01, so that they compare with ===. */
export const plmnOf = (area: string): string => firstParts(area, 2);
export const laiOf = (area: string): string => firstParts(area, 3);
export const mccOf = (area: string): string => area.slice(0, 3);

function firstParts(area: string, count: number): string {
  let end = area.indexOf('-');
  for (let part = 1; part < count && end >= 0; part++) end = area.indexOf('-', end + 1);
  return end < 0 ? area : area.slice(0, end);
}

export const STATUS_CAUSE = { invalidMandatory: 96, unknownType: 97, wrongState: 98, conditionalElement: 100 } as const;

/** A message as a receiver has to take it under clause 8. */
export interface Received {
  readonly name: string;
  readonly discriminator: number;
  /** Without the optional elements that a receiver ignores. Areas are text. */
  readonly fields: ValueRecord;
  /** The cause to answer with, instead of acting on the message. */
  readonly error?: number;
  /** For the header of an unknown message, and for a faulty element that a procedure has to answer. */
  readonly bytes?: Uint8Array;
}

function simplified(type: ValueType, value: Value): Value {
  const { item } = type;
  if (item && Array.isArray(value)) return value.map((each) => simplified(item, each));
  return type.fields?.mcc ? formatValue(type, value) : value;
}

// The cases lead a device through the same few messages again and again.
const received = new Memo<Received | undefined>(4096);
const encoded = new Memo<Uint8Array>(4096);

/** Gives undefined for a message that is ignored without an answer (8.2, 10.3.1). */
export function receive(bytes: Uint8Array, dir: Direction): Received | undefined {
  const message = received.get(dir + toHex(bytes), () => read(bytes, dir));
  return message && { ...message, fields: copyOf(message.fields), bytes };
}

function read(bytes: Uint8Array, dir: Direction): Received | undefined {
  const message = decodeMessage(bytes, dir);
  const discriminator = bytes[0] & 15;
  if (message.findings.some(({ clause }) => clause === '8.2' || clause === '10.3.1')) return undefined;
  const table = tableOf(message);
  if (!table) {
    return bytes[0] >> 4 && discriminator !== DISCRIMINATOR.sm
      ? undefined
      : { name: UNKNOWN_MESSAGE, discriminator, fields: {}, error: STATUS_CAUSE.unknownType };
  }
  const outOfSequence = message.findings.filter(({ clause }) => clause === '8.6.2').map(({ field }) => field);
  const fields: ValueRecord = {};
  for (const [name, value] of Object.entries(message.fields)) {
    const isUsable = value !== undefined && rawOctets(value) === undefined && !outOfSequence.includes(name);
    if (isUsable) fields[name] = simplified(table.fields[name], value);
  }
  const isInvalid =
    table.mandatory.some(({ name }) => fields[name] === undefined) ||
    message.findings.some(({ clause }) => clause === '8.5');
  return {
    name: distinctName(message),
    discriminator,
    fields,
    error: isInvalid ? STATUS_CAUSE.invalidMandatory : undefined,
  };
}

export function encode(name: string, fields: ValueRecord, dir: Direction): Uint8Array {
  return encoded.get(dir + name + JSON.stringify(fields), () => encodeChecked({ name, dir, fields })).slice();
}

export interface Route<Device> {
  /** The states in which the message makes sense; any state if left out. */
  readonly when?: (device: Device) => boolean;
  /** Left out for a message that is taken in silence. The codec's table vouches for the shape of the fields. */
  readonly handle?: (device: Device, fields: never) => void;
}

/** Gives a GMM or MM message to its procedure, or answers it with a status (8.4, 8.5). Gives true for the first. */
export function routeOrStatus<Device extends { send(name: string, fields: ValueRecord): void }>(
  device: Device,
  routes: Readonly<Record<string, Route<Device> | undefined>>,
  { name, discriminator, fields, error }: Received,
): boolean {
  const route = routes[name];
  if (route && !route.handle) return false;
  const cause = !route ? STATUS_CAUSE.unknownType : route.when?.(device) === false ? STATUS_CAUSE.wrongState : error;
  if (cause === undefined) route?.handle?.(device, fields as never);
  else device.send(discriminator === DISCRIMINATOR.gmm ? 'GMM STATUS' : 'MM STATUS', { cause });
  return cause === undefined;
}
