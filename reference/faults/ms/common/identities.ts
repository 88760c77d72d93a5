import { ValueRecord } from '../../../../harness/values/value';
import { SeededFault } from '../../seeding/seeded-fault';
import { atPowerOff, drops, fault, ignores, misreads, onReceive, onSend, restoring, Seed } from '../toolkit';
import { after, isOutsideLocationUpdate, sends, withChange } from './toolkit';

const TMSI_COMMAND = 'TMSI REALLOCATION COMMAND';
const PTMSI_COMMAND = 'P-TMSI REALLOCATION COMMAND';

const imeiForImeisv = (request: string): Seed =>
  onReceive(request, (_, fields, proceed) =>
    proceed(fields['identity-type'] === 'imeisv' ? { ...fields, 'identity-type': 'imei' } : fields),
  );
const imsiForNone = (response: string): Seed =>
  onSend(response, ({ identity }, { sim }) => ((identity as ValueRecord).none ? { identity: { imsi: sim.imsi } } : {}));

const commandNotOnSim: Seed = (ms) => {
  let onSim: string | undefined;
  after('LOCATION UPDATING ACCEPT', ({ sim }) => (onSim = sim.tmsi))(ms);
  atPowerOff(({ sim }) => (sim.tmsi &&= onSim))(ms);
};

export const IDENTITY_FAULTS: readonly SeededFault[] = [
  fault(
    '4.7.6.2/dcn-id-stored',
    'overlooks it',
    misreads('P-TMSI REALLOCATION COMMAND', { 'dcn-id': undefined }),
    'femto',
  ),
  fault('4.3.1/complete-sent', 'does not confirm', drops('TMSI REALLOCATION COMPLETE')),
  fault(
    '4.3.1/complete-sent',
    'does not confirm the IMSI',
    drops('TMSI REALLOCATION COMPLETE', ({ sim }) => !sim.tmsi),
  ),
  fault(
    '4.3.1/complete-sent',
    'ignores it during a call',
    ignores(TMSI_COMMAND, ({ mm }) => mm.state === 'connection-active'),
  ),
  fault('4.3.1/stored', 'keeps the old TMSI', onReceive(TMSI_COMMAND, restoring('sim', 'tmsi'))),
  fault(
    '4.3.1/stored',
    'keeps the TMSI when given the IMSI',
    onReceive(
      TMSI_COMMAND,
      restoring('sim', 'tmsi', ({ identity }) => (identity as ValueRecord).imsi),
    ),
  ),
  fault('4.3.1/stored', 'does not write it to the SIM', commandNotOnSim),
  fault(
    '4.3.1/stored',
    'drops the top bit',
    after(
      TMSI_COMMAND,
      ({ sim }) => (sim.tmsi &&= (parseInt(sim.tmsi, 16) & 0x7fffffff).toString(16).padStart(8, '0')),
    ),
  ),
  fault(
    '4.3.1/stored',
    'ignores it during a location update',
    ignores(TMSI_COMMAND, (ms) => !isOutsideLocationUpdate(ms)),
  ),
  fault('4.3.1/lai-stored', 'keeps the old LAI', onReceive(TMSI_COMMAND, restoring('sim', 'lai'))),

  fault('4.3.3/identity-given', 'gives the IMEI for the IMEISV', imeiForImeisv('MM IDENTITY REQUEST')),
  fault(
    '4.3.3/identity-given',
    'answers only during a location update',
    ignores('MM IDENTITY REQUEST', isOutsideLocationUpdate),
  ),
  fault('4.3.3.3/no-identity', 'gives the IMSI instead', imsiForNone('MM IDENTITY RESPONSE')),
  fault('4.3.3/ps-identities-given', 'takes the type for a reserved one', withChange('11.3.0', false), 'r13'),
  fault('4.3.3/ps-identities-given', 'leaves the RAI out', sends('MM IDENTITY RESPONSE', { rai: undefined }), 'r13'),

  fault('4.7.6/complete-sent', 'does not confirm', drops('P-TMSI REALLOCATION COMPLETE')),
  fault(
    '4.7.6/complete-sent',
    'drops a command that has a signature',
    onReceive(PTMSI_COMMAND, (_, fields, proceed) => fields['ptmsi-signature'] ?? proceed()),
  ),
  fault('4.7.6/stored', 'keeps the old P-TMSI', onReceive(PTMSI_COMMAND, restoring('sim', 'ptmsi'))),
  fault('4.7.6/stored', 'keeps the old RAI', onReceive(PTMSI_COMMAND, restoring('sim', 'rai'))),
  fault('4.7.6/stored', 'keeps the old signature', misreads(PTMSI_COMMAND, { 'ptmsi-signature': undefined })),
  fault(
    '4.7.6/signature-kept',
    'erases it, as at an accept',
    after(PTMSI_COMMAND, ({ sim }, fields) => (sim.ptmsiSignature = fields['ptmsi-signature'] as string | undefined)),
  ),

  fault('4.7.8/identity-given', 'gives the IMEI for the IMEISV', imeiForImeisv('GMM IDENTITY REQUEST')),
  fault(
    '4.7.8/identity-given',
    'answers only when attached',
    ignores('GMM IDENTITY REQUEST', ({ gmm }) => gmm.isBusy),
  ),
  fault('4.7.8.3a/no-identity', 'gives the IMSI instead', imsiForNone('GMM IDENTITY RESPONSE')),
  fault(
    '10.5.5.9/others-imsi',
    'does not answer',
    onReceive('GMM IDENTITY REQUEST', (_, fields, proceed) => typeof fields['identity-type'] === 'number' || proceed()),
  ),
];
