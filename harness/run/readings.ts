import { Memo } from '../base/memo';
import { decodeAsCarrier, decodeMessage } from '../codec/decode';
import { Direction } from '../codec/layout/table';
import { DecodedMessage } from '../codec/message';
import { distinctName, MessageSet } from '../codec/registry';

/** An L3 message as the cases see it. They share it, and never change it. */
export interface Reading {
  readonly name: string;
  readonly l3: DecodedMessage;
  readonly carrier?: DecodedMessage;
}

const readings = new WeakMap<MessageSet, Memo<Reading>>();

/** A device sends the same few messages in case after case, so each `line` of the device protocol is decoded once. */
export function readingOf(bytes: Uint8Array, line: string, direction: Direction, known: MessageSet): Reading {
  const memo = readings.get(known) ?? new Memo<Reading>(4096);
  readings.set(known, memo);
  return memo.get(direction + line, () => {
    const l3 = decodeMessage(bytes, direction, known);
    return { name: distinctName(l3), l3, carrier: decodeAsCarrier(bytes, l3) };
  });
}
