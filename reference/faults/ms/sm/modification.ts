import { Tft } from '../../../ms/sm/fields';
import { PdpContext } from '../../../ms/sm/pdp-context';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { drops, fault, ignores, onReceive, Seed, variant } from '../toolkit';
import {
  both,
  DEACTIVATE,
  keepsContext,
  LATEST,
  leavesT3396Running,
  leavesTimerRunning,
  losesContexts,
  MODIFY,
  onGivingUp,
  refusesQos,
  tolerant,
  wrongRepeats,
  wrongCause,
} from './toolkit';

const [ACCEPT, REJECT] = ['MODIFY PDP CONTEXT ACCEPT', 'MODIFY PDP CONTEXT REJECT'];

type Case = (context: PdpContext, tft: Tft) => boolean;

const operationIs =
  (wanted: string): Case =>
  (_, { operation }) =>
    operation === wanted;

/** Answers with this cause, or with none accepts, where the case holds. */
const answers =
  (cause: number | undefined, holds: Case): Seed =>
  ({ sessions }) =>
    patch(sessions.modification, 'objection', (objection, context, tft) =>
      typeof tft === 'object' && holds(context, tft) ? cause : objection(context, tft),
    );

/** Goes by the mode of a modification for that message alone. */
const storesNoMode: Seed = ({ sessions }) =>
  patch(sessions.modification, 'requestedByNetwork', (requested, context, request) => {
    const { isControlShared } = context.connection;
    requested(context, request);
    context.connection.isControlShared = isControlShared;
  });

const overlooks =
  (cause: number): Seed =>
  ({ sessions }) =>
    patch(sessions.modification, 'objection', (objection, ...rest) =>
      objection(...rest) === cause ? undefined : objection(...rest),
    );

/** Accepts the operation, and leaves the TFT as it was. */
const doesNothing =
  (holds: Case): Seed =>
  ({ sessions }) =>
    patch(sessions.modification, 'resultOf', (resultOf, context, tft) =>
      holds(context, tft) ? context.filters : resultOf(context, tft),
    );

/** Keeps the old packet filters beside those that the operation brings. */
const keepsOldFilters =
  (holds: Case): Seed =>
  ({ sessions }) =>
    patch(sessions.modification, 'resultOf', (resultOf, context, tft) => [
      ...new Set([...(holds(context, tft) ? context.filters : []), ...resultOf(context, tft)]),
    ]);

const endsNoOther: Seed = ({ sessions }) => patch(sessions.deactivation, 'endDisplaced', () => {});
const hasNoTft: Case = ({ filters }, { operation }) => filters.length === 0 && operation !== 'create';
const namesMissingFilter: Case = ({ filters }, tft) =>
  tft.operation === 'delete-filters' && tft.filters.some(({ id }) => !filters.some(({ filter }) => filter.id === id));
const isPending = ({ sessions }: Parameters<Seed>[0]): boolean => sessions.contexts[0]?.state === 'modify-pending';

const takesModeFrom = (isShared: (options: unknown) => boolean): Seed =>
  onReceive(MODIFY, (_, fields, proceed) =>
    proceed({
      ...fields,
      'protocol-options': {
        options: [{ id: 'bearer-control', contents: isShared(fields['protocol-options']) ? '02' : '01' }],
      },
    }),
  );
const names = (options: unknown, mode: string): boolean =>
  JSON.stringify(options ?? '').includes(`"contents":"${mode}"`);

const TFT_FAULTS: readonly (readonly [name: string, does: string, seed: Seed])[] = [
  ['create-replaces', 'refuses a second TFT', answers(41, operationIs('create'))],
  ['create-replaces', 'keeps the old packet filter', keepsOldFilters(operationIs('create'))],
  ['no-tft-to-change', 'refuses the operation', answers(41, hasNoTft)],
  ['no-tft-to-change', 'accepts, and makes no TFT', doesNothing(hasNoTft)],
  ['own-filters-protected', 'lets the network delete its TFT', answers(undefined, operationIs('delete'))],
  [
    'own-filters-protected',
    'lets the network delete its packet filter',
    answers(undefined, operationIs('delete-filters')),
  ],
  [
    'own-filters-protected',
    'lets the network replace its packet filter',
    answers(undefined, operationIs('replace-filters')),
  ],
  [
    'own-filters-protected',
    'lets the network delete the TFT of a default context',
    answers(undefined, ({ isDefault }, { operation }) => isDefault && operation === 'delete'),
  ],
  ['secondary-without-tft', 'accepts, and keeps the TFT', both(tolerant, doesNothing(operationIs('delete')))],
  ['second-without-tft', 'keeps two contexts with no TFT', both(tolerant, endsNoOther)],
  ['second-without-tft', 'gives another cause', wrongCause(REJECT, 41)],
  ['secondary-without-tft', 'gives another cause', wrongCause(REJECT, 41)],
  ['default-emptied', 'refuses the deletion', answers(41, operationIs('delete-filters'))],
  ['default-emptied', 'keeps the packet filter', doesNothing(operationIs('delete-filters'))],
  ['default-emptied', 'keeps two contexts with no TFT', both(tolerant, endsNoOther)],
  ['secondary-emptied', 'keeps the context with no TFT', drops(DEACTIVATE)],
  ['replace-missing', 'refuses the replacement', answers(42, operationIs('replace-filters'))],
  ['replace-missing', 'does not add the packet filter', doesNothing(operationIs('replace-filters'))],
  [
    'replace-missing',
    'replaces the whole TFT',
    ({ sessions }) =>
      patch(sessions.modification, 'resultOf', (resultOf, context, tft) =>
        resultOf(context, tft.operation === 'replace-filters' ? { ...tft, operation: 'create' } : tft),
      ),
  ],
  ['delete-missing', 'refuses the deletion', answers(42, operationIs('delete-filters'))],
  ['delete-missing', 'deletes none of the other packet filters', doesNothing(namesMissingFilter)],
  ...Object.entries({ 'tft-syntax': 42, 'filter-semantics': 44, 'filter-syntax': 45 }).flatMap(([name, cause]) => [
    [name, 'accepts the modification', overlooks(cause)] as const,
    [name, 'gives another cause', wrongCause(REJECT, cause)] as const,
  ]),
  ['same-identifier-replaces', 'refuses the packet filter', answers(45, operationIs('add-filters'))],
  ['same-identifier-replaces', 'keeps the old packet filter', keepsOldFilters(operationIs('add-filters'))],
  ['same-precedence', 'keeps the older context', endsNoOther],
  ['same-precedence', 'refuses the packet filter', answers(45, operationIs('create'))],
];

export const MODIFICATION_FAULTS: readonly SeededFault[] = [
  fault('6.1.3.3.1/ms-modification-accepted', 'does not answer', drops(ACCEPT)),
  variant(
    '6.1.3.3.1/ms-modification-accepted',
    'refuses the QoS',
    onReceive(MODIFY, (ms, { ti }) => ms.send(DEACTIVATE, { ti, cause: 37 })),
  ),
  fault('6.1.3.3.1/ms-modification-stops-t3396', 'leaves T3396 running', leavesT3396Running(MODIFY)),
  fault(
    '6.1.3.3.1/ms-modification-stops-t3396',
    'leaves the T3396 for no APN running',
    leavesT3396Running(MODIFY, (apn) => !apn),
    LATEST,
  ),
  fault(
    '6.1.3.3.1/ms-control-mode-follows',
    'keeps the mode when no options come',
    takesModeFrom((options) => !options || names(options, '02')),
    LATEST,
  ),
  fault(
    '6.1.3.3.1/ms-control-mode-follows',
    'keeps the mode when the options name none',
    takesModeFrom((options) => Boolean(options) && !names(options, '01')),
    LATEST,
  ),
  fault(
    '6.1.3.3.1/ms-control-mode-follows',
    'never shares control again',
    onReceive(MODIFY, ({ sessions }, fields, proceed) =>
      proceed(sessions.contexts[0].connection.isControlShared ? fields : { ...fields, 'protocol-options': undefined }),
    ),
    LATEST,
  ),
  fault(
    '6.1.3.3.1/ms-control-mode-follows',
    'shares control again only for the modified context',
    ({ sessions }) => {
      let isFirstShared = true;
      patch(sessions.modification, 'requestedByNetwork', (requested, context, request) => {
        requested(context, request);
        if (context.isDefault) isFirstShared = context.connection.isControlShared;
      });
      patch(sessions.secondary, 'objection', (objection, ...rest) => (isFirstShared ? objection(...rest) : 48));
    },
    LATEST,
  ),
  fault('6.1.3.3.1/ms-control-mode-follows', 'stores no new mode', storesNoMode, LATEST),
  fault(
    '6.1.3.3.1/ms-control-mode-follows',
    'stores no new mode, and takes up offers in any',
    both(storesNoMode, ({ sessions }) =>
      patch(sessions.secondary, 'objection', (objection, ...rest) => {
        const cause = objection(...rest);
        return cause === 48 ? undefined : cause;
      }),
    ),
    LATEST,
  ),
  fault('6.1.3.3.1/ms-control-mode-follows', 'gives another cause', wrongCause(REJECT, 48), LATEST),
  ...['add-filters', 'delete-filters'].map((operation) =>
    fault(
      '6.1.3.3.1/ms-control-mode-follows',
      `allows ${operation} in any mode`,
      answers(undefined, operationIs(operation)),
      LATEST,
    ),
  ),

  fault('6.1.3.3.2/ms-accept-stops-t3381', 'leaves T3381 running', leavesTimerRunning(ACCEPT)),
  variant('6.1.3.3.2/ms-accept-stops-t3381', 'refuses the QoS', refusesQos(ACCEPT)),
  fault('6.1.3.3.3.1/ms-reject-keeps-context', 'leaves T3381 running', leavesTimerRunning(REJECT)),
  fault('6.1.3.3.3.1/ms-reject-keeps-context', 'forgets the context', losesContexts(REJECT)),
  fault(
    '6.1.3.3.3.1/ms-reject-keeps-context',
    'stays in PDP-MODIFY-PENDING',
    onReceive(REJECT, ({ sessions }, _, proceed) => {
      proceed();
      sessions.contexts[0].state = 'modify-pending';
    }),
  ),

  ...wrongRepeats('6.1.3.3.4/ms-t3381-repeats', 'T3381', 30),
  variant(
    '6.1.3.3.4/ms-t3381-repeats',
    'deactivates the context in the end',
    onGivingUp(MODIFY, ({ sessions }, context) => sessions.deactivation.start(context)),
  ),
  fault('6.1.3.3.4/ms-network-modification-wins', 'ignores the network', ignores(MODIFY, isPending)),
  fault('6.1.3.3.4/ms-network-modification-wins', 'goes on with its own', leavesTimerRunning(MODIFY)),
  fault('6.1.3.3.4/ms-deactivation-wins', 'ignores the network', ignores(DEACTIVATE, isPending)),
  fault('6.1.3.3.4/ms-deactivation-wins', 'goes on with its modification', leavesTimerRunning(DEACTIVATE)),
  fault('6.1.3.3.4/ms-deactivation-wins', 'keeps the context', keepsContext(DEACTIVATE)),

  ...TFT_FAULTS.map(([name, does, seed]) => fault(`6.1.3.3.4/ms-${name}`, does, seed, LATEST)),
  ...['second-without-tft', 'secondary-without-tft', 'default-emptied'].map((name) =>
    variant(`6.1.3.3.4/ms-${name}`, 'puts up with earlier networks', tolerant, LATEST),
  ),
  variant('6.1.3.3.4/ms-secondary-emptied', 'refuses the deletion', answers(41, operationIs('delete-filters')), LATEST),
];
