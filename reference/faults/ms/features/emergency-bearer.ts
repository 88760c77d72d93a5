// Registration for emergency bearer services.
import { IMEI } from '../../../ms/station/equipment';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { ATTACH, fault, onReceive, onSend, Seed, UPDATE, variant } from '../toolkit';

const keepsFailureToItself: Seed = (ms) =>
  patch(ms, 'signal', (signal, port, name) => void (port !== 'ims' && signal(port, name)));

const ignoresBarring: Seed = (ms) => {
  patch(ms.emergency, 'isBarred', () => false);
  patch(ms.coordinator, 'isBarred', (isBarred, domain) => !ms.emergency.isWanted && isBarred(domain));
};

/** The other choice after a failed normal procedure. */
const attachesForEmergencyNext: Seed = (ms) =>
  patch(ms.emergency, 'failed', (failed) => {
    if (ms.emergency.wasLastAttachForEmergency) return failed();
    ms.gmm.release();
    ms.attach.start(false, true);
  });

const takesAnyCauseFor17 = (request: string): Seed =>
  onReceive(request.replace('REQUEST', 'REJECT'), (ms, fields, proceed) =>
    proceed(ms.emergency.isWanted ? { ...fields, cause: 17 } : fields),
  );

const failures = (clause: string, request: string): SeededFault[] => [
  ...['rejected', 'barred', 'failed'].map((name) =>
    fault(`${clause}/${name}`, 'tells nobody', keepsFailureToItself, 'mtc'),
  ),
  fault(`${clause}/rejected`, 'does not act on the cause', takesAnyCauseFor17(request), 'mtc'),
  fault(`${clause}/barred`, 'ignores the barring', ignoresBarring, 'mtc'),
];

export const EMERGENCY_BEARER_FAULTS: readonly SeededFault[] = [
  ...failures('4.7.3.1.4a', ATTACH.request),
  ...failures('4.7.3.1.4b', ATTACH.request),
  ...failures('4.7.5.1.4a', UPDATE.request),
  ...['4.7.3.1.4b/rejected', '4.7.3.1.4b/failed', '4.7.5.1.4a/rejected', '4.7.5.1.4a/failed'].map((id) =>
    variant(id, 'tries an emergency attach next', attachesForEmergencyNext, 'mtc'),
  ),
  fault(
    '4.7.3.1.4a/imei-not-accepted',
    'takes cause 5 for an untreated one',
    takesAnyCauseFor17(ATTACH.request),
    'mtc',
  ),
  fault(
    '4.7.3.1.1/emergency-by-imei',
    'gives the IMSI of the SIM that it had',
    onSend(ATTACH.request, (_, { sim }) => ({ identity: { imsi: sim.imsi } })),
    'mtc',
  ),
  fault(
    '4.7.3.1.1/imsi-used',
    'gives its IMEI in every emergency attach',
    onSend(ATTACH.request, (fields) => (fields['attach-type'] === 'emergency' ? { identity: { imei: IMEI } } : {})),
    'mtc',
  ),
  fault(
    '4.7.3.1.1/emergency-follow-on',
    'leaves the bit clear',
    onSend(ATTACH.request, () => ({ 'follow-on-request': false })),
    'mtc',
  ),
  fault(
    '4.7.5.1.3/forbidden-equivalents-after-emergency',
    'keeps the forbidden PLMN',
    ({ emergency }) => patch(emergency, 'contextEnded', () => {}),
    'mtc',
  ),
];
