import { ValueRecord } from '../../../../harness/values/value';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { drops, fault, hollow, ignores, onReceive, onSend, Seed, variant } from '../toolkit';
import {
  ACTIVATE,
  keepsContext,
  LATEST,
  leavesT3396Running,
  leavesTimerRunning,
  losesContexts,
  OFFER,
  onGivingUp,
  refusesQos,
  SECONDARY,
  staysPending,
  wrongRepeats,
} from './toolkit';

const [ACCEPT, REJECT] = ['ACTIVATE PDP CONTEXT ACCEPT', 'ACTIVATE PDP CONTEXT REJECT'];

const asksWith = (fields: ValueRecord): Seed => onSend(ACTIVATE, () => fields);

/** After an accept with one of these causes, the MS asks by itself for the type that it has not got. */
const asksForOtherType = (...causes: number[]): Seed =>
  onReceive(ACCEPT, ({ sessions }, { cause }, proceed) => {
    proceed();
    if (!causes.includes(Number(cause))) return;
    const { address, apn } = sessions.contexts[0].connection;
    sessions.activation.start(2, { type: address.type === 'ipv4' ? 'ipv6' : 'ipv4' }, apn, '000000');
  });

const turnsOffersDown: Seed = onReceive(OFFER, ({ sessions }, _, proceed) => {
  sessions.acceptsOffers = false;
  proceed();
});

/** Loses each request of its user but the first after an attach, which looks like a back-off. */
const asksOnlyOnce: Seed = (ms) => {
  let hasAsked = false;
  onReceive('ATTACH ACCEPT', (_, __, proceed) => {
    hasAsked = false;
    proceed();
  })(ms);
  patch(ms.sessions.activation, 'start', (start, ...request) => {
    if (!hasAsked) start(...request);
    hasAsked = true;
  });
};

export const ACTIVATION_FAULTS: readonly SeededFault[] = [
  fault('6.1.3.1/type-as-configured', 'always asks for IPv4', asksWith({ 'pdp-address': { type: 'ipv4' } })),
  fault('6.1.3.1/type-as-configured', 'always asks for IPv4v6', asksWith({ 'pdp-address': { type: 'ipv4v6' } })),
  fault('6.1.3.1/other-type-after-cause-52', 'asks for IPv4v6 again', asksWith({ 'pdp-address': { type: 'ipv4v6' } })),
  variant('6.1.3.1/other-type-after-cause-52', 'asks for the other type by itself', asksForOtherType(52)),

  fault('10.3.2/ms-own-context-flag', 'sets the flag', asksWith({ 'ti-flag': true })),

  fault('6.1.3.1.1/ms-nsapi-free', 'always asks for NSAPI 5', asksWith({ nsapi: 5 })),
  fault('6.1.3.1.1/ms-nsapi-free', 'chooses the NSAPI by the number of its contexts', ({ sessions }) =>
    patch(sessions, 'nsapisInUse', (inUse) => inUse().map((_, index) => 5 + index)),
  ),
  fault('6.1.3.1.1/ms-nsapi-free', 'takes the NSAPI of an unanswered request for free', ({ sessions }) =>
    patch(sessions, 'nsapisInUse', () =>
      sessions.contexts.filter(({ isActive }) => isActive).map(({ nsapi }) => nsapi),
    ),
  ),
  fault(
    '6.1.3.1.1/ms-traffic-class',
    'asks for streaming',
    asksWith({ qos: { 'traffic-class': 'streaming' } }),
    LATEST,
  ),
  variant(
    '6.1.3.1.1/ms-traffic-class',
    'asks for interactive',
    asksWith({ qos: { 'traffic-class': 'interactive' } }),
    LATEST,
  ),
  fault('6.1.3.1.1/ms-llc-sapi', 'assigns no LLC SAPI', asksWith({ 'llc-sapi': 0 })),
  fault('6.1.3.1.1/ms-llc-sapi', 'assigns an LLC SAPI that it cannot use', asksWith({ 'llc-sapi': 3 }), 'iu-only'),
  fault(
    '6.1.3.1.1/ms-llc-sapi',
    'assigns none to a secondary context',
    onSend(SECONDARY, () => ({ 'llc-sapi': 0 })),
  ),
  ...[ACTIVATE, SECONDARY].map((request) =>
    fault(
      '6.1.3.1.1/ms-llc-sapi',
      `assigns none in an ${request} in Iu mode`,
      onSend(request, (_, { cell }) => (cell.mode === 'iu' ? { 'llc-sapi': 0 } : {})),
    ),
  ),
  variant('6.1.3.1.1/ms-llc-sapi', 'asks for SAPI 11', asksWith({ 'llc-sapi': 11 }), 'mode-b'),
  fault('6.1.3.1.1/ms-accept-activates', 'leaves T3380 running', leavesTimerRunning(ACCEPT)),
  fault('6.1.3.1.1/ms-accept-activates', 'forgets the context', losesContexts(ACCEPT)),
  fault('6.1.3.1.1/ms-accept-activates', 'overlooks the accept', ignores(ACCEPT)),
  variant('6.1.3.1.1/ms-accept-activates', 'refuses the QoS', refusesQos(ACCEPT)),
  fault('6.1.3.1.1/ms-no-other-type', 'asks for IPv6 after cause 50', asksForOtherType(50)),
  fault('6.1.3.1.1/ms-no-other-type', 'asks for IPv4 after cause 51', asksForOtherType(51)),
  fault('6.1.3.1.1/ms-no-other-type', 'asks for both types again for its user', ({ sessions }) =>
    patch(sessions.activation, 'isRefusedType', () => false),
  ),

  fault('6.1.3.1.2/ms-offer-answered', 'ignores the offer', ignores(OFFER)),
  fault('6.1.3.1.2/ms-offer-answered', 'answers under a TI of its own', asksWith({ 'ti-flag': false })),
  variant('6.1.3.1.2/ms-offer-answered', 'turns the offer down', turnsOffersDown),
  fault('6.1.3.1.2/ms-request-as-offered', 'asks for a dynamic address', asksWith({ 'pdp-address': { type: 'ipv4' } })),
  fault(
    '6.1.3.1.2/ms-request-as-offered',
    'leaves the APN out',
    onSend(ACTIVATE, (fields) => (fields['ti-flag'] ? { apn: undefined } : {})),
  ),
  fault('6.1.3.1.2/ms-offer-stops-t3396', 'leaves T3396 running', leavesT3396Running(OFFER)),
  fault(
    '6.1.3.1.2/ms-offer-stops-t3396',
    'leaves the T3396 for no APN running',
    leavesT3396Running(OFFER, (apn) => !apn),
  ),
  variant('6.1.3.1.2/ms-offer-stops-t3396', 'turns the offer down', turnsOffersDown),

  fault('6.1.3.1.3.1/ms-reject-ends-activation', 'leaves T3380 running', leavesTimerRunning(REJECT)),
  fault('6.1.3.1.3.1/ms-reject-ends-activation', 'takes the context for active', keepsContext(REJECT)),
  fault('6.1.3.1.3.1/ms-reject-ends-activation', 'stays in PDP-ACTIVE-PENDING', staysPending(REJECT)),

  ...[
    '6.1.3.1.3.2/t3396-holds',
    '6.1.3.1.3.2/t3396-deactivated',
    '6.1.3.1.3.3/back-off-holds',
    '6.1.3.1.3.3/back-off-deactivated',
    '6.1.3.1.3.3/back-off-by-default',
    '6.1.3.1.3.3/apn-not-here',
    '6.1.3.4.2/t3396-holds',
    '6.1.3.4.2/t3396-deactivated',
  ].map((requirement) => hollow(requirement, 'asks only once after an attach', asksOnlyOnce, LATEST)),

  ...wrongRepeats('6.1.3.1.5/ms-t3380-repeats', 'T3380', 15),
  fault(
    '6.1.3.1.5/ms-t3380-repeats',
    'keeps the context',
    onGivingUp(ACTIVATE, () => {}),
  ),
  fault(
    '6.1.3.1.5/ms-t3380-repeats',
    'starts anew by itself',
    onGivingUp(ACTIVATE, ({ sessions }, context, giveUp) => {
      giveUp();
      sessions.activation.repeatLater(context);
    }),
  ),
  fault('6.1.3.1.5/ms-same-address-replaces', 'keeps the old contexts', (ms) =>
    patch(ms.sessions.activation, 'dropSame', () => {}),
  ),
  fault('6.1.3.1.5/ms-same-address-replaces', 'turns the offer down, and keeps the old contexts', ({ sessions }) =>
    patch(sessions.activation, 'offered', (_, transaction) =>
      sessions.send(transaction, 'REQUEST PDP CONTEXT ACTIVATION REJECT', { cause: 31 }),
    ),
  ),
  fault('6.1.3.1.5/ms-same-address-replaces', 'keeps the secondary context', ({ sessions }) =>
    patch(sessions.activation, 'dropSame', () =>
      sessions.drop(...sessions.contexts.filter(({ isDefault }) => isDefault)),
    ),
  ),
  fault(
    '6.1.3.1.5/ms-same-address-replaces',
    'does not go ahead',
    drops(ACTIVATE, ({ sessions }) => sessions.acceptsOffers),
  ),
];
