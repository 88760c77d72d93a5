import { Route } from '../../support/l3';
import { gprsAuthenticationRejected } from '../registration/authentication';
import { registrationRejected, serviceRejected } from '../registration/reject-causes';
import { Reject } from '../station/fields';
import { Mobile } from '../station/mobile';
import { GmmState } from './gmm';

const inGmm =
  (state: GmmState) =>
  (ms: Mobile): boolean =>
    ms.gmm.state === state;
const attaching = inGmm('registered-initiated');
const updating = inGmm('routing-area-updating-initiated');
const askingForService = (ms: Mobile): boolean => ms.service.pending !== undefined;

/** After some causes the MS waits for the release of the connection (4.7.1.9 a). */
const rejected =
  (act: (ms: Mobile, reject: Reject) => void) =>
  (ms: Mobile, reject: Reject): void => {
    act(ms, reject);
    if (!ms.gmm.isBusy) ms.packetLink.causeReceived(reject.cause);
  };

export const GMM_ROUTES: Readonly<Record<string, Route<Mobile>>> = {
  'ATTACH ACCEPT': { when: attaching, handle: (ms, fields) => ms.attach.accepted(fields) },
  'ATTACH REJECT': { when: attaching, handle: rejected((ms, fields) => registrationRejected(ms, 'attach', fields)) },
  'ROUTING AREA UPDATE ACCEPT': { when: updating, handle: (ms, fields) => ms.update.accepted(fields) },
  'ROUTING AREA UPDATE REJECT': {
    when: updating,
    handle: rejected((ms, fields) => registrationRejected(ms, 'update', fields)),
  },
  'DETACH REQUEST': { handle: (ms, fields) => ms.detach.requestedByNetwork(fields) },
  'DETACH ACCEPT': { when: inGmm('deregistered-initiated'), handle: (ms) => ms.detach.accepted() },
  'P-TMSI REALLOCATION COMMAND': {
    when: (ms) => ms.gmm.state === 'registered' || ms.detach.allowsReallocation,
    handle: (ms, fields) => ms.gmmCommon.reallocatePtmsi(fields),
  },
  'AUTHENTICATION AND CIPHERING REQUEST': { handle: (ms, fields) => ms.gmmCommon.authenticate(fields) },
  'AUTHENTICATION AND CIPHERING REJECT': { handle: gprsAuthenticationRejected },
  'GMM IDENTITY REQUEST': { handle: (ms, fields) => ms.gmmCommon.identify(fields) },
  'SERVICE ACCEPT': { when: askingForService, handle: (ms, fields) => ms.service.completed(fields) },
  'SERVICE REJECT': { when: askingForService, handle: rejected(serviceRejected) },
  'GMM INFORMATION': { handle: (ms) => ms.gmmCommon.takeInformation() },
  'GMM STATUS': {},
};
