export type Role = 'ms' | 'network';

export type Params = Readonly<Record<string, string>>;

/**
 * One line of the device protocol, as data: a command from the harness or an event from the device.
 * `pdu` has `bytes`; `do`, `get`, `hello`, `advance` and the verbs of other ports have a `subject`.
 */
export interface Exchange {
  readonly verb: string;
  readonly subject?: string;
  readonly bytes?: Uint8Array;
  readonly params: Params;
  /** For a `get` in a step with a time limit: how much longer the step will wait. It goes on no line. */
  readonly patienceMs?: number;
}

export type Reply =
  | { readonly status: 'ok'; readonly params: Params }
  | { readonly status: 'unsupported' }
  | { readonly status: 'error'; readonly text: string };

export interface AdapterListener {
  event(event: Exchange): void;
  /** The link broke. The case under way ends in `error`; the adapter is then closed and opened again. */
  lost(reason: string): void;
}

/** The way to a system under test. The harness sends one command at a time. */
export interface Adapter {
  /** Called before the first case, and again after every `close`. Throws if the device cannot be reached. */
  open(listener: AdapterListener): void | Promise<void>;
  request(command: Exchange): Reply | Promise<Reply>;
  /** May come at any time, also while `open` or `request` is under way, and more than once. */
  close(): void | Promise<void>;
  /** The start of a line from the device whose end has not come, so that it does not pass for silence. */
  unfinishedLine?(): string | undefined;
  /** Only for a network node that can serve several cases at once, each with subscribers of its own. */
  readonly sharing?: Sharing;
}

export interface Sharing {
  /** Cases whose turns are equal modulo this have the same subscribers, and so cannot overlap. */
  readonly subscriberSets: number;
  /** One more way to the same node, for one more case at a time. */
  anotherLane(): Adapter;
  /** The place in the run of the case that comes next, by which `reset` chooses its subscribers. */
  setTurn(turn: number): void;
  /** Frees the case's subscribers, and reports the link as lost if the node has stopped answering. Never rejects. */
  caseEnded(): Promise<void>;
}

export const PROTOCOL_VERSION = '1';
export const MANDATORY_VERBS: readonly string[] = ['hello', 'reset', 'do', 'pdu'];
export const CORE_VERBS: readonly string[] = [...MANDATORY_VERBS, 'preset', 'cell', 'advance', 'get'];

export const OK: Reply = { status: 'ok', params: {} };
export const UNSUPPORTED: Reply = { status: 'unsupported' };
/** A case that gets this answer is run again, alone. */
export const IDENTITY_IN_USE = {
  status: 'error',
  text: 'a case that runs beside this one has the same identity',
} as const;

/** The capability of a network that serves two subscribers in a case, and the mark on the lines of the second. */
export const SECOND_MS = 'second-ms';
export const OF_SECOND_MS: Params = { ms: '2' };
export const isOfSecondMs = ({ params }: Exchange): boolean => params.ms === OF_SECOND_MS.ms;

/** What the reference MS calls itself in `hello`. It is a simulation, and can reach nobody. */
export const REFERENCE_DEVICE = 'l3check-reference';

/** Not a verb, but a capability that only the target file can grant: a set-up from which nothing gets out. */
export const SHIELDED = 'shielded';
/** These could reach somebody, an emergency service included. */
export const ACTIONS_FOR_SHIELDED: readonly string[] = [
  'dial',
  'dial-data',
  'dial-multislot-data',
  'dial-speech-fax',
  'dial-fax-speech',
  'dial-multimedia',
  'dial-analogue-multimedia',
  'dial-multimedia-speech',
  'dial-speech-multimedia',
  'send-sms',
];
const AT_ACTIONS_FOR_SHIELDED = ['answer', 'reject-as-busy', 'hold', 'retrieve', 'send-dtmf', 'accept-pdp-requests'];

/** The call that a modem takes may be a real one. A stack behind the device protocol is called by the harness alone. */
export const needsShielding = (action: string, { can }: Hello): boolean =>
  ACTIONS_FOR_SHIELDED.includes(action) || (AT_ACTIONS_FOR_SHIELDED.includes(action) && can.has('at'));

/** What a device has said of itself. */
export interface Hello {
  readonly role: Role;
  readonly clock: 'virtual' | 'real';
  readonly can: ReadonlySet<string>;
  /** What the device could do, but may not outside a shielded set-up. */
  readonly withheld: ReadonlySet<string>;
  readonly params: Params;
}
