import { CLASSMARK_2 } from '../../../ms/station/equipment';
import { laiOf, plmnOf } from '../../../support/l3';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, hollow, onReceive, onSend, Seed, variant, withoutTimer } from '../toolkit';
import {
  afterFailure,
  afterMove,
  always,
  detachesImsi,
  neverAnswersPaging,
  neverDetachesImsi,
  REJECT,
  REQUEST,
  sendsTypeAs,
} from './toolkit';

/** The MS selects no cell when its forbidden lists are emptied, so that shows only when it next moves. */
const forgetsAreasAtNextCell: Seed = (ms) => {
  let empty: (() => void) | undefined;
  patch(ms, 'startTimer', (start, name, expire, value) =>
    start(name, name === 'forbidden-areas' ? () => void (empty = expire) : expire, value),
  );
  patch(ms, 'moveTo', (moveTo, cell) => {
    empty?.();
    empty = undefined;
    moveTo(cell);
  });
};

/** The MS takes two location areas for the same one if this part of them is. */
const comparesOnly =
  (part: (lai: string) => string): Seed =>
  (ms) =>
    patch(
      ms.locationUpdate,
      'isAreaUpdated',
      () => ms.sim.updateStatus === 'U1' && part(ms.sim.lai ?? '') === part(laiOf(ms.cell.rai)),
    );

const remembersAreas = (most: number): Seed =>
  afterFailure(({ selection: { forbiddenLais } }) => {
    for (const lai of [...forbiddenLais].slice(0, -most)) forbiddenLais.delete(lai);
  });

/** Has this much room in each list. Cause 12 fills one of them, and the causes 13 and 15 the other. */
const remembersInEachList =
  (most: number): Seed =>
  (ms) => {
    const regional = new Set<string>();
    onReceive(REJECT, (_, fields, proceed) => {
      if (fields.cause === 12) regional.add(laiOf(ms.cell.rai));
      proceed();
    })(ms);
    afterFailure(({ selection: { forbiddenLais } }) => {
      for (const isRegional of [true, false]) {
        const list = [...forbiddenLais].filter((lai) => regional.has(lai) === isRegional);
        for (const lai of list.slice(0, -most)) forbiddenLais.delete(lai);
      }
    })(ms);
  };

const overlooksFlagAtSimRemoval: Seed = (ms) =>
  patch(ms, 'removeSim', (removeSim) => {
    const { cell } = ms;
    ms.cell = { ...cell, att: true };
    removeSim();
    ms.cell = cell;
  });

/** Keeps the ATT flag that it saw when it last asked for an update. */
const keepsOldFlag: Seed = (ms) => {
  let att = false;
  onSend(REQUEST, () => {
    att = ms.cell.att;
    return {};
  })(ms);
  patch(ms, 'powerOff', (powerOff) => {
    const { cell } = ms;
    ms.cell = { ...cell, att };
    powerOff();
    ms.cell = cell;
  });
};

const neverAttachesImsi: Seed = (ms) =>
  patch(ms.locationUpdate, 'dueType', (dueType) => (dueType() === 'imsi-attach' ? undefined : dueType()));

const updatesAtPowerOn =
  (type: 'normal' | 'imsi-attach'): Seed =>
  (ms) =>
    patch(ms.locationUpdate, 'dueType', (dueType) => dueType() ?? (ms.mm.isAttached ? undefined : type));

/** IMSI detach (4.3.4), normal updating (4.4.1) and IMSI attach (4.4.3). */
export const ATTACH_AND_DETACH_FAULTS: readonly SeededFault[] = [
  fault('4.3.4/when-required', 'never detaches', neverDetachesImsi),
  fault('4.3.4/when-required', 'misses a flag that is set later', keepsOldFlag),
  fault('4.3.4/when-required', 'does not detach in a call', (ms) =>
    patch(ms.mm, 'isImsiDetachDue', (isDue) => isDue() && !ms.mm.hasConnection),
  ),
  fault(
    '4.3.4/not-when-not-required',
    'overlooks the flag',
    detachesImsi(({ cell }) => !cell.att),
  ),
  fault('4.3.4/not-when-not-required', 'misses a flag that is cleared later', keepsOldFlag),
  fault('4.3.4/not-when-not-required', 'overlooks the flag when the SIM is taken out', overlooksFlagAtSimRemoval),
  hollow('4.3.4/not-when-not-required', 'never detaches', neverDetachesImsi),
  fault(
    '4.3.4/not-during-update',
    'detaches',
    detachesImsi(({ mm }) => mm.state === 'location-updating-initiated'),
  ),
  hollow('4.3.4/not-during-update', 'never detaches', neverDetachesImsi),
  fault('4.3.4/inactive-afterwards', 'answers paging while it is off', (ms) =>
    patch(ms.mm, 'paged', (paged, identity) =>
      ms.isOn
        ? paged(identity)
        : ms.send('RR PAGING RESPONSE', { cksn: 'no-key', 'classmark-2': CLASSMARK_2, identity }),
    ),
  ),
  hollow('4.3.4/inactive-afterwards', 'never answers paging', neverAnswersPaging),

  fault(
    '4.4.1/normal-update',
    'calls it an IMSI attach where the flag is set',
    sendsTypeAs('normal', 'imsi-attach', ({ cell }) => cell.att),
  ),
  fault(
    '4.4.1/normal-update',
    'compares the LAC alone',
    comparesOnly((lai) => lai.slice(-4)),
  ),
  fault(
    '4.4.1/normal-update',
    'overlooks the MCC',
    comparesOnly((lai) => lai.slice(3)),
  ),
  fault(
    '4.4.1/normal-update',
    'compares one octet of the LAC',
    comparesOnly((lai) => plmnOf(lai) + lai.slice(-2)),
  ),
  fault(
    '4.4.1/only-when-due',
    'updates in every new cell',
    afterMove((ms, old) => void (old.id !== ms.cell.id && (ms.locationUpdate.due = 'normal'))),
  ),
  fault(
    '4.4.1/only-when-due',
    'attaches when the flag is set',
    afterMove((ms, old) => void (ms.cell.att && !old.att && (ms.mm.isAttached = false))),
  ),
  fault('4.4.1/ten-forbidden-areas', 'remembers nine', remembersAreas(9)),
  variant('4.4.1/ten-forbidden-areas', 'remembers just ten', remembersInEachList(10)),
  fault('4.4.1/ten-forbidden-areas', 'has ten places for both lists together', remembersAreas(10)),
  fault('4.4.1/forbidden-areas-expire', 'never empties the lists', withoutTimer('forbidden-areas', always)),
  variant('4.4.1/forbidden-areas-expire', 'tries again only in a new cell', forgetsAreasAtNextCell, { release: '9' }),

  fault('4.4.3/when-required', 'never attaches', neverAttachesImsi),
  fault('4.4.3/when-required', 'calls it a normal update', sendsTypeAs('imsi-attach', 'normal')),
  fault('4.4.3/not-when-not-required', 'overlooks the flag', updatesAtPowerOn('imsi-attach')),
  fault('4.4.3/not-when-not-required', 'makes a normal update', updatesAtPowerOn('normal')),
  fault(
    '4.4.3/otherwise-normal',
    'attaches in any area',
    sendsTypeAs(
      'normal',
      'imsi-attach',
      ({ cell, mm, sim }) => cell.att && !mm.isAttached && sim.updateStatus === 'U1',
    ),
  ),
  fault('4.4.3/otherwise-normal', 'overlooks the update status', (ms) =>
    patch(ms.locationUpdate, 'isAreaUpdated', () => ms.sim.lai === laiOf(ms.cell.rai)),
  ),
];
