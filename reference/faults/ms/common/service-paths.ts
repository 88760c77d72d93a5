// Faults of the service request procedure that show on one of its paths alone: one reason, one cause or one state.
import { ServiceType } from '../../../ms/gmm/service-request';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { guarding, SERVICE, slips } from '../toolkit/slips';
import { atPowerOff, fault, misreads, onReceive, onSend, Seed, variant, When, withoutTimer } from '../toolkit';
import { after, sends, watchSecurityMode } from './toolkit';
import { staysBarredWithoutSim } from '../toolkit/stuck';

const isUpdating: When = ({ gmm }) => gmm.state === 'routing-area-updating-initiated';
const asksFor =
  (type: ServiceType): When =>
  ({ service }) =>
    service.pending?.type === type;

const asksAtPacket =
  (when: When): Seed =>
  (ms) =>
    patch(ms.userData, 'review', (review) => {
      if (ms.userData.waiting.length === 0 || !when(ms)) return review();
      ms.userData.dropWaiting();
      ms.send('SERVICE REQUEST', { 'service-type': 'data', cksn: ms.sim.gprsCksn, ptmsi: ms.sim.ptmsi ?? 'ffffffff' });
    });

const answersPaging =
  (when: When): Seed =>
  (ms) =>
    patch(ms.paging, 'byPtmsi', (paged, ptmsi) => {
      if (!when(ms)) return paged(ptmsi);
      ms.send('SERVICE REQUEST', { 'service-type': 'paging-response', cksn: ms.sim.gprsCksn, ptmsi });
    });

const holdsBack =
  (when: When): Seed =>
  (ms) =>
    patch(ms.service, 'mayStart', (may, type) => !when(ms) && may(type));

const startsNoT3319AtSecurityMode: Seed = (ms) => withoutTimer('T3319', watchSecurityMode(ms))(ms);

const actsDuringCall: Seed = (ms) => patch(ms.coordinator, 'postpone', (_, act) => act());

const keepsCopyOfTmsi: Seed = (ms) => {
  let { tmsi } = ms.sim;
  atPowerOff(() => (tmsi = undefined))(ms);
  onSend('LOCATION UPDATING REQUEST', () => (tmsi ? { identity: { tmsi } } : {}))(ms);
};

const keepsNormalService: Seed = (ms) => {
  patch(ms.coordinator, 'mayServePsUsers', () => true);
  patch(ms.packetLink, 'awaitRelease', () => {});
};

const keepsLaterContexts: Seed = ({ sessions }) =>
  patch(sessions, 'dropAll', () => sessions.drop(...sessions.contexts.slice(0, 1)));

const forgetsPlmn = atPowerOff(({ sim }) => (sim.forbiddenPlmns = []));
const abortsAnyCall: Seed = ({ mm }) => mm.abortConnection();
const startsNoT3212 = withoutTimer('T3212', () => true);
const tellsNobody: Seed = ({ emergency }) => patch(emergency, 'failed', () => {});

export const SERVICE_PATH_FAULTS: readonly SeededFault[] = [
  ...(['data', 'paging-response'] as const).map((type) =>
    fault(
      '4.7.13/service-type',
      `gives an old P-TMSI with the type ${type}`,
      sends('SERVICE REQUEST', { ptmsi: 'c0000001' }, asksFor(type)),
    ),
  ),
  fault('4.7.13/cm-request-held', 'asks for a bearer during an update', asksAtPacket(isUpdating)),
  variant('4.7.13/cm-request-held', 'asks during an update in Release 5', asksAtPacket(isUpdating), { release: '5' }),
  fault('4.7.13/cm-request-held', 'answers paging during an update', answersPaging(isUpdating)),
  fault(
    '4.7.13/data-awaits-release',
    'asks at once',
    asksAtPacket(({ packetLink }) => packetLink.connection === 'to-be-released'),
  ),
  fault('4.7.13.1/one-at-a-time', 'answers paging meanwhile', answersPaging(asksFor('signalling'))),
  fault(
    '4.7.13/counter-reset',
    'keeps the count after a combined attach',
    (ms) =>
      guarding(
        'service',
        'attempts',
        (count) => count > 0 || !ms.gmm.isCombining || ms.gmm.state === 'routing-area-updating-initiated',
      )(ms),
    'r19',
  ),

  fault(
    '4.7.13.3/completed-by-accept',
    'releases the connection at T3317',
    after('SERVICE ACCEPT', (ms) => ms.startTimer('T3317', () => ms.packetLink.abort()), asksFor('data')),
  ),
  fault('4.7.13.3/t3319', 'starts it only at SERVICE ACCEPT', startsNoT3319AtSecurityMode),
  fault('4.7.13.3/t3319', 'lets it run on at the release of the second bearer', ({ userData, sessions }) =>
    patch(userData, 'bearerReleased', (released, nsapi) => {
      if (nsapi === sessions.contexts[0]?.nsapi) released(nsapi);
    }),
  ),
  fault(
    '4.7.13.3/t3319-value',
    'takes a zero in an attach at its word',
    after('ATTACH ACCEPT', ({ service }, { t3319 }) => t3319 === '0s' && (service.t3319Ms = 1)),
  ),
  fault('4.7.13.3/context-status', 'heeds it only if it is empty', ({ sessions }) =>
    patch(sessions, 'keepOnly', (keepOnly, listed) => void (listed.length > 0 || keepOnly(listed))),
  ),

  ...slips([SERVICE], 'erases-cs', 12, 'uses its TMSI until power-off', keepsCopyOfTmsi),
  ...slips([SERVICE], 'erases-cs', 11, 'erases its TMSI during the call', actsDuringCall),
  ...slips([SERVICE], 'waits-for-call', 13, 'sets U3 during the call', actsDuringCall),
  ...slips([SERVICE], 'limited-service', 15, 'goes on asking for service', keepsNormalService),
  ...slips([SERVICE], 'forbids-plmn', 11, 'drops even a protected ban at power-off', forgetsPlmn, 'r19'),
  ...slips([SERVICE], 'bars-gprs', 7, 'stays barred when the SIM is put back', staysBarredWithoutSim('gmm'), 'r19'),
  ...slips([SERVICE], 'bars-sim', 3, 'stays out of CS when the SIM is put back', staysBarredWithoutSim('mm')),
  ...slips([SERVICE], 'aborts-call', 6, 'ends an emergency call too', abortsAnyCall),
  ...slips([SERVICE], 'mm-takes-over', 7, 'starts no T3212', startsNoT3212),
  ...slips([SERVICE], 'no-pdp-context', 40, 'ends the first context alone', keepsLaterContexts),
  fault(
    '4.7.13.4/implicitly-detached',
    'overlooks the cause in network operation mode I',
    misreads('SERVICE REJECT', { cause: 111 }, ({ cell }) => cell.nmo === 1),
  ),
  fault('4.7.13.4/other-causes', 'backs off for ever at a protected T3346 that is deactivated', (ms) => {
    const isProtected = watchSecurityMode(ms);
    onReceive('SERVICE REJECT', (_, fields, proceed) =>
      proceed(isProtected() && fields.t3346 === 'deactivated' ? { ...fields, t3346: '1h' } : fields),
    )(ms);
  }),
  fault(
    '4.7.13.4/unprotected-25-discarded',
    'acts on it in a CSG cell',
    ({ mm, csg }) => patch(mm.integrity, 'admits', (admits, message) => admits(message) || csg.isCsgCell),
    'femto',
  ),
  ...slips([SERVICE], '4.7.13.4a/rejected', 22, 'tells nobody', tellsNobody, 'mtc'),

  fault(
    '4.7.13.5/barred',
    'asks for a bearer all the same',
    asksAtPacket(({ cell }) => cell.classBarred === true),
    'mm-options',
  ),
  fault('4.7.13.5/lower-layer-failure', 'waits for T3317 after a release', (ms) =>
    patch(ms, 'psConnectionEnded', (ended, cause) => void ((cause === 'normal' && ms.service.pending) || ended(cause))),
  ),
  fault(
    '4.7.13.5/rerun-after-release',
    'gives up unless it had a PS signalling connection',
    ({ service }) =>
      patch(service, 'connectionLost', (lost, cause) => lost(service.pending?.hadConnection ? cause : 'failure')),
    'variant',
  ),
  fault(
    '4.7.13.5/t3325',
    'asks for a bearer meanwhile',
    asksAtPacket(({ timers }) => timers.isRunning('T3325')),
    'r19',
  ),
  fault(
    '4.7.13.5/t3325',
    'pauses though it has an emergency context',
    (ms) => {
      let unanswered = 0;
      patch(ms.service, 'timedOut', (timedOut) => {
        unanswered++;
        timedOut();
      });
      holdsBack(({ emergency }) => emergency.hasContext && unanswered >= 5)(ms);
    },
    'mtc',
  ),
  fault(
    '4.7.13.5/back-off',
    'asks for a bearer meanwhile',
    asksAtPacket(({ timers }) => timers.isRunning('T3346')),
  ),
  ...[true, false].map((hasContext) =>
    fault(
      '4.7.13.5/back-off',
      `holds back an MS that ${hasContext ? 'has' : 'wants'} an emergency context`,
      holdsBack(({ timers, emergency }) => timers.isRunning('T3346') && emergency.hasContext === hasContext),
      'mtc',
    ),
  ),
  fault('4.7.13.5/new-area', 'waits for T3317 first when it asks for a bearer', (ms) => {
    patch(ms.packetLink, 'released', (released) => void (asksFor('data')(ms) || released()));
    patch(ms.coordinator, 'reviewPs', (review) => void (asksFor('data')(ms) || review()));
  }),
  fault('4.7.13.5/detach-wins', 'ignores a detach with no cause and no call for a new attach', (ms) =>
    onReceive('DETACH REQUEST', (_, fields, proceed) => {
      if (!ms.service.pending || fields.cause !== undefined || fields['detach-type'] !== 'no-re-attach') proceed();
    })(ms),
  ),
];
