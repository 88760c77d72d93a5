// The network initiated MO call (5.2.3).
import { ValueRecord } from '../../../../harness/values/value';
import { refuse } from '../../../ms/cc/clearing';
import { acceptRecall } from '../../../ms/cc/recall';
import { SeededFault } from '../../seeding/seeded-fault';
import { drops, fault, misreads, onReceive, onSend, Seed, variant } from '../toolkit';
import {
  afterReceiving,
  atExpiry,
  FULL,
  keepsEndedCall,
  keepsMmConnection,
  neverStarts,
  neverStops,
  sendingLeadsTo,
} from './toolkit';

const CONFIRMED = 'CC-ESTABLISHMENT CONFIRMED';

const setupWith = (fields: ValueRecord): Seed => onSend('SETUP', () => fields);
const refusesWith = (cause: number): Seed => onSend('RELEASE COMPLETE', () => ({ cause }));
const checksNothing = misreads('CC-ESTABLISHMENT', { 'setup-container': '0401a05e03812143' });

const BREACHES: [requirement: string, does: string, seed: Seed][] = [
  ['5.2.3.1/start-cc', 'sends no START CC', drops('START CC')],
  ['5.2.3.1/start-cc', 'enters U1', sendingLeadsTo('START CC', 'call-initiated')],
  ['5.2.3.2/t332', 'does not start it', neverStarts('T332')],
  ['5.2.3.2/t332', 'gives cause 16', refusesWith(16)],
  ['5.2.3.2/t332', 'keeps the MM connection', keepsMmConnection],
  ['5.2.3.2/confirmed', 'lets T332 run on', neverStops('T332')],
  ['5.2.3.2/confirmed', 'stays in U0.3', sendingLeadsTo(CONFIRMED, 'wait-for-network-information')],
  ['5.2.3.2/t335', 'does not start it', neverStarts('T335')],
  ['5.2.3.2/busy', 'gives no cause', onSend(CONFIRMED, () => ({ cause: undefined }))],
  ['5.2.3.2/busy', 'does not start T335', neverStarts('T335')],
  ['5.2.3.2/container-copied', 'loses the user-user element', setupWith({ 'user-user': undefined })],
  ['5.2.3.2/container-copied', 'always asks for speech', setupWith({ 'bearer-capability': 'a0' })],
  ['5.2.3.2/container-copied', 'loses the subaddress', setupWith({ 'called-subaddress': undefined })],
  ['5.2.3.2/container-copied', 'adds its own wish for CLIR', setupWith({ 'clir-invocation': true })],
  ['5.2.3.2/own-capabilities', 'copies them', setupWith({ 'cc-capabilities': 'f00f' })],
  ['5.2.3.2/own-capabilities', 'announces DTMF alone', setupWith({ 'cc-capabilities': '0100' })],
  [
    '5.2.3.2.1/unsupported-service',
    'checks the first bearer alone',
    onReceive('CC-ESTABLISHMENT', (_, fields, proceed) =>
      proceed({
        ...fields,
        'setup-container': (fields['setup-container'] as string).replace(/^d1(0401a0)0407.{14}/, '$1'),
      }),
    ),
  ],
  ['5.2.3.2.1/unsupported-service', 'confirms any container', checksNothing],
  ['5.2.3.2.1/unsupported-service', 'gives cause 65', refusesWith(65)],
  ['5.2.3.2.1/unsupported-service', 'keeps the MM connection', keepsMmConnection],
  ['5.2.3.2.1/simple-facility', 'drops the facility', setupWith({ facility: undefined })],
  ['5.2.3.2.1/simple-facility', 'drops the SS version', setupWith({ 'ss-version': undefined })],
  ['5.2.3.2.1/advanced-facility', 'confirms any container', checksNothing],
  ['5.2.3.2.1/advanced-facility', 'gives cause 88', refusesWith(88)],
  ['5.2.3.2.1/advanced-facility', 'keeps the MM connection', keepsMmConnection],
  ['5.2.3.2.1/inessential-facility', 'keeps the SS version', setupWith({ 'ss-version': '00' })],
  ['5.2.3.2.1/stream-aligned', 'copies it', setupWith({ 'stream-id': 9 })],
  ['5.2.3.4/same-bearer', 'sends the bearer of the container', setupWith({ 'bearer-capability': 'a0' })],
  ['5.2.3.4/same-bearer', 'leaves the codecs out', setupWith({ 'supported-codecs': undefined })],
  [
    '5.2.3.4/same-bearer',
    'leaves the second bearer out',
    setupWith({ 'bearer-repeat': undefined, 'second-bearer-capability': undefined }),
  ],
  ['5.2.3.4/turned-down', 'always gives cause 21', refusesWith(21)],
  ['5.2.3.4/turned-down', 'keeps the call', keepsEndedCall],
  ['5.2.3.4/turned-down', 'keeps the MM connection', keepsMmConnection],
];

export const RECALL_FAULTS: SeededFault[] = [
  ...BREACHES.map(([requirement, does, seed]) => fault(requirement, does, seed, FULL)),
  variant(
    '5.2.3.2/t335',
    'clears by RELEASE COMPLETE',
    atExpiry('T335', (call) => refuse(call, 102)),
    FULL,
  ),
  variant('5.2.3.2.1/stream-aligned', 'leaves it out', setupWith({ 'stream-id': undefined }), FULL),
  variant('5.2.3.4/same-bearer', 'takes the recall without asking', afterReceiving('RECALL', acceptRecall), FULL),
];
