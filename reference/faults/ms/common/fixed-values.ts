// What a young GMM stack gets wrong by filling in a fixed value, or by knowing only the first optional elements.
import { ValueRecord } from '../../../../harness/values/value';
import { NO_KEY } from '../../../ms/station/sim';
import { patch, SeededFault } from '../../seeding/seeded-fault';
import { ATTACH, fault, onAccept, onReceive, onRequest, restoring, Seed, UPDATE } from '../toolkit';
import { sends } from './toolkit';

const CHALLENGE = 'AUTHENTICATION AND CIPHERING REQUEST';

const isBare = (accept: ValueRecord): boolean =>
  ['ptmsi-signature', 'allocated-ptmsi', 'ready-timer'].every((field) => accept[field] === undefined);

const givesImeisvFor = (isTakenForRequest: (value: unknown) => boolean): Seed =>
  onReceive(CHALLENGE, (_, fields, proceed) =>
    proceed({ ...fields, 'imeisv-request': isTakenForRequest(fields['imeisv-request']) }),
  );

const oneCountOfRepeats: Seed = (ms) => {
  let expiries = 0;
  patch(ms, 'startTimer', (start, name, expire, value) =>
    start(name, name === 'T3330' ? () => (++expiries < 5 ? expire() : ms.update.failed()) : expire, value),
  );
};

const noTlliAfterDetach: Seed = (ms) => {
  let hasDetached = false;
  patch(ms.detach, 'completed', (completed) => {
    hasDetached = true;
    completed();
  });
  patch(ms.packetLink, 'tlli', (tlli) => (hasDetached ? 'ffffffff' : tlli()));
};

const keepsReadyTimer: Seed = (ms) => {
  let last: string | undefined;
  patch(ms.packetLink, 'accepted', (accepted, accept) => {
    if (!isBare({ ...accept } as ValueRecord)) last = accept['ready-timer'];
    accepted({ ...accept, 'ready-timer': last });
  });
};

export const FIXED_VALUE_FAULTS: readonly SeededFault[] = [
  ...[ATTACH, UPDATE].map(({ request }) =>
    fault(
      '4.7.7/no-key',
      `sends 0 for it in ${request}`,
      sends(request, { cksn: 0 }, ({ sim }) => sim.gprsCksn === NO_KEY),
    ),
  ),
  fault(
    '4.7.7/imeisv-not-requested',
    'always gives it',
    givesImeisvFor(() => true),
  ),
  fault('4.7.7/imeisv-not-requested', 'takes any value but zero for a request', givesImeisvFor(Boolean)),
  fault(
    '4.7.3.1.1/ptmsi-used',
    'sends a signature of all ones where it has none',
    onRequest(ATTACH, (_, { sim }) => (sim.ptmsi && !sim.ptmsiSignature ? { 'old-ptmsi-signature': 'ffffff' } : {})),
  ),
  fault('23.060-6.5/tlli-foreign', 'has no TLLI after a detach', noTlliAfterDetach),
  fault('4.7.5.1.5/five-transmissions', 'keeps one count for all its updates', oneCountOfRepeats),

  ...['network-capability', 'pdp-context-status'].map((field) =>
    fault(`9.4.14/${field}`, 'leaves it out', sends(UPDATE.request, { [field]: undefined })),
  ),
  fault(
    '9.4.2/layout-understood',
    'drops an accept with equivalent PLMNs',
    onAccept(ATTACH, (_, fields, proceed) => fields['equivalent-plmns'] ?? proceed()),
  ),
  fault(
    '4.7.5.1.3/signature-deleted',
    'keeps it if the accept has no optional element',
    onAccept(UPDATE, restoring('sim', 'ptmsiSignature', isBare)),
  ),
  fault(
    '4.7.3.1.3/signature-deleted',
    'keeps it if the accept has no optional element',
    onAccept(ATTACH, restoring('sim', 'ptmsiSignature', isBare)),
  ),
  fault('4.7.2.1/value-not-given', 'keeps the last value if the accept has no optional element', keepsReadyTimer),
  fault(
    '4.7.2.2/t3312',
    'does not start it if the attach accept has no optional element',
    onAccept(ATTACH, (_, fields, proceed) => proceed(isBare(fields) ? { ...fields, t3312: 'deactivated' } : fields)),
  ),
];
