import { fromHex, toHex } from '../../../../harness/values/hex';
import { receive, Received } from '../../../support/l3';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { decodingFault } from '../common/error-handling';
import { drops, fault, ignores, onReceive, onSend, Seed } from '../toolkit';
import { DEACTIVATE, keepsContext, LATEST, OFFER, SECONDARY_OFFER, wrongCause } from './toolkit';

const STATUS = 'SM STATUS';

const takesAs =
  (change: (message: Received, octets: string) => Partial<Received> | undefined): Seed =>
  ({ sessions }) =>
    patch(sessions, 'receive', (take, message) =>
      take({ ...message, ...change(message, toHex(message.bytes as Uint8Array)) }),
    );

/** Takes an accept that ends in one of these elements for a faulty message. */
const stumblesOver = (element: RegExp): Seed =>
  takesAs(({ name }, octets) => (name.endsWith('ACCEPT') && element.test(octets) ? { error: 96 } : {}));

const overlooksFlag = (offer: string): Seed =>
  takesAs(({ name }, octets) => (name === offer ? receive(fromHex(octets.replace(/^d/, '5')), 'dl') : {}));

const keepsOldContext = (offer: string): Seed =>
  onReceive(offer, ({ sessions }, { ti }, proceed) => {
    const old = sessions.find({ ti: Number(ti), isOurs: false });
    proceed();
    if (old) sessions.contexts.push(old);
  });

const statusInstead = (reject: string): Seed => onSend(reject, (fields, ms) => void ms.send(STATUS, fields));

export const SM_ERROR_FAULTS: readonly SeededFault[] = [
  fault(
    '8.3.2/ms-extension-bit',
    'overlooks the EXT bit',
    takesAs((_, octets) => ({ bytes: fromHex(octets.replace(/^fa2a/, 'faaa')) })),
  ),
  fault('8.3.2/ms-unknown-ti', 'does not answer', drops(STATUS)),
  fault(
    '8.3.2/ms-unknown-ti',
    'answers without the extension octet',
    onSend(STATUS, ({ ti }) => ({ ti: Number(ti) % 7 })),
  ),
  fault('8.3.2/ms-unknown-ti', 'overlooks the TI flag', ({ sessions }) =>
    patch(sessions, 'find', (find, { ti }) => find({ ti, isOurs: true })),
  ),
  fault(
    '8.3.2/ms-unknown-ti',
    'answers a status',
    onReceive(STATUS, (ms, { ti }) => ms.send(STATUS, { ti, 'ti-flag': true, cause: 81 })),
  ),
  fault('8.3.2/ms-wrong-flag', 'takes the offer', overlooksFlag(OFFER)),
  fault('8.3.2/ms-wrong-flag', 'takes the offer of a secondary context', overlooksFlag(SECONDARY_OFFER), LATEST),
  fault('8.3.2/ms-ti-in-use', 'keeps the old context', keepsOldContext(OFFER)),
  fault('8.3.2/ms-ti-in-use', 'keeps the old secondary context', keepsOldContext(SECONDARY_OFFER), LATEST),
  fault(
    '8.3.2/ms-ti-in-use',
    'ignores the offer',
    ignores(OFFER, ({ sessions }) => sessions.contexts.length > 0),
  ),
  fault(
    '8.3.2/ms-ti-in-use',
    'ignores the offer while it activates',
    ignores(OFFER, ({ sessions }) => sessions.contexts.some(({ isActive }) => !isActive)),
  ),

  fault('8.1/ms-sm-precedence', 'looks at the elements first', (ms) =>
    patch(ms.sessions, 'receive', (take, message) =>
      message.error ? ms.send(STATUS, { ti: message.fields.ti, cause: message.error }) : take(message),
    ),
  ),
  decodingFault('8.1/ms-sm-precedence', 'looks at the type before the transaction', /^ea7f$/, '8a7f'),
  decodingFault('8.2/ms-sm-too-short', 'reads past the end', /^8a$/, '8a00'),
  decodingFault('8.5/ms-faulty-sm-message', 'makes up a QoS', /^(.a480403)$/, '$103000000'),
  { ...decodingFault('8.6.2/ms-sm-out-of-sequence', 'uses it', /(270180)(2807.{14})$/, '$2$1'), profile: LATEST },
  decodingFault('8.5.5/ms-faulty-deactivation', 'ignores one with no cause', /^(.a)46$/, '$1'),
  decodingFault('8.6.3/ms-repeated-sm-element', 'uses the last', /28.*(?=2807067365636f6e64$)/, ''),
  fault('8.4/ms-unknown-sm-type', 'does not answer', drops(STATUS)),
  fault('8.4/ms-wrong-sm-state', 'gives another cause', wrongCause(STATUS, 98)),
  fault(
    '8.5/ms-faulty-sm-message',
    'acts on the message',
    takesAs(() => ({ error: undefined })),
  ),
  fault('8.5/ms-faulty-sm-message', 'does not answer', drops(STATUS)),
  fault('8.5.5/ms-faulty-deactivation', 'ignores it', ignores(DEACTIVATE)),
  fault('8.5.5/ms-faulty-deactivation', 'keeps the context', keepsContext(DEACTIVATE)),
  fault('8.5.5/ms-faulty-offer', 'answers with a status', statusInstead(`${OFFER} REJECT`)),
  fault('8.5.5/ms-faulty-secondary-offer', 'answers with a status', statusInstead(`${SECONDARY_OFFER} REJECT`), LATEST),
  fault('8.6.1/ms-unknown-sm-element', 'refuses the message', stumblesOver(/6e02aabb$/)),
  fault('8.7.1/ms-faulty-sm-option', 'refuses the message', stumblesOver(/2700$/)),
];
