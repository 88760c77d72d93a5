import { Cell } from '../../../ms/station/cell';
import { Mobile } from '../../../ms/station/mobile';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, onSend, Seed, variant } from '../toolkit';
import { after } from './toolkit';

const REQUEST = 'ROUTING AREA UPDATE REQUEST';
const ACCEPT = 'ROUTING AREA UPDATE ACCEPT';

/** Seeds a fault that sets in when the MS first comes to a new routing area in this way. */
const onMove =
  (from: Cell['mode'], to: Cell['mode'], seed: Seed): Seed =>
  (ms) =>
    patch(ms, 'moveTo', (moveTo, cell) => {
      if (ms.isOn && ms.cell.mode === from && cell.mode === to && cell.rai !== ms.cell.rai) seed(ms);
      moveTo(cell);
    });

const dataAwaitsRelease: Seed = (ms) =>
  patch(ms.packetLink, 'mayFollowOn', (may, accept) => ms.userData.waiting.length === 0 && may(accept));
const respondsAfterUpdate = after(ACCEPT, (ms) => ms.service.start('paging-response'));
const noLocationUpdate: Seed = (ms) => patch(ms.locationUpdate, 'start', () => {});
const locationUpdateWaits: Seed = (ms) =>
  patch(ms.coordinator, 'reviewCs', (review) => void (ms.update.isAreaUpdated() && review()));
const noImsiAttach = onSend(REQUEST, (fields) =>
  fields['update-type'] === 'combined-with-imsi-attach' ? { 'update-type': 'combined' } : {},
);

const WAYS = [
  ['in-a-gb', 'a-gb', 'a-gb'],
  ['in-iu', 'iu', 'iu'],
  ['iu-to-a-gb', 'iu', 'a-gb'],
  ['a-gb-to-iu', 'a-gb', 'iu'],
] as const;

function forgetsWhereItSent(ms: Mobile): void {
  patch(ms.intersystem, 'cellChanged', (changed, old) => {
    changed(old);
    ms.intersystem.lastAccess = ms.cell.mode;
  });
}

export const CHANGE_OF_SYSTEM_FAULTS: readonly SeededFault[] = [
  ...WAYS.flatMap(([name, from, to]) => [
    fault(`4.7.1.6/${name}`, 'makes no location update', onMove(from, to, noLocationUpdate)),
    fault(`4.7.1.6/${name}`, 'asks for no IMSI attach', onMove(from, to, noImsiAttach)),
    fault(`4.7.1.6/${name}`, 'updates its location last', onMove(from, to, locationUpdateWaits)),
  ]),
  variant('4.7.1.6/in-iu', 'starts the routing area update first, and the other at once', (ms) =>
    patch(ms.coordinator, 'reviewCs', (review) => {
      ms.coordinator.reviewPs();
      review();
    }),
  ),
  fault(
    '4.7.1.6/gprs-alone',
    'makes a combined update',
    onSend(REQUEST, (_, { cell }) => (cell.nmo === 1 ? { 'update-type': 'combined' } : {})),
    { 'ms-mode': 'c' },
  ),
  fault('4.7.1.6/cs-alone', 'makes no location update', onMove('iu', 'a-gb', noLocationUpdate)),

  fault('4.7.1.7/active-updates', 'waits as if it were idle', (ms) => patch(ms.intersystem, 'cellChanged', () => {})),
  fault('4.7.1.7/idle-waits', 'updates at once', (ms) =>
    patch(ms.intersystem, 'cellChanged', () => ms.update.trigger('intersystem')),
  ),
  fault('4.7.1.7/update-goes-first', 'sends with no update', forgetsWhereItSent),
  fault('4.7.1.7/update-goes-first', 'detaches with no update', (ms) =>
    patch(ms.detach, 'isUpdateDueFirst', () => false),
  ),
  fault('4.7.1.7/same-access', 'updates after any change', (ms) =>
    patch(ms.intersystem, 'cellChanged', () => void (ms.intersystem.lastAccess = undefined)),
  ),
  fault('4.7.1.7/periodic', 'stops T3312', (ms) => patch(ms.intersystem, 'cellChanged', () => ms.timers.stop('T3312'))),
  fault('4.7.1.7/paged', 'responds with no update', forgetsWhereItSent),
  fault('4.7.13/data-follows-on', 'waits for a new connection', dataAwaitsRelease),
  fault('4.7.13/data-follows-on', 'waits for a new connection, with Iu mode alone', dataAwaitsRelease, 'iu-only'),
  fault('4.7.13/paging-is-settled', 'responds to the paging as well', respondsAfterUpdate),
  fault('4.7.13/paging-is-settled', 'responds as well, with Iu mode alone', respondsAfterUpdate, 'iu-only'),
];
