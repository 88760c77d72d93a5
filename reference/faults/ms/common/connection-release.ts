import { patch, SeededFault } from '../../seeding/seeded-fault';
import { fault, hollow, onReceive, Seed, variant, withoutTimer, withTimerAt } from '../toolkit';
import { after, withChange } from './toolkit';

const staysAfter = (message: string, cause?: number): Seed =>
  after(message, (ms, fields) => (cause === undefined || fields.cause === cause) && ms.timers.stop('T3340'));

const neverReleases = withoutTimer('T3340', () => true);

const CAUSE_CARRIERS = [
  ['after-attach-reject', 'ATTACH REJECT', 11],
  ['after-update-reject', 'ROUTING AREA UPDATE REJECT', 12],
  ['after-service-reject', 'SERVICE REJECT', 13],
  ['after-network-detach', 'DETACH REQUEST', 15],
] as const;

export const CONNECTION_RELEASE_FAULTS: readonly SeededFault[] = [
  ...CAUSE_CARRIERS.map(([name, message, cause]) =>
    fault(`4.7.1.9/${name}`, `keeps the connection after cause ${cause}`, staysAfter(message, cause)),
  ),
  fault('4.7.1.9/after-attach-reject', 'releases it at once', withTimerAt('T3340', 0)),
  variant(
    '4.7.1.9/after-attach-reject',
    'releases it at once for a PLMN selection',
    after('ATTACH REJECT', (ms, { cause }) => (cause === 11 || cause === 13 || cause === 15) && ms.packetLink.abort()),
  ),
  fault('4.7.1.9/no-follow-on', 'keeps the connection after an attach', staysAfter('ATTACH ACCEPT')),
  fault('4.7.1.9/no-follow-on', 'keeps the connection after an update', staysAfter('ROUTING AREA UPDATE ACCEPT')),
  fault('4.7.1.9/no-follow-on', 'runs T3340 for 15 s', withTimerAt('T3340', 15_000)),
  fault('4.7.1.9/new-connection', 'asks for none', (ms) =>
    patch(ms.packetLink, 'abort', (abort) => {
      abort();
      patch(ms.service, 'start', () => {});
    }),
  ),
  fault('4.7.1.9/after-imsi-detach', 'keeps the connection', staysAfter('DETACH ACCEPT'), 'r19'),
  fault('4.7.1.9/stopped-by-bearer', 'lets it run on', withChange('12.15.0', false), 'r19'),
  hollow('4.7.1.9/stopped-by-bearer', 'has no T3340', neverReleases, 'r19'),
  fault('4.7.1.9/stopped-by-sm', 'lets it run on', withChange('13.13.0', false), 'r19'),
  fault('4.7.1.9/stopped-by-detach', 'lets it run on', withChange('12.15.0', false), 'r19'),
  fault(
    '4.7.1.9/stopped-by-detach',
    'gives no answer',
    onReceive('DETACH REQUEST', () => {}),
    'r19',
  ),
];
