import { ValueRecord } from '../../../../harness/values/value';
import { Mobile } from '../../../ms/station/mobile';
import { plmnOf } from '../../../support/l3';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import {
  fault,
  hollow,
  LOCATION_UPDATE,
  lostAtPowerOff,
  onAccept,
  overlooks,
  Procedure,
  reads,
  restoring,
  Seed,
  UPDATE,
  variant,
  whileAccepting,
} from '../toolkit';
import { Breach, inEveryAccept, inNormalAccepts } from './accepts';

const listOf = (fields: ValueRecord): string[] | undefined => fields['equivalent-plmns'] as string[] | undefined;

const storesAs = (p: Procedure, build: (received: string[], ms: Mobile, old: string[]) => string[]): Seed =>
  onAccept(p, (ms, fields, proceed) => {
    const [old, received] = [ms.selection.equivalentPlmns, listOf(fields)];
    proceed();
    if (received) ms.selection.equivalentPlmns = build(received, ms, old);
  });

const readsAs = (p: Procedure, change: (received: string[]) => string[]): Seed =>
  reads(p, (fields) => {
    const received = listOf(fields);
    return { 'equivalent-plmns': received && change(received) };
  });

const leavesOutGprsBans = (p: Procedure, does: boolean): Seed =>
  whileAccepting(p, (ms, isActive) =>
    patch(ms.selection, 'leavesOutPlmnsForbiddenForGprs', (usual, acceptOf) => (isActive() ? does : usual(acceptOf))),
  );

const allowed = (list: string[], ms: Mobile): string[] => list.filter((plmn) => !ms.sim.forbiddenPlmns.includes(plmn));
const homePlmn = ({ sim }: Mobile): string => `${sim.imsi.slice(0, 3)}-${sim.imsi.slice(3, 5)}`;
const keepsOldList = restoring('selection', 'equivalentPlmns', (fields) => !listOf(fields));
const neverStores: Seed = (ms) => patch(ms.selection, 'storeEquivalentPlmns', () => {});

const registersAnywhere: Seed = (ms) => patch(ms.selection, 'areEquivalent', () => true);

const breaches = (p: Procedure): Breach[] => [
  [
    'eplmn-accept-taken',
    'drops an accept with a list',
    onAccept(p, (_, fields, proceed) => listOf(fields) ?? proceed()),
  ],
  ['eplmn-stored', 'overlooks the list', overlooks(p, 'equivalent-plmns')],
  ['eplmn-stored', 'cuts an MNC to two digits', readsAs(p, (list) => list.map((plmn) => plmn.slice(0, 6)))],
  ['eplmn-stored', 'skips the first of five', readsAs(p, (list) => list.slice(-4))],
  ['eplmn-stored', 'has room for five', readsAs(p, (list) => list.slice(0, 5))],
  ['eplmn-stored', 'leaves out PLMNs forbidden for GPRS in Release 10', leavesOutGprsBans(p, true)],
  [
    'eplmn-stored',
    'leaves out PLMNs forbidden for GPRS with no S1 mode',
    leavesOutGprsBans(p, true),
    { profile: 'mode-b', release: '13' },
  ],
  ['eplmn-minus-forbidden', 'stores forbidden PLMNs too', storesAs(p, (list, ms) => [...list, plmnOf(ms.cell.rai)])],
  ['eplmn-minus-forbidden-for-gprs', 'stores them with S1 mode', leavesOutGprsBans(p, false), 'r19'],
  ['eplmn-plus-sender', 'leaves the sender out', storesAs(p, allowed)],
  ['eplmn-plus-sender', 'adds its home PLMN instead', storesAs(p, (list, ms) => [...allowed(list, ms), homePlmn(ms)])],
  [
    'eplmn-replaced',
    'adds to the old list',
    storesAs(p, (_, ms, old) => [...new Set([...old, ...ms.selection.equivalentPlmns])]),
  ],
  ['eplmn-deleted', 'keeps the old list', onAccept(p, keepsOldList)],
  ['eplmn-survives-off', 'loses the list at power-off', lostAtPowerOff(p, (ms) => (ms.selection.equivalentPlmns = []))],
];

/** The list is stored whole, and selection looks at it before the forbidden PLMNs. */
const liftsBanByList =
  (p: Procedure): Seed =>
  (ms) => {
    storesAs(p, (list) => [...list, plmnOf(ms.cell.rai)])(ms);
    patch(
      ms.selection,
      'allowsCell',
      (allows) => ms.selection.equivalentPlmns.includes(plmnOf(ms.cell.rai)) || allows(),
    );
  };

const gprsBreaches = (p: Procedure): Breach[] => [
  [
    'eplmn-minus-forbidden-for-gprs',
    'stores them in Release 11',
    leavesOutGprsBans(p, false),
    { profile: 'mode-b', release: '11' },
  ],
  [
    'eplmn-minus-forbidden-for-gprs',
    'stores them in mode C',
    leavesOutGprsBans(p, false),
    { profile: 'mode-c', release: '13' },
  ],
];

export const EQUIVALENT_PLMN_FAULTS: readonly SeededFault[] = [
  ...inEveryAccept(breaches),
  ...inNormalAccepts((p) => [
    ['eplmn-minus-forbidden', 'uses a forbidden PLMN of the list', liftsBanByList(p)],
    ...(p === LOCATION_UPDATE ? [] : gprsBreaches(p)),
  ]),
  fault(
    '4.7.5.1.3/eplmn-deleted',
    'keeps the old list at a periodic update',
    onAccept(UPDATE, (ms, fields, proceed) =>
      ms.update.type === 'periodic' ? keepsOldList(ms, fields, proceed) : proceed(),
    ),
  ),
  ...inNormalAccepts(
    () => [
      ['eplmn-deleted', 'never stores a list', neverStores],
      ['eplmn-replaced', 'never stores a list', neverStores],
      ['eplmn-minus-forbidden-for-gprs', 'never stores a list', neverStores, 'r19'],
      ['eplmn-survives-off', 'registers anywhere in manual mode', registersAnywhere],
      ['eplmn-deleted', 'registers anywhere in manual mode', registersAnywhere],
    ],
    hollow,
  ),
  ...inNormalAccepts(
    (p) => [
      ['eplmn-stored', 'has room for five in Release 5', readsAs(p, (list) => list.slice(0, 5)), { release: '5' }],
    ],
    variant,
  ),
  fault('4.1.1.9/erased-at-sim-removal', 'keeps them', (ms) =>
    patch(ms, 'removeSim', (removeSim) => {
      const { equivalentPlmns } = ms.selection;
      removeSim();
      ms.selection.equivalentPlmns = equivalentPlmns;
    }),
  ),
  hollow('4.1.1.9/erased-at-sim-removal', 'never stores a list', neverStores),
];
