import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, neverErases, Seed, variant, withTimerAt } from '../toolkit';
import { detachesImsi, neverDetachesImsi, OPTIONS } from './toolkit';

const SIX_HOURS_MS = 6 * 3_600_000;

const registersAlways: Seed = ({ selection }) => patch(selection, 'allowsCs', () => selection.allowsCell());

const answersPaging: Seed = ({ mm, sim }) => patch(mm, 'isPagedAs', (_, { imsi }) => imsi === sim.imsi);

const answersPagingOnceRegistered: Seed = (ms) =>
  patch(ms.mm.ecall, 'becomeInactive', (become) => {
    become();
    answersPaging(ms);
  });

const callsAnyNumber: Seed = ({ mm }) => patch(mm.ecall, 'admitsCall', (admits, number) => admits(number, true));

/** Calls first and updates afterwards, for the update before an emergency call is only advised. */
const callsAtOnce: Seed = ({ calls }) =>
  patch(calls, 'request', (request, service) => {
    request(service);
    if (service === 'emergency-call') calls.startWaiting();
  });

const endsWithFirstTimer: Seed = (ms) =>
  patch(ms, 'startTimer', (start, name, expire, valueMs) =>
    start(name, name === 'T3242' ? () => ms.timers.stop('T3243') : expire, valueMs),
  );

const ignoresKindOfUsim: Seed = (ms) =>
  patch(ms.mm.ecall, 'callEnded', (ended, wasEmergency) => {
    ended(wasEmergency);
    if (wasEmergency && !ms.mm.ecall.isEcallOnly)
      ms.startTimer('T3242', () => ms.mm.ecall.becomeInactive(), 2 * SIX_HOURS_MS);
  });

const staysUpdated: Seed = ({ mm, sim }) =>
  patch(mm.ecall, 'becomeInactive', (become) => {
    become();
    sim.updateStatus = 'U1';
  });

/** The timer of its last call runs on through a power cycle. */
const staysActiveAtPowerOn: Seed = (ms) => {
  patch(ms.mm.ecall, 'clear', () => {});
  patch(ms.mm.ecall, 'review', () => {});
};

export const ECALL_FAULTS: readonly SeededFault[] = [
  fault('4.4.7/inactive', 'registers', registersAlways, OPTIONS),
  fault('4.4.7/inactive', 'stays active through a power cycle', staysActiveAtPowerOn, OPTIONS),
  fault('4.4.7/inactive', 'answers paging', answersPaging, OPTIONS),
  fault('4.4.7/inactive', 'answers paging once it has been registered', answersPagingOnceRegistered, OPTIONS),
  fault('4.4.7/inactive', 'calls any number', callsAnyNumber, OPTIONS),
  fault(
    '4.4.7/inactive',
    'makes an IMSI detach',
    detachesImsi(({ mm }) => mm.ecall.isInactive),
    OPTIONS,
  ),
  variant('4.4.7/inactive', 'calls before it updates', callsAtOnce, OPTIONS),
  variant('4.4.7/timer-after-call', 'calls before it updates', callsAtOnce, OPTIONS),
  fault('4.4.7/timer-after-call', 'runs T3242 for 6 hours', withTimerAt('T3242', SIX_HOURS_MS), OPTIONS),
  fault('4.4.7/timer-after-call', 'runs T3243 for 6 hours', withTimerAt('T3243', SIX_HOURS_MS), OPTIONS),
  fault('4.4.7/becomes-inactive', 'makes no IMSI detach', neverDetachesImsi, OPTIONS),
  fault('4.4.7/becomes-inactive', 'keeps the TMSI', neverErases('tmsi'), OPTIONS),
  fault('4.4.7/becomes-inactive', 'does not wait for the second timer', endsWithFirstTimer, OPTIONS),
  fault('4.4.7/becomes-inactive', 'detaches with an ordinary USIM too', ignoresKindOfUsim, OPTIONS),
  fault('4.4.7/update-status', 'stays updated', staysUpdated, OPTIONS),
];
