import { ValueRecord } from '../../../../harness/values/value';
import { Tft } from '../../../ms/sm/fields';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, onReceive, onSend, Seed, variant } from '../toolkit';
import {
  both,
  keepsContext,
  LATEST,
  leavesT3396Running,
  leavesTimerRunning,
  losesContexts,
  onGivingUp,
  refusesQos,
  staysPending,
  SECONDARY,
  SECONDARY_OFFER,
  tolerant,
  wrongRepeats,
  wrongCause,
} from './toolkit';

const [ACCEPT, REJECT] = ['ACTIVATE SECONDARY PDP CONTEXT ACCEPT', 'ACTIVATE SECONDARY PDP CONTEXT REJECT'];
const OFFER_REJECT = `${SECONDARY_OFFER} REJECT`;

const asksWith = (fields: ValueRecord): Seed => onSend(SECONDARY, () => fields);
const withFilters = (change: (filters: Tft['filters']) => ValueRecord[]): Seed =>
  onSend(SECONDARY, ({ tft }) => ({ tft: { operation: 'create', filters: change((tft as Tft).filters) } }));

const overlooks =
  (cause: number): Seed =>
  ({ sessions }) =>
    patch(sessions.secondary, 'objection', (objection, ...rest) =>
      objection(...rest) === cause ? undefined : objection(...rest),
    );

const endsNoOther: Seed = ({ sessions }) => patch(sessions.deactivation, 'endDisplaced', () => {});

const TFT_CAUSES = { 'tft-semantics': 41, 'tft-syntax': 42, 'filter-semantics': 44, 'filter-syntax': 45 };

export const SECONDARY_FAULTS: readonly SeededFault[] = [
  fault('6.1.3.2.1/ms-request-contents', 'reuses the NSAPI of the linked context', asksWith({ nsapi: 5 })),
  fault(
    '6.1.3.2.1/ms-request-contents',
    'links to its own TI',
    onSend(SECONDARY, ({ ti }) => ({ 'linked-ti': { ti } })),
  ),
  fault('6.1.3.2.1/ms-request-contents', 'always links to the first context', asksWith({ 'linked-ti': { ti: 0 } })),
  fault('6.1.3.2.1/ms-request-contents', 'always asks for NSAPI 6', asksWith({ nsapi: 6 })),
  fault('6.1.3.2.1/ms-request-contents', 'leaves the TFT out', asksWith({ tft: undefined })),
  fault(
    '6.1.3.2.1/ms-filters-have-direction',
    'gives no direction',
    withFilters((filters) => filters.map((filter) => ({ ...filter, direction: 'pre-release-7' }))),
    LATEST,
  ),
  fault('6.1.3.2.1/ms-accept-activates', 'leaves T3380 running', leavesTimerRunning(ACCEPT)),
  fault('6.1.3.2.1/ms-accept-activates', 'forgets the context', losesContexts(ACCEPT)),
  variant('6.1.3.2.1/ms-accept-activates', 'refuses the QoS', refusesQos(ACCEPT)),
  fault('6.1.3.2.2.1/ms-reject-ends-activation', 'leaves T3380 running', leavesTimerRunning(REJECT)),
  fault('6.1.3.2.2.1/ms-reject-ends-activation', 'takes the context for active', keepsContext(REJECT)),
  fault('6.1.3.2.2.1/ms-reject-ends-activation', 'stays in PDP-ACTIVE-PENDING', staysPending(REJECT)),
  fault('6.1.3.2.2.1/ms-reject-ends-activation', 'forgets the linked context too', losesContexts(REJECT)),

  fault('6.1.3.2.1a/ms-request-as-offered', 'asks for the subscribed QoS', asksWith({ qos: '000000' }), LATEST),
  fault(
    '6.1.3.2.1a/ms-request-as-offered',
    'asks for the QoS of the linked context',
    asksWith({ qos: '23621f73964040744bffff' }),
    LATEST,
  ),
  fault(
    '6.1.3.2.1a/ms-request-as-offered',
    'gives back one packet filter',
    withFilters(([first]) => [first]),
    LATEST,
  ),
  fault('6.1.3.2.1a/ms-request-as-offered', 'links to another TI', asksWith({ 'linked-ti': { ti: 3 } }), LATEST),
  fault(
    '6.1.3.2.1a/ms-request-as-offered',
    'always links to the first context',
    asksWith({ 'linked-ti': { ti: 0 } }),
    LATEST,
  ),
  fault(
    '6.1.3.2.1a/ms-control-mode-kept',
    'takes the mode from the offer',
    onReceive(SECONDARY_OFFER, ({ sessions }, fields, proceed) => {
      proceed();
      if (fields['protocol-options']) sessions.contexts[0].connection.isControlShared = false;
    }),
    LATEST,
  ),
  fault('6.1.3.2.1a/ms-offer-stops-t3396', 'leaves T3396 running', leavesT3396Running(SECONDARY_OFFER), LATEST),
  fault(
    '6.1.3.2.1a/ms-offer-stops-t3396',
    'leaves the T3396 for no APN running',
    leavesT3396Running(SECONDARY_OFFER, (apn) => !apn),
    LATEST,
  ),
  variant(
    '6.1.3.2.1a/ms-offer-stops-t3396',
    'turns the offer down',
    (ms) => patch(ms.sessions.secondary, 'objection', () => 26),
    LATEST,
  ),

  ...wrongRepeats('6.1.3.2.3/ms-t3380-repeats', 'T3380', 8),
  fault(
    '6.1.3.2.3/ms-t3380-repeats',
    'keeps the context',
    onGivingUp(SECONDARY, () => {}),
  ),
  fault('6.1.3.2.3/ms-unknown-linked-ti', 'gives another cause', wrongCause(OFFER_REJECT, 43), LATEST),
  fault('6.1.3.2.3/ms-no-tft', 'gives another cause', wrongCause(OFFER_REJECT, 41), LATEST),
  fault('6.1.3.2.3/ms-no-tft', 'keeps two contexts with no TFT', both(tolerant, endsNoOther), LATEST),
  variant('6.1.3.2.3/ms-no-tft', 'takes the offer and ends the older context', tolerant, LATEST),
  ...Object.entries(TFT_CAUSES).flatMap(([name, cause]) => [
    fault(`6.1.3.2.3/ms-${name}`, 'takes the offer up', overlooks(cause), LATEST),
    fault(`6.1.3.2.3/ms-${name}`, 'gives another cause', wrongCause(OFFER_REJECT, cause), LATEST),
  ]),
  fault('6.1.3.2.3/ms-same-precedence', 'keeps the older context', endsNoOther, LATEST),
];
