// A request that changes its type when it is repeated.
import { ATTACH, LOCATION_UPDATE, onReceive, onSend, Procedure, Seed, UPDATE } from '../ms/toolkit';
import { BasicFault, breaking, Entry } from './toolkit';

type Exchange = Pick<Procedure, 'request' | 'accept'>;

const retypes =
  ({ request, accept }: Exchange, field: string, right: string, wrong: string): Seed =>
  (ms) => {
    let pending: unknown;
    onReceive(accept, (_, __, proceed) => {
      pending = undefined;
      proceed();
    })(ms);
    onSend(request, (fields) => {
      const isRepeat = pending === right && fields[field] === right;
      pending = fields[field];
      return isRepeat ? { [field]: wrong } : {};
    })(ms);
  };

const repeats =
  (exchange: Exchange, field: string) =>
  (right: string, wrong: string): Entry => [
    `repeats a request of the type ${right} with the type ${wrong}`,
    retypes(exchange, field, right, wrong),
  ];

const locationUpdate = repeats(LOCATION_UPDATE, 'updating-type');
const attach = repeats(ATTACH, 'attach-type');
const update = repeats(UPDATE, 'update-type');
const detach = repeats({ request: 'DETACH REQUEST', accept: 'DETACH ACCEPT' }, 'detach-type');

export const RETRY_FAULTS: readonly BasicFault[] = [
  ...breaking('4.4.4.9', [
    locationUpdate('periodic', 'normal'),
    locationUpdate('imsi-attach', 'normal'),
    locationUpdate('normal', 'periodic'),
  ]),
  ...breaking('4.7.5.1.5', [update('periodic', 'normal'), update('normal', 'periodic')]),
  ...breaking('4.7.4.1.4', [detach('gprs', 'combined')]),
  ...breaking('4.7.3.2', [attach('combined', 'gprs')]),
  ...breaking('4.7.5.2', [update('combined', 'normal'), update('combined-with-imsi-attach', 'combined')]),
];
