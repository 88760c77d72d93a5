import { Adapter } from '../../harness/device-port';
import { fromHex, toHex } from '../../harness/values/hex';
import { ValueRecord } from '../../harness/values/value';
import { Received } from './l3';

/** A deliberate breach of one requirement, which a case that covers it has to fail. */
export interface SeededFault {
  readonly requirement: string;
  /** What the faulty device does. */
  readonly does: string;
  createAdapter(pixit: ValueRecord): Adapter;
}

type Method = (...args: never[]) => unknown;

/** Replaces a method of one object. Faults work like this, so that the devices hold no trace of them. */
export function patch<Part extends Record<Name, Method>, Name extends keyof Part>(
  part: Part,
  name: Name,
  replacement: (original: Part[Name], ...args: Parameters<Part[Name]>) => ReturnType<Part[Name]>,
): void {
  const original = part[name].bind(part) as Part[Name];
  part[name] = ((...args: Parameters<Part[Name]>) => replacement(original, ...args)) as Part[Name];
}

/** A device with a broken decoder: it takes each message for the one that `change` makes of its octets in hex. */
export function misdecoding(adapter: Adapter, change: (hex: string) => string): Adapter {
  patch(adapter, 'request', (request, command) =>
    request(command.bytes ? { ...command, bytes: fromHex(change(toHex(command.bytes))) } : command),
  );
  return adapter;
}

interface Talker {
  receive(message: Received): void;
  send(name: string, fields?: ValueRecord, ...rest: never[]): void;
}

/** Takes over a message. `proceed` gives it, or other fields, to the sound device. */
export type Handle<Device> = (device: Device, fields: ValueRecord, proceed: (fields?: ValueRecord) => void) => void;

type Seed<Device> = (device: Device) => void;
type When<Device> = (device: Device) => boolean;

interface MessageFaults<Device> {
  onReceive: (name: string, handle: Handle<Device>, when?: When<Device>) => Seed<Device>;
  /** `change` gives the fields to replace, or undefined to drop the message. */
  onSend: (name: string, change: (fields: ValueRecord, device: Device) => ValueRecord | undefined) => Seed<Device>;
  ignores: (name: string, when?: When<Device>) => Seed<Device>;
  /** Takes a message for one with other fields. */
  misreads: (name: string, change: ValueRecord, when?: When<Device>) => Seed<Device>;
  /** Never sends the message. */
  drops: (name: string, when?: When<Device>) => Seed<Device>;
}

export function messageFaults<Device extends Talker>(): MessageFaults<Device> {
  const onReceive: MessageFaults<Device>['onReceive'] = (name, handle, when) => (device) =>
    patch(device as Talker, 'receive', (receive, message) => {
      if (message.name !== name || when?.(device) === false) return receive(message);
      handle(device, message.fields, (fields = message.fields) => receive({ ...message, fields }));
    });
  const onSend: MessageFaults<Device>['onSend'] = (name, change) => (device) =>
    patch(device as Talker, 'send', (send, sent, fields = {}, ...rest) => {
      const changes = sent === name ? change(fields, device) : {};
      if (changes) send(sent, { ...fields, ...changes }, ...rest);
    });
  return {
    onReceive,
    onSend,
    ignores: (name, when) => onReceive(name, () => {}, when),
    misreads: (name, change, when) => onReceive(name, (_, fields, proceed) => proceed({ ...fields, ...change }), when),
    drops: (name, when) => onSend(name, (_, device) => (when?.(device) === false ? {} : undefined)),
  };
}
