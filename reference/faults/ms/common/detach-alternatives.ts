// Faults that show in only one type of detach, one operation mode or with one cause.
import { ValueRecord } from '../../../../harness/values/value';
import { Mobile } from '../../../ms/station/mobile';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, ignores, onReceive, onSend, Seed, When } from '../toolkit';
import { after, answersPagingWithoutCs, isDetaching, sends } from './toolkit';

const REQUEST = 'DETACH REQUEST';
const OPTIONS = 'mm-options';

const isInModeOne: When = ({ cell }) => cell.nmo === 1;
const isLeavingCs: When = (ms) => isDetaching(ms) && !ms.wishes.cs && ms.profile.msMode !== 'c';
const isLeavingBoth: When = (ms) => isLeavingCs(ms) && !ms.wishes.ps;

const afterCause = (cause: number, act: (ms: Mobile) => unknown): Seed =>
  after(REQUEST, (ms, fields) => fields.cause === cause && act(ms));
const onlyAnswers = (when: (fields: ValueRecord) => boolean): Seed =>
  onReceive(REQUEST, (ms, fields, proceed) => (when(fields) ? ms.send('DETACH ACCEPT') : proceed()));
const usesGprsAfterCall: Seed = ({ selection, mm }) => patch(selection, 'allowsGprs', () => !mm.ecall.isInactive);
const staysInPlmn: Seed = ({ mm }) => patch(mm.sharing, 'choose', (_, [common]) => common);

export const DETACH_ALTERNATIVE_FAULTS: readonly SeededFault[] = [
  fault('4.7.4/switch-off', 'leaves GPRS alone in mode I', sends(REQUEST, { 'detach-type': 'gprs' })),
  fault(
    '4.7.4/sim-removed',
    'sends no detach in mode I',
    onSend(REQUEST, (_, ms) => (isInModeOne(ms) ? undefined : {})),
  ),
  fault(
    '4.7.4/sim-removal-is-switch-off',
    'does not say so in mode I',
    sends(REQUEST, { 'power-off': false }, isInModeOne),
    'r19',
  ),
  fault('4.7.4/tin-stored', 'always starts with P-TMSI', ({ s1 }) =>
    patch(s1, 'clear', () => void (s1.tin = 'p-tmsi')),
  ),
  fault('4.7.4/none-when-ecall-only', 'attaches after a call, and detaches', usesGprsAfterCall, OPTIONS),
  fault('4.7.5/none-when-ecall-only', 'attaches after a call, and updates', usesGprsAfterCall, OPTIONS),
  fault(
    '4.7.4.1.1/identities-in-combined-detach',
    'leaves the P-TMSI out',
    sends(REQUEST, { ptmsi: undefined }, isInModeOne),
  ),

  fault('4.7.4.1.4/five-transmissions', 'still answers paging', answersPagingWithoutCs),
  fault('4.7.4.1.4/ended-in-iu', 'sends the request again', (ms) =>
    patch(ms.detach, 'connectionLost', () => ms.gmm.end('registered')),
  ),
  fault(
    '4.7.4.1.4/ended-in-iu',
    'starts again though the network has answered',
    (ms) => patch(ms.detach, 'networkHeard', () => {}),
    'variant',
  ),
  fault(
    '4.7.4.1.4/rerun-after-release',
    'gives up unless it had a PS signalling connection',
    ({ detach, packetLink }) => {
      let hadConnection = false;
      patch(detach, 'start', (start, type) => {
        hadConnection = packetLink.connection !== 'none';
        start(type);
      });
      patch(detach, 'connectionLost', (lost, cause) => lost(hadConnection || cause !== 'normal' ? cause : 'failure'));
    },
    'variant',
  ),
  fault('4.7.4.1.4/re-attach-crosses', 'gives no answer', ignores(REQUEST, isDetaching), 'r19'),
  fault(
    '4.7.4.1.4/re-attach-crosses',
    'only answers',
    onlyAnswers(() => true),
    'r19',
  ),
  fault(
    '4.7.4.1.4/common-procedure-ignored',
    'confirms the command in a combined detach',
    onReceive('P-TMSI REALLOCATION COMMAND', (ms) => ms.send('P-TMSI REALLOCATION COMPLETE'), isLeavingBoth),
  ),
  fault(
    '4.7.4.1.4/common-procedure-during-imsi-detach',
    'ends the detach at a status',
    onReceive('GMM STATUS', (ms) => ms.detach.completed(), isLeavingCs),
    'r19',
  ),
  fault(
    '4.7.4.1.4/identification-answered',
    'is silent in a combined detach',
    ignores('GMM IDENTITY REQUEST', isLeavingBoth),
  ),
  fault('4.7.4.1.4/new-area', 'goes on leaving the CS domain with no update', (ms) =>
    patch(ms.coordinator, 'routingAreaChanged', (changed, old) => void (isLeavingCs(ms) || changed(old))),
  ),
  fault(
    '4.7.4.1.4/waits-while-barred',
    'overlooks EAB for a detach',
    ({ mm, wishes }) => patch(mm.access, 'isBarredByEab', (isBarred, purpose) => wishes.ps && isBarred(purpose)),
    'mtc',
  ),

  fault(
    '4.7.4.2.2/cause-ignored',
    'obeys cause 2',
    afterCause(2, (ms) => ms.detach.detachedWithCause(2)),
  ),
  fault('4.7.4.2.2/imsi-detach-answered', 'gives none in mode I', ignores(REQUEST, isInModeOne), 'mode-c'),
  fault(
    '4.7.4.2.2/imsi-detach-keeps-contexts',
    'drops them in mode I',
    after(REQUEST, ({ sessions }) => sessions.dropAll(), isInModeOne),
  ),
  fault(
    '4.7.4.2.2/accepted',
    'stays attached at a cause that it does not know',
    onlyAnswers(({ cause }) => cause === 17),
  ),
  fault(
    '4.7.4.2.2/aborts-call',
    'ends an emergency call at cause 8',
    afterCause(8, ({ mm }) => mm.hasConnection && mm.abortConnection()),
  ),
  fault('4.7.4.2.2/cs-kept-in-call', 'erases the TMSI at once', ({ coordinator }) =>
    patch(coordinator, 'postpone', (_, act) => act()),
  ),
  fault('4.7.4.2.2/cs-kept-in-call', 'keeps it after the call', ({ coordinator }) =>
    patch(coordinator, 'postpone', () => {}),
  ),
  fault('4.7.4.2.2/selects-plmn', 'stays with its PLMN', staysInPlmn, OPTIONS),
  fault('4.7.4.2.2/searches-other-area', 'stays in the forbidden area', staysInPlmn, OPTIONS),
  fault('4.7.13.4/selects-plmn', 'stays with its PLMN', staysInPlmn, OPTIONS),
  fault('4.7.13.4/searches-other-area', 'stays in the forbidden area', staysInPlmn, OPTIONS),
  fault(
    '4.7.4.2.2/selects-plmn',
    'stays with its PLMN in mode C',
    ({ mm }) => patch(mm.sharing, 'offersService', () => true),
    'ec-gsm',
  ),
  fault(
    '4.7.4.2.2/status-stays',
    'sets U2',
    afterCause(17, ({ sim }) => (sim.updateStatus = 'U2')),
  ),
];
