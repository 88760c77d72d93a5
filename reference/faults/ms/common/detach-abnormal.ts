import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, ignores, misreads, onReceive, Seed, withTimerAt } from '../toolkit';
import { after, answersPagingWithoutCs, isDetaching, withChange } from './toolkit';

const PTMSI_COMMAND = 'P-TMSI REALLOCATION COMMAND';

const givesUpAfter =
  (transmissions: number): Seed =>
  (ms) => {
    let expiries = 0;
    patch(ms, 'startTimer', (start, name, expired, value) => {
      const counted = (): void => (++expiries === transmissions ? ms.detach.completed() : expired());
      start(name, name === 'T3321' ? counted : expired, value);
    });
  };
const neverGivesUp: Seed = (ms) =>
  patch(ms.gmm, 'begin', (begin, state, isCombined, timer, send, giveUp) => {
    const again = (): void => begin(state, isCombined, timer, send, again);
    begin(state, isCombined, timer, send, timer === 'T3321' ? again : giveUp);
  });

export const DETACH_ABNORMAL_FAULTS: readonly SeededFault[] = [
  fault('4.7.4.1.4/five-transmissions', 'stops after four', givesUpAfter(4)),
  fault('4.7.4.1.4/five-transmissions', 'goes on for ever', neverGivesUp),
  fault('4.7.4.1.4/five-transmissions', 'runs T3321 for 6 s', withTimerAt('T3321', 6000)),
  fault('4.7.4.1.4/lower-layer-failure', 'sends the request again', (ms) =>
    patch(ms, 'psConnectionEnded', (ended, cause) => void (isDetaching(ms) || ended(cause))),
  ),
  fault('4.7.4.1.4/detach-collision', 'gives no answer', ignores('DETACH REQUEST', isDetaching)),
  fault(
    '4.7.4.1.4/collision-cause-obeyed',
    'only answers',
    misreads('DETACH REQUEST', { cause: undefined }, isDetaching),
  ),
  fault(
    '4.7.4.1.4/both-go-on',
    'drops its own detach',
    after('DETACH REQUEST', (ms) => ms.detach.completed(), isDetaching),
    'r13',
  ),
  fault(
    '4.7.4.1.4/common-procedure-ignored',
    'confirms the command',
    onReceive(PTMSI_COMMAND, (ms) => ms.send('P-TMSI REALLOCATION COMPLETE'), isDetaching),
  ),
  fault(
    '4.7.4.1.4/common-procedure-ignored',
    'stores the P-TMSI in silence',
    onReceive(PTMSI_COMMAND, ({ sim }, fields) => (sim.ptmsi = fields['allocated-ptmsi'] as string), isDetaching),
  ),
  fault(
    '4.7.4.1.4/common-procedure-ignored',
    'ends the detach at a status',
    onReceive('GMM STATUS', (ms) => ms.detach.completed(), isDetaching),
  ),
  fault('4.7.4.1.4/common-procedure-during-imsi-detach', 'ignores the command', withChange('11.1.0', false), 'r13'),
  fault('4.7.4.1.4/identification-answered', 'gives no answer', ignores('GMM IDENTITY REQUEST', isDetaching)),
  fault(
    '4.7.4.1.4/identification-answered',
    'gives the IMEI',
    misreads('GMM IDENTITY REQUEST', { 'identity-type': 'imei' }, isDetaching),
  ),
  fault(
    '4.7.4.1.4/authentication-answered',
    'gives no answer',
    ignores('AUTHENTICATION AND CIPHERING REQUEST', isDetaching),
  ),
  fault('4.7.4.1.4/new-area', 'goes on with no update', (ms) =>
    patch(ms.coordinator, 'routingAreaChanged', (changed, old) => void (isDetaching(ms) || changed(old))),
  ),
  fault('4.7.4.1.4/new-area', 'stays attached after the update', (ms) =>
    patch(ms.coordinator, 'routingAreaChanged', (changed, old) => {
      ms.wishes.ps ||= isDetaching(ms);
      changed(old);
    }),
  ),
  fault('4.7.4.1.4/waits-while-barred', 'sends the request at once', (ms) =>
    patch(ms.coordinator, 'isBarred', (isBarred, domain) => ms.wishes.ps && isBarred(domain)),
  ),
  fault(
    '4.7.4.1.4/waits-while-barred',
    'overlooks the barring at power-off',
    ({ detach, coordinator }) =>
      patch(detach, 'leave', (leave) => {
        const mayAccessPs = coordinator.mayAccessPs.bind(coordinator);
        coordinator.mayAccessPs = () => true;
        leave();
        coordinator.mayAccessPs = mayAccessPs;
      }),
    'mtc',
  ),
  fault('4.7.4.1.4/paging-ignored', 'responds', answersPagingWithoutCs, 'r19'),
];
