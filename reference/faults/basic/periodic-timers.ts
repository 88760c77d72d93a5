// What stops and restarts T3212 and T3312, and the units of their values.
import { Mobile } from '../../ms/station/mobile';
import { Seed } from '../ms/toolkit';
import { patch } from '../seeding/seeded-fault';
import { BasicFault, breaking, scalesTimer, WEIGHT_OF_TIMING } from './toolkit';

const scalesBroadcast =
  (factor: number): Seed =>
  (ms) =>
    patch(ms, 'startTimer', (start, name, expire, valueMs) => {
      const isBroadcast = name === 'T3212' && ms.locationUpdate.periodicTimer.ownValueMs === undefined;
      start(name, expire, isBroadcast && valueMs ? valueMs * factor : valueMs);
    });

const inNewCell =
  (act: (ms: Mobile) => void): Seed =>
  (ms) =>
    patch(ms.coordinator, 'cellChanged', (cellChanged, old) => {
      if (old.id !== ms.cell.id) act(ms);
      cellChanged(old);
    });

const runsThroughConnection: Seed = (ms) =>
  patch(ms.locationUpdate.periodicTimer, 'stop', (stop) => void (ms.mm.hasConnection || stop()));

const runsThroughReady: Seed = (ms) =>
  patch(ms.timers, 'stop', (stop, ...names) =>
    stop(...names.filter((name) => name !== 'T3312' || ms.gmm.state !== 'registered')),
  );

function restartT3312({ timers, packetLink }: Mobile): void {
  if (!timers.isRunning('T3312')) return;
  timers.stop('T3312');
  packetLink.standBy();
}

export const PERIODIC_TIMER_FAULTS: readonly BasicFault[] = [
  ...breaking(
    '4.4.2/not-early',
    [
      ['counts the broadcast T3212 in minutes', scalesBroadcast(1 / 6)],
      ['counts the broadcast T3212 in seconds', scalesBroadcast(1 / 360)],
    ],
    WEIGHT_OF_TIMING,
  ),
  ...breaking('4.4.2', [
    ['lets T3212 run on through a connection', runsThroughConnection],
    ['starts T3212 afresh in a new cell', inNewCell(({ locationUpdate }) => locationUpdate.periodicTimer.stop())],
    ['counts a Per MS T3212 in minutes where its unit is two seconds', scalesTimer('T3212', 30)],
  ]),
  ...breaking('4.7.2.2', [
    ['lets T3312 run on in READY', runsThroughReady],
    ['starts T3312 afresh in a new cell', inNewCell(restartT3312)],
    ['stops T3312 in a new cell', inNewCell(({ timers }) => timers.stop('T3312'))],
    ['counts T3312 in seconds where its unit is two seconds', scalesTimer('T3312', 1 / 2)],
    ['counts the READY timer in minutes where its unit is two seconds', scalesTimer('T3314', 30)],
  ]),
];
