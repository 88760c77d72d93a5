// A trigger that wrongly depends on a flag beside it, or that is taken for its neighbour.
import { laiOf } from '../../support/l3';
import { drops, LOCATION_UPDATE, onSend, Seed, When } from '../ms/toolkit';
import { patch } from '../seeding/seeded-fault';
import { BasicFault, breaking } from './toolkit';

const REQUEST = LOCATION_UPDATE.request;

/** Gives the seed a way to ask whether the MS has a registration in another area, and came here in this way. */
const inNewArea =
  (by: 'power-on' | 'move', att: boolean, seed: (when: When) => Seed): Seed =>
  (ms) => {
    let firstLai: string | undefined;
    patch(ms, 'powerOn', (powerOn) => {
      if (!ms.isOn) firstLai = laiOf(ms.cell.rai);
      powerOn();
    });
    seed(({ sim, cell }) => {
      const lai = laiOf(cell.rai);
      if (firstLai !== lai) firstLai = undefined;
      const isElsewhere = sim.updateStatus === 'U1' && sim.lai !== lai;
      return isElsewhere && cell.att === att && (firstLai ? 'power-on' : 'move') === by;
    })(ms);
  };

const makesNone = (when: When): Seed => drops(REQUEST, when);

const callsItAttach = (when: When): Seed =>
  onSend(REQUEST, (_, ms) => (when(ms) ? { 'updating-type': 'imsi-attach' } : {}));

export const TRIGGER_FAULTS: readonly BasicFault[] = [
  ...breaking('4.4.3/otherwise-normal', [
    ['makes no update at power-on in a new area with the ATT flag clear', inNewArea('power-on', false, makesNone)],
    ['makes no update at power-on in a new area with the ATT flag set', inNewArea('power-on', true, makesNone)],
    ['makes an IMSI attach in a new area with the ATT flag clear', inNewArea('power-on', false, callsItAttach)],
    ['makes an IMSI attach in a new area with the ATT flag set', inNewArea('power-on', true, callsItAttach)],
  ]),
  ...breaking('4.4.1/normal-update', [
    ['makes no update after a move with the ATT flag clear', inNewArea('move', false, makesNone)],
    ['makes no update after a move with the ATT flag set', inNewArea('move', true, makesNone)],
    ['makes an IMSI attach after a move with the ATT flag set', inNewArea('move', true, callsItAttach)],
  ]),
  ...breaking('4.4.2', [
    [
      'makes no periodic update with the ATT flag clear',
      onSend(REQUEST, (fields, { cell }) => (fields['updating-type'] === 'periodic' && !cell.att ? undefined : {})),
    ],
  ]),
  ...breaking('4.7.4', [
    ['makes no GPRS detach with the ATT flag clear', drops('DETACH REQUEST', ({ cell }) => !cell.att)],
    ['makes no GPRS detach with the ATT flag set', drops('DETACH REQUEST', ({ cell }) => cell.att)],
  ]),
];
