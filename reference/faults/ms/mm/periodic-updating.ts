import { DISCRIMINATOR } from '../../../../harness/codec/registry';
import { Mobile } from '../../../ms/station/mobile';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, hollow, later, misreads, onReceive, onSend, Seed, variant, withTimerAt } from '../toolkit';
import { ACCEPT, afterMove, isLimited, neverRunsT3212, sendsTypeAs, whenIdle } from './toolkit';

const timerOf = (ms: Mobile): Mobile['locationUpdate']['periodicTimer'] => ms.locationUpdate.periodicTimer;

const runsFor =
  (change: (durationMs: number) => number): Seed =>
  (ms) =>
    patch(ms, 'startTimer', (start, name, expire, value) =>
      start(name, expire, name === 'T3212' ? change(value ?? 0) : value),
    );

const notStoppedBy =
  (deaf: number): Seed =>
  (ms) =>
    patch(ms.mm, 'messageArrived', (arrived, discriminator) => void (discriminator !== deaf && arrived(discriminator)));

const carriesOver =
  (left: (remainingMs: number, valueMs: number) => number): Seed =>
  (ms) =>
    patch(timerOf(ms), 'carriedOver', (_, remainingMs, valueMs) => left(remainingMs, valueMs));

const draws =
  (share: number): Seed =>
  (ms) =>
    patch(timerOf(ms), 'drawn', (_, valueMs) => valueMs * share);

/** Reads "the current timer value" as the time that has run. */
const countsUp: Seed = (ms) => {
  let oldMs = 0;
  afterMove((_, old) => (oldMs = old.t3212Ms ?? 0))(ms);
  carriesOver((remainingMs, valueMs) => valueMs - ((oldMs - remainingMs) % valueMs))(ms);
};

const keepsOwnValue = onReceive(ACCEPT, (ms, _, proceed) => {
  const old = timerOf(ms).ownValueMs;
  proceed();
  timerOf(ms).ownValueMs ??= old;
});

export const PERIODIC_FAULTS: readonly SeededFault[] = [
  fault('4.4.2/at-t3212', 'never runs T3212', neverRunsT3212),
  fault(
    '4.4.2/at-t3212',
    'runs it a fifth too long',
    runsFor((ms) => ms * 1.2),
  ),
  fault('4.4.2/at-t3212', 'always runs it for six minutes', withTimerAt('T3212', 360_000)),
  fault(
    '4.4.2/at-t3212',
    'counts its seconds in 16 bits',
    runsFor((ms) => ms % 65_536_000),
  ),
  fault(
    '4.4.2/not-early',
    'counts it in minutes, not in tenths of an hour',
    runsFor((ms) => ms / 6),
  ),
  fault('4.4.2/periodic-type', 'calls it normal', sendsTypeAs('periodic', 'normal')),
  fault('4.4.2/restarted', 'lets it run through MM messages', notStoppedBy(DISCRIMINATOR.mm)),
  fault('4.4.2/restarted', 'lets it run through an incoming call', notStoppedBy(DISCRIMINATOR.cc)),
  fault(
    '4.4.2/keeps-running',
    'stops it at a paging response',
    onSend('RR PAGING RESPONSE', (_, ms) => {
      timerOf(ms).stop();
      return {};
    }),
  ),
  fault(
    '4.4.2/keeps-running',
    'restarts it in a new cell',
    afterMove((ms) => timerOf(ms).stop()),
  ),
  fault('4.4.2/stopped-when-off', 'updates while it is off', (ms) =>
    patch(ms, 'powerOff', (powerOff) => {
      const remainingMs = ms.timers.remainingMs('T3212');
      powerOff();
      if (remainingMs) later(ms, remainingMs, () => ms.locationUpdate.start('periodic'));
    }),
  ),
  hollow('4.4.2/stopped-when-off', 'never runs T3212', neverRunsT3212),
  fault('4.4.2/delayed', 'forgets the expiry', (ms) =>
    patch(ms.locationUpdate, 'periodEnded', (ended) => void (isLimited(ms) || ended())),
  ),
  fault(
    '4.4.2/not-when-not-used',
    'keeps the last value',
    afterMove((ms, old) => (ms.cell = { ...ms.cell, t3212Ms: ms.cell.t3212Ms ?? old.t3212Ms })),
  ),
  fault(
    '4.4.2/not-when-not-used',
    'falls back on half an hour',
    whenIdle((ms) => void (ms.cell.t3212Ms ?? later(ms, 1_800_000, () => ms.locationUpdate.periodEnded()))),
  ),
  hollow('4.4.2/not-when-not-used', 'never runs T3212', neverRunsT3212),
  fault(
    '4.4.2/value-changed',
    'overlooks the change',
    carriesOver((remainingMs) => remainingMs),
  ),
  fault(
    '4.4.2/value-changed',
    'starts afresh',
    carriesOver((_, valueMs) => valueMs),
  ),
  variant('4.4.2/value-changed', 'counts up', countsUp),
  fault('4.4.2/first-run', 'waits twice the value', draws(2)),
  variant('4.4.2/first-run', 'draws almost nothing', draws(0.001)),
  variant('4.4.2/first-run', 'draws the whole value', draws(1)),
  fault('4.4.2/per-ms-value', 'overlooks the element', misreads(ACCEPT, { 'per-ms-t3212': undefined })),
  fault('4.4.2/per-ms-value', 'keeps the value for good', keepsOwnValue),
  fault(
    '4.4.2/per-ms-value',
    'drops the value when the broadcast one changes',
    afterMove((ms, old) => void (ms.cell.t3212Ms !== old.t3212Ms && (timerOf(ms).ownValueMs = undefined))),
  ),
];
