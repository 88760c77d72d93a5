import { distinctName, MessageSet, normaliseName, opposite, STANDARD_MESSAGES, tablesNamed } from '../codec/registry';
import { Direction, MessageTable } from '../codec/layout/table';
import { Role } from '../device/device-port';
import { LIMITS } from '../base/limits';
import { Definition, Library } from './library';
import { declaredFields } from './named-types';
import { mergedEntries } from './patterns';
import { MessageKind } from './plan';
import { Entry, Term } from './term';

export type Sender = 'harness' | 'device';

/** A message, with the fields that the templates which named it have given. */
export interface NamedMessage {
  readonly message: MessageKind;
  readonly entries: readonly Entry[];
}

export function directionFromDevice(role: Role): Direction {
  return role === 'ms' ? 'ul' : 'dl';
}

export function portMessageName(port: string, subject: string): string {
  return `${port} ${subject}`.replaceAll('-', ' ').toUpperCase();
}

const kindOfTable = (table: MessageTable): MessageKind => ({
  name: distinctName(table),
  verb: 'pdu',
  table,
  fields: table.fields,
});

/** Finds out what the name after `send` or `expect` stands for: a template, an L3 message, or a port's message. */
export class MessageNames {
  private readonly portMessages = new Map<string, { message: MessageKind; from?: string }>();
  private readonly defaultsByMessage = new Map<MessageTable | string, Definition[]>();

  constructor(
    private readonly library: Library,
    private readonly role: Role,
    private readonly known: MessageSet = STANDARD_MESSAGES,
  ) {
    for (const port of library.all('ports', role)) {
      for (const { name: subject, key, value } of port.value.entries()) {
        const name = portMessageName(port.name, subject);
        if (known.named(name).length > tablesNamed(name).length)
          key.error('duplicate', `${name} is also declared under "messages"`);
        const message = { name, verb: port.name, subject, fields: declaredFields(value.get('fields')) };
        this.portMessages.set(name, { message, from: value.get('from')?.word });
      }
    }
    for (const definition of library.all('defaults', role))
      for (const message of [definition.name, ...known.named(definition.name)])
        this.defaultsByMessage.set(message, [...(this.defaultsByMessage.get(message) ?? []), definition]);
  }

  onPorts(): string[] {
    return [...this.portMessages.keys()];
  }

  /** With no `sender`, the direction is not checked. */
  resolve(
    term: Term,
    sender: Sender | undefined,
    blame = term,
    chain: readonly string[] = [],
  ): NamedMessage | undefined {
    const name = term.text();
    if (name === undefined) return undefined;
    const template = this.library.find('templates', name, this.role, term);
    if (!template) {
      const message = this.message(term, name, sender, blame);
      return message && { message, entries: [] };
    }
    const link = `${name} in ${template.key.node.file.path}`;
    if (chain.includes(link)) return term.error('cycle', `template "${name}" modifies itself`);
    if (chain.length >= LIMITS.nesting)
      return term.error('limit', `templates are nested more than ${LIMITS.nesting} deep`);
    const [base, second] = ['message', 'modifies'].flatMap((key) => template.value.get(key) ?? []);
    if (!base || second) return template.key.error('schema', 'a template needs either "message" or "modifies"');
    const resolved = this.resolve(base, sender, blame, [...chain, link]);
    return resolved && { ...resolved, entries: [...resolved.entries, ...mergedEntries(template.value.get('with'))] };
  }

  /** The values that `send` uses for the fields that a step leaves out. */
  defaults({ name, table }: MessageKind, from: Term): Entry[] {
    const isShipped = this.library.isShipped(from);
    const definitions = this.defaultsByMessage.get(table ?? name) ?? [];
    return definitions.filter(({ file }) => file.isShipped || !isShipped).flatMap(({ value }) => value.entries());
  }

  private message(term: Term, name: string, sender: Sender | undefined, blame: Term): MessageKind | undefined {
    const onPort = this.portMessages.get(normaliseName(name.replaceAll('-', ' ')));
    if (onPort) {
      const fits = !sender || onPort.from === 'both' || onPort.from === sender;
      return fits ? onPort.message : this.wrongWay(blame, onPort.message.name, sender);
    }
    const tables = this.known.named(name);
    if (tables.length === 0) {
      const known = [...this.known.tables.map(distinctName), ...this.portMessages.keys()];
      return term.unknown('message', [...known, ...this.library.names('templates', this.role)]);
    }
    if (tables.some(({ protocol }) => protocol !== tables[0].protocol)) {
      const choices = [...new Set(tables.map((table) => `"${distinctName(table)}"`))].join(' or ');
      return term.error('unknown-name', `two protocols have a message ${tables[0].name}`, `did you mean ${choices}?`);
    }
    if (!sender) return { ...kindOfTable(tables[0]), fields: { ...tables[0].fields, ...tables.at(1)?.fields } };
    const fromDevice = directionFromDevice(this.role);
    const table = tables.find(
      ({ direction }) => direction === (sender === 'device' ? fromDevice : opposite(fromDevice)),
    );
    return table ? kindOfTable(table) : this.wrongWay(blame, distinctName(tables[0]), sender);
  }

  private wrongWay(term: Term, name: string, sender: Sender): undefined {
    const [verb, other] = sender === 'device' ? ['receives', 'send'] : ['sends', 'expect'];
    return term.error('direction', `with role ${this.role}, the device ${verb} ${name}`, `did you mean "${other}"?`);
  }
}
