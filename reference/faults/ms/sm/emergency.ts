import { SM_CAUSE } from '../../../ms/sm/causes';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, onReceive, Seed, variant } from '../toolkit';
import { DEACTIVATE, MODIFY, SECONDARY_OFFER } from './toolkit';

const WITH_EMERGENCY = 'mtc';

/** While it takes this message, the MS takes an emergency connection for any other with no APN. */
const takesForOrdinary = (name: string): Seed =>
  onReceive(name, ({ sessions }, _, proceed) => {
    const connections = sessions.contexts.map(({ connection }) => connection).filter(({ isEmergency }) => isEmergency);
    for (const connection of connections) Object.assign(connection, { isEmergency: false });
    proceed();
    for (const connection of connections) Object.assign(connection, { isEmergency: true });
  });

const asksRegardless: Seed = ({ emergency, sessions }) =>
  patch(emergency, 'request', (request) => {
    if (sessions.contexts.length > 0) sessions.request('emergency-pdp');
    else request();
  });

const ENTRIES: readonly (readonly [requirement: string, does: string, seed: Seed])[] = [
  [
    '6.1.3.1/emergency-limits',
    'asks for an ordinary context',
    (ms) => patch(ms.sessions.activation, 'mayStart', () => true),
  ],
  ['6.1.3.1/emergency-limits', 'asks for an emergency connection whenever it is told to', asksRegardless],
  [
    '6.1.3.1/emergency-limits',
    'asks for a second emergency connection unless it is attached for one',
    ({ emergency, sessions }) =>
      patch(emergency, 'request', (request) => {
        const hasOne = sessions.contexts.some(({ connection }) => connection.isEmergency);
        if (hasOne && !emergency.isAttached) sessions.request('emergency-pdp');
        else request();
      }),
  ],
  [
    '6.1.3.1/emergency-limits',
    'attaches for an emergency in A/Gb mode',
    (ms) =>
      patch(ms.emergency, 'request', (request) => {
        const { mode } = ms.cell;
        if (ms.gmm.state !== 'registered') Object.assign(ms.cell, { mode: 'iu' });
        request();
        Object.assign(ms.cell, { mode });
      }),
  ],
  [
    '6.1.3.11/emergency-not-held',
    'holds the emergency request back',
    ({ sessions: { activation } }) =>
      patch(activation, 'startPlain', (start, request) => void (activation.mayStart(undefined) && start(request))),
  ],
  ['6.1.3.11/emergency-starts-nothing', 'backs off after the reject', takesForOrdinary('ACTIVATE PDP CONTEXT REJECT')],
  [
    '6.1.3.11/emergency-starts-nothing',
    'backs off after the reject of a secondary context',
    takesForOrdinary('ACTIVATE SECONDARY PDP CONTEXT REJECT'),
  ],
  ['6.1.3.11/emergency-starts-nothing', 'starts T3396 at the deactivation', takesForOrdinary(DEACTIVATE)],
  ...[MODIFY, DEACTIVATE, SECONDARY_OFFER].map(
    (name) => ['6.1.3.11/emergency-stops-nothing', `stops T3396 at ${name}`, takesForOrdinary(name)] as const,
  ),
];

export const EMERGENCY_FAULTS: readonly SeededFault[] = [
  ...ENTRIES.map((entry) => fault(...entry, WITH_EMERGENCY)),
  variant(
    '6.1.3.11/emergency-stops-nothing',
    'rejects the offer of a secondary context',
    ({ sessions }) => patch(sessions.secondary, 'objection', () => SM_CAUSE.insufficientResources),
    WITH_EMERGENCY,
  ),
];
