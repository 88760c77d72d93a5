// Faults in just one of the messages, states or modes that a paragraph of 4.7.1 or 4.7.2 names.
import { ValueRecord } from '../../../../harness/values/value';
import { localTlli } from '../../../ms/gmm/tlli';
import { Mobile } from '../../../ms/station/mobile';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import {
  afterAccept,
  ATTACH,
  COMBINED_ATTACH,
  COMBINED_UPDATE,
  fault,
  later,
  misreads,
  onAccept,
  onReceive,
  onRequest,
  Procedure,
  reads,
  restoring,
  Seed,
  UPDATE,
  When,
} from '../toolkit';
import { after, keepsRunning, withChange } from './toolkit';

const PROCEDURES = [
  ['an attach', ATTACH],
  ['an update', UPDATE],
] as const;

const isInIuMode: When = ({ cell }) => cell.mode === 'iu';

const withLocalTlli =
  (message: string): Seed =>
  (ms) =>
    patch(ms, 'send', (send, name, fields, params, domain) =>
      send(name, fields, name === message && ms.sim.ptmsi ? { tlli: localTlli(ms.sim.ptmsi) } : params, domain),
    );

/** Once the accept has replaced a P-TMSI, `act` gets the old one. */
const afterNewPtmsi = (procedure: Procedure, act: (ms: Mobile, old: string) => void): Seed =>
  onAccept(procedure, (ms, _, proceed) => {
    const old = ms.sim.ptmsi;
    proceed();
    if (old && old !== ms.sim.ptmsi) act(ms, old);
  });

const alsoAnswersTo = ({ paging }: Mobile, old: string): void =>
  patch(paging, 'isOwn', (isOwn, ptmsi) => ptmsi === old || isOwn(ptmsi));

const IDENTITIES: readonly SeededFault[] = [
  fault('4.7.1.3/deleted-at-own-detach', 'keeps it at power-off', (ms) =>
    patch(ms, 'powerOff', (powerOff) => {
      const { ptmsiSignature } = ms.sim;
      powerOff();
      ms.sim.ptmsiSignature = ptmsiSignature;
    }),
  ),
  fault(
    '4.7.1.3/deleted-at-own-detach',
    'keeps it at a detach of the CS domain alone',
    onReceive('DETACH ACCEPT', restoring('sim', 'ptmsiSignature'), ({ wishes }) => wishes.ps),
  ),
  fault(
    '4.7.1.3/kept-at-network-detach',
    'erases it at cause 2',
    after('DETACH REQUEST', ({ sim }, { cause }) => cause === 2 && (sim.ptmsiSignature = undefined)),
  ),
  ...['attach', 'update'].map((name) =>
    fault(
      `4.7.1.4.1/foreign-in-${name}`,
      'answers a challenge with the local one',
      withLocalTlli('AUTHENTICATION AND CIPHERING RESPONSE'),
    ),
  ),
  fault(
    '4.7.1.4.1/local-after-accept',
    'stays with the old P-TMSI after an update',
    afterNewPtmsi(UPDATE, ({ packetLink }, old) => patch(packetLink, 'tlli', () => localTlli(old))),
  ),
  fault('4.7.1.4.1/random', 'draws another for a cell update', ({ packetLink, air }) =>
    patch(packetLink, 'sendCellUpdate', () => air.signal('llc', 'cell-update', { tlli: '78000001' })),
  ),
  ...PROCEDURES.flatMap(([name, procedure]) => [
    fault(
      '4.7.1.5.1/both-valid',
      `drops the old one at ${name}`,
      afterNewPtmsi(procedure, ({ paging }) => paging.clear()),
    ),
    fault('4.7.1.5.1/old-one-ends', `keeps the one from before ${name}`, afterNewPtmsi(procedure, alsoAnswersTo)),
  ]),
  fault('4.7.1.5.2/new-one-alone', 'keeps the one from before an attach', afterNewPtmsi(ATTACH, alsoAnswersTo)),
];

const overlooksModeWhileUpdating: Seed = (ms) =>
  patch(ms.coordinator, 'routingAreaChanged', (changed, old) =>
    changed(ms.gmm.isBusy && old.mode !== ms.cell.mode ? { ...old, nmo: ms.cell.nmo } : old),
  );

const hasLeftCs: When = ({ wishes }) => !wishes.cs;

const waitsForNewConnection: Seed = (ms) =>
  patch(ms.service, 'start', (start, type) => {
    if (type === 'data' && ms.packetLink.connection === 'open') ms.packetLink.abort();
    start(type);
  });

const CONNECTIONS: readonly SeededFault[] = [
  ...['iu-to-a-gb', 'a-gb-to-iu'].map((way) =>
    fault(`4.7.1.6/${way}`, 'makes no location update if an update is under way', overlooksModeWhileUpdating),
  ),
  fault(
    '4.7.1.8/chosen-plmn-forbidden',
    'forbids the common PLMN too in Iu mode',
    (ms) =>
      patch(
        ms.selection,
        'allowsGprs',
        (allows) => allows() && !(isInIuMode(ms) && ms.selection.plmnsForbiddenForGprs.size > 0),
      ),
    'mm-options',
  ),
  fault(
    '4.7.1.7/active-updates',
    'looks only at the system that it has left',
    (ms) =>
      patch(ms.intersystem, 'cellChanged', (changed, old) => {
        if (old.mode !== 'iu' || ms.packetLink.connection !== 'none') changed(old);
      }),
    'r19',
  ),
  ...['active-updates', 'update-goes-first', 'paged'].map((name) =>
    fault(
      `4.7.1.7/${name}`,
      'makes a normal update in mode I of A/Gb mode',
      onRequest(COMBINED_UPDATE, (_, ms) =>
        !isInIuMode(ms) && ms.update.isAreaUpdated() ? { 'update-type': 'normal' } : {},
      ),
    ),
  ),
  ...[COMBINED_ATTACH, COMBINED_UPDATE].map((procedure) =>
    fault(
      '4.7.1.9/no-follow-on',
      `keeps the connection after a combined ${procedure.accept}`,
      afterAccept(procedure, ({ timers }) => timers.stop('T3340')),
    ),
  ),
  fault(
    '4.7.1.9/new-connection',
    'uses the old one after an update',
    reads(UPDATE, () => ({ 'follow-on-proceed': true })),
  ),
  ...['bearer', 'sm', 'detach'].map((name) =>
    fault(
      `4.7.1.9/stopped-by-${name}`,
      'lets the T3340 of an IMSI detach run on',
      keepsRunning('T3340', 'stop', hasLeftCs),
      'r19',
    ),
  ),
  ...['bearer', 'sm'].map((name) =>
    fault(`4.7.1.9/stopped-by-${name}`, 'asks for a new connection for emergency data', waitsForNewConnection, 'mtc'),
  ),
  fault('4.7.2.3/periodic-when-idle', 'starts no T3312 after its own release', ({ packetLink, timers }) =>
    patch(packetLink, 'abort', (abort) => {
      abort();
      timers.stop('T3312');
    }),
  ),
  fault(
    '4.7.2.4/ignored',
    'obeys it in the accept of an attach',
    afterAccept(ATTACH, (ms, fields) => fields['force-to-standby'] && ms.packetLink.released()),
  ),
  fault('4.7.2.5/at-once', 'waits for as long as T3311', (ms) =>
    patch(ms.update, 'trigger', (trigger, reason) =>
      reason === 're-establishment' ? later(ms, 15_000, () => trigger(reason)) : trigger(reason),
    ),
  ),
  fault('4.7.2.5/made-in-a-gb-mode', 'forgets the update at the change', ({ intersystem, update }) =>
    patch(intersystem, 'cellChanged', (changed, old) => {
      if (old.psBarred) update.forgetTriggers();
      changed(old);
    }),
  ),
];

/** Takes one value of an element for another. */
const takes = (procedure: Procedure, field: string, given: string, taken?: string, when: When = () => true): Seed =>
  reads(procedure, (fields, ms): ValueRecord => (fields[field] === given && when(ms) ? { [field]: taken } : {}));

const T3312_OFF = [
  ['deactivated', 'deactivated'],
  ['zero', '0s'],
] as const;

const TIMERS: readonly SeededFault[] = [
  fault('4.7.2.1/negotiated-value', 'overlooks zero in an attach', takes(ATTACH, 'ready-timer', '0s')),
  fault(
    '4.7.2.1/negotiated-value',
    'starts no T3312 if the value stays at zero',
    afterAccept(UPDATE, (ms, fields) => {
      if (fields['ready-timer'] === '0s' && ms.update.type === 'periodic') ms.timers.stop('T3312');
    }),
  ),
  fault('4.7.2.1/deactivated', 'overlooks it in an attach', takes(ATTACH, 'ready-timer', 'deactivated')),
  ...['DETACH ACCEPT', 'ROUTING AREA UPDATE REJECT'].map((message) =>
    fault('4.7.2.1/force-to-standby', `overlooks it in a ${message}`, misreads(message, { 'force-to-standby': false })),
  ),
  fault('4.7.2.1/initial-cell-update', 'makes one only with cell notification', ({ packetLink }) =>
    patch(packetLink, 'applyReadyTimer', (apply, accept) => void (packetLink.usesNullFrame && apply(accept))),
  ),
  fault('4.7.2.1/cell-update', 'makes one in a new routing area with the timer deactivated', (ms) =>
    patch(ms.coordinator, 'routingAreaChanged', (changed, old) => {
      if (ms.packetLink.isAlwaysReady()) ms.packetLink.sendCellUpdate();
      changed(old);
    }),
  ),
  fault(
    '4.7.2.1.2/value-stored',
    'stores only that the timer is deactivated',
    takes(ATTACH, 'ready-timer', '2s', undefined, isInIuMode),
    'r19',
  ),
  ...T3312_OFF.flatMap(([name, value]) => [
    fault(`4.7.2.2/${name}`, 'runs the default after an attach', takes(ATTACH, 't3312', value, '54min')),
    fault(
      `4.7.2.2/${name}`,
      'runs the default after an update in Iu mode',
      takes(UPDATE, 't3312', value, '54min', isInIuMode),
    ),
  ]),
  fault(
    '4.7.2.2/unprotected-value',
    'trusts the first value',
    (ms) => patch(ms.gmm, 'trustsT3312', (trusts, givenMs) => ms.emergency.isAttached || trusts(givenMs)),
    'mtc',
  ),
  fault('4.7.2.2/t3312', 'makes a combined update in mode I', (ms) =>
    patch(ms.update, 'start', (start, type) => start(type === 'periodic' && ms.cell.nmo === 1 ? 'combined' : type)),
  ),
  fault(
    '4.7.2.2/delayed-by-call',
    'makes no location update in a cell without GPRS',
    (ms) => patch(ms.coordinator, 'reviewCs', (review) => void (ms.cell.noGprs || review())),
    'mode-b',
  ),
  fault('4.7.2.6/made-in-standby', 'makes no cell update while it is READY', ({ packetLink }) =>
    patch(packetLink, 'sendCellUpdate', (send) => void (packetLink.isReady() || send())),
  ),
  ...PROCEDURES.map(([name, procedure]) =>
    fault(
      '4.7.2.7/default-after-accept',
      `keeps the value at ${name}`,
      onAccept(procedure, restoring('gmm', 't3302Ms')),
      'r19',
    ),
  ),
  ...PROCEDURES.map(([name, procedure]) =>
    fault(
      '4.7.2.7/protected-in-iu-mode',
      `overlooks the value in the accept of ${name}`,
      onAccept(procedure, restoring('gmm', 't3302Ms')),
      'r19',
    ),
  ),
  fault('4.7.2.7/kept-by-periodic-accept', 'goes back to the default', withChange('18.8.0', false), 'r19'),
  fault(
    '4.7.2.7/default-in-new-plmn',
    'keeps the value',
    ({ gmm }) => patch(gmm, 'forgetT3302OfOtherPlmn', () => {}),
    'r19',
  ),
  ...[false, true].map((distrusts) =>
    fault(
      '4.7.2.7/protected-in-iu-mode',
      distrusts ? 'takes no value' : 'takes any value',
      ({ gmm }) => patch(gmm, 'distrustsT3302InIuMode', () => distrusts),
      'r19',
    ),
  ),
  fault(
    '4.7.2.8/value-of-attach',
    'runs the T3324 that it asked for in Iu mode',
    reads(ATTACH, (_, ms) => (isInIuMode(ms) ? { t3324: '30s' } : {})),
    'mtc',
  ),
  fault(
    '4.7.2.8/deactivated-by-failure',
    'keeps T3324',
    ({ powerSaving }) => patch(powerSaving, 'attemptStarted', () => {}),
    'mtc',
  ),
  fault(
    '4.7.2.12/restriction',
    'does not offer it in an attach',
    onRequest(ATTACH, (_, { equipment }) => ({
      'network-capability': `${equipment.networkCapability.slice(0, -2)}00`,
    })),
    'ec-gsm',
  ),
];

export const GMM_RULE_FAULTS: readonly SeededFault[] = [...IDENTITIES, ...CONNECTIONS, ...TIMERS];
