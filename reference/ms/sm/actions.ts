import { Refusal } from '../../../adapters/in-process/device';
import { accessPointName } from '../../../harness/codec/elements/names';
import { Params } from '../../../harness/device/device-port';
import { integer, word } from '../../../harness/values/types';
import { optionalParameter, parameter } from '../../support/parameters';
import { Input } from '../station/input';
import { Mobile } from '../station/mobile';
import { Definition } from './definitions';

const CID = integer(1, 11);
/** The rates that a QoS codes in steps of 1, 8 and 64 kbit/s. */
const RATE = integer(1, 8640);

const cidIn = (params: Params): number => parameter(params, 'cid', CID);

function definitionIn({ sessions }: Mobile, params: Params): Definition {
  const definition = sessions.definitions.get(cidIn(params));
  if (!definition) throw new Refusal(`context ${cidIn(params)} is not defined`);
  return definition;
}

/** Rounds down to a rate that has a code (10.5.6.5). */
const codedRate = (kbps: number): number => kbps - (kbps % (kbps >= 576 ? 64 : kbps >= 64 ? 8 : 1));

/** These work on an MS that is switched off, too. */
export const SM_SETTINGS: Readonly<Record<string, Input>> = {
  'define-pdp'(ms, params) {
    const pdpType = parameter<string>(params, 'pdp-type', word(['ipv4', 'ipv6', 'ipv4v6']));
    const apn = optionalParameter<string>(params, 'apn', accessPointName.type);
    ms.sessions.definitions.set(cidIn(params), { pdpType, apn });
  },
  'define-secondary-pdp'(ms, params) {
    ms.sessions.definitions.set(cidIn(params), { primaryCid: parameter<number>(params, 'primary-cid', CID) });
  },
  'define-packet-filter'(ms, params) {
    definitionIn(ms, params).filter = {
      precedence: parameter(params, 'precedence', integer(0, 255)),
      remotePort: parameter(params, 'remote-port', integer(0, 65535)),
    };
  },
  'define-qos'(ms, params) {
    definitionIn(ms, params).maxKbps = codedRate(parameter(params, 'max-kbps', RATE));
  },
};

export const SM_ACTIONS: Readonly<Record<string, Input>> = {
  'activate-pdp': (ms) => ms.sessions.request('pdp'),
  'activate-acknowledged-pdp': (ms) => ms.sessions.request('acknowledged-pdp'),
  'send-sms': ({ calls, gmm, sessions }) =>
    calls.isInTransaction && gmm.state === 'deregistered' ? calls.request('sms') : sessions.request('sms'),
  'activate-context'(ms, params) {
    const definition = definitionIn(ms, params);
    const procedure = definition.primaryCid === undefined ? ms.sessions.activation : ms.sessions.secondary;
    procedure.askedByUser(cidIn(params), definition);
  },
  'modify-context': (ms, params) => ms.sessions.modification.askedByUser(cidIn(params), definitionIn(ms, params)),
  'deactivate-context': (ms, params) => ms.sessions.deactivation.askedByUser(cidIn(params)),
  'accept-pdp-requests': (ms) => void (ms.sessions.acceptsOffers = true),
};
