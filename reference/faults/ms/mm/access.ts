// When an MS may access the network and believe it: barring, integrity protection, shared cells and closed groups.
import { Purpose } from '../../../ms/mm/access-control';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { afterMove, OPTIONS, REJECT, REQUEST, takesCauseFor } from './toolkit';
import { fault, onReceive, onSend, Seed, variant } from '../toolkit';

const overlooksBarring =
  (domain: 'cs' | 'ps', purpose: Purpose): Seed =>
  ({ mm }) =>
    patch(mm.access, 'isBarred', (isBarred, of, why) => isBarred(of, why) && (of !== domain || why !== purpose));

const overlooksEab: Seed = ({ mm }) => patch(mm.access, 'isBarredByEab', () => false);
const overlooksPpac: Seed = ({ mm }) => patch(mm.access, 'ppacBars', () => undefined);
const permitsNothingInPs: Seed = ({ mm }) =>
  patch(
    mm.access,
    'isBarred',
    (isBarred, of, why) => isBarred(of, why) || (of === 'ps' && mm.access.isClassBarred(of)),
  );
const overlooksClass = afterMove((ms) => (ms.cell = { ...ms.cell, classBarred: false }));

const barsBothDomains: Seed = ({ mm }) =>
  patch(mm.access, 'isClassBarred', (isBarred) => isBarred('cs') || isBarred('ps'));

const BARRING: SeededFault[] = [
  fault('4.1.1.2.2/unbarred-domain-goes-on', 'takes both domains for barred', barsBothDomains),
  fault('4.1.1.5/registration-barred', 'updates its location', overlooksBarring('cs', 'registration')),
  fault('4.1.1.5/registration-barred', 'registers for GPRS', overlooksBarring('ps', 'registration')),
  fault('4.1.1.5/registration-barred', 'overlooks EAB', overlooksEab, 'mtc'),
  fault('4.1.1.5/decided-by-purpose', 'overlooks PPAC', overlooksPpac, OPTIONS),
  fault('4.1.1.5/decided-by-purpose', 'keeps the permission of PPAC from GMM', permitsNothingInPs, OPTIONS),
  fault(
    '4.1.1.5/still-barred-after-unbarring',
    'updates as soon as the CS domain is unbarred',
    afterMove((ms, old) => void (old.csBarred && !ms.cell.csBarred && ms.locationUpdate.start('normal'))),
  ),
  fault(
    '4.1.1.5/acdc-after-unbarring',
    'updates as soon as the domain is unbarred',
    afterMove((ms, old) => void (old.psBarred && !ms.cell.psBarred && ms.update.start('normal'))),
    'femto',
  ),
  fault('4.1.1.5/paging-response', 'answers when it is barred', overlooksBarring('cs', 'paging')),
  fault('4.1.1.5/paging-response', 'overlooks PPAC', overlooksPpac, OPTIONS),
  variant('4.1.1.5/paging-response', 'has no access class control', () => {}, { 'access-classes': false }),
  fault('4.1.1.5/call-barred', 'calls', overlooksBarring('cs', 'other')),
  fault('4.1.1.5/call-barred', 'overlooks its class', overlooksClass),
  fault('4.1.1.5/imsi-detach-barred', 'detaches', overlooksBarring('cs', 'other')),
  fault('4.1.1.5/context-barred', 'overlooks its class', overlooksClass),
];

const takesUnprotected =
  (name: string, isTaken = true): Seed =>
  ({ mm }) =>
    patch(mm.integrity, 'needsNoProtection', (needsNone, message) =>
      message.name === name ? isTaken : needsNone(message),
    );

const INTEGRITY: SeededFault[] = [
  ...[
    'LOCATION UPDATING ACCEPT',
    'TMSI REALLOCATION COMMAND',
    'ATTACH ACCEPT',
    'SETUP',
    'DEACTIVATE PDP CONTEXT REQUEST',
  ].map((name) => fault('4.1.1.1.1/unprotected-discarded', `takes ${name}`, takesUnprotected(name))),
  fault('4.1.1.1.1/service-accept-discarded', 'takes it', takesUnprotected('CM SERVICE ACCEPT')),
  ...['CM SERVICE ACCEPT', 'CONNECT', 'AUTHENTICATION REQUEST', 'GMM IDENTITY REQUEST'].map((name) =>
    fault('4.1.1.1.1/exceptions', `discards ${name}`, takesUnprotected(name, false)),
  ),
];

const namesNoPlmn = (message: string): Seed => onSend(message, () => ({ 'skip-indicator': 0 }));

const bansCommonPlmn: Seed = (ms) =>
  patch(ms.selection, 'forbid', (forbid, what) => {
    const { cell } = ms;
    ms.cell = { ...cell, rai: cell.rai.replace(/^\d+-\d+/, (plmn) => cell.commonPlmn ?? plmn) };
    forbid(what);
    ms.cell = cell;
  });

const SHARING: SeededFault[] = [
  fault(
    '4.4.1/shared-area',
    'always takes the common PLMN',
    ({ mm }) => patch(mm.sharing, 'choose', (_, [common]) => common),
    OPTIONS,
  ),
  fault(
    '4.4.1/shared-area',
    'takes the common PLMN in Iu mode',
    (ms) => patch(ms.mm.sharing, 'choose', (choose, plmns) => (ms.cell.mode === 'iu' ? plmns[0] : choose(plmns))),
    OPTIONS,
  ),
  fault('4.4.1/chosen-plmn-named', 'names none', namesNoPlmn(REQUEST), OPTIONS),
  fault('4.5.1.1/chosen-plmn-named', 'names none', namesNoPlmn('CM SERVICE REQUEST'), OPTIONS),
  fault('4.5.1.6/chosen-plmn-named', 'names none', namesNoPlmn('CM RE-ESTABLISHMENT REQUEST'), OPTIONS),
  fault('4.3.4/chosen-plmn-named', 'names none', namesNoPlmn('IMSI DETACH INDICATION'), OPTIONS),
  fault('4.4.1/ban-on-what-was-chosen', 'forbids the common PLMN', bansCommonPlmn, OPTIONS),
  fault(
    '4.4.1/ban-on-what-was-chosen',
    'forbids no area',
    onReceive(REJECT, (_, fields, proceed) => proceed(fields.cause === 11 ? fields : { cause: 17 })),
    OPTIONS,
  ),
];

const keepsGroup: Seed = ({ csg }) => patch(csg, 'rejected', () => {});

const GROUPS: SeededFault[] = [
  fault(
    '4.4.4.6/csg-added',
    'forgets the group after the accept',
    ({ csg }) => patch(csg, 'accepted', () => csg.clear()),
    'femto',
  ),
  fault('4.4.4.7/csg-refused', 'keeps the group', keepsGroup, 'femto'),
  fault('4.4.4.7/csg-refused', 'takes it for any other cause', takesCauseFor(REJECT, 25, { cause: 17 }), 'femto'),
  ...['4.5.1.1', '4.5.1.6'].flatMap((clause) => [
    fault(`${clause}/csg-refused`, 'keeps the group', keepsGroup, 'femto'),
    fault(`${clause}/csg-refused`, 'believes an unprotected reject', takesUnprotected('CM SERVICE REJECT'), 'femto'),
  ]),
];

export const ACCESS_FAULTS: readonly SeededFault[] = [...BARRING, ...INTEGRITY, ...SHARING, ...GROUPS];
