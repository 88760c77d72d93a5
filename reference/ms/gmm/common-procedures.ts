import { ValueRecord } from '../../../harness/values/value';
import { plmnOf, STATUS_CAUSE } from '../../support/l3';
import { Challenges } from '../registration/authentication';
import { IMEI, IMEISV } from '../station/equipment';
import { Challenge, IdentityRequest } from '../station/fields';
import { Mobile } from '../station/mobile';
import { NO_KEY } from '../station/sim';

/** 4.7.7.6, for items f and g: an emergency call matters more than the identity of the network. */
function keepEmergencyBearerAlone({ sessions, emergency }: Mobile): void {
  emergency.wasLastAttachForEmergency = true;
  for (const context of sessions.contexts) if (context.origin !== 'emergency-pdp') sessions.deactivation.start(context);
}

/** P-TMSI reallocation, authentication, identification and GMM information (4.7.6 to 4.7.8, 4.7.12). */
export class GmmCommonProcedures {
  readonly challenges: Challenges;

  constructor(private readonly ms: Mobile) {
    this.challenges = new Challenges(ms, {
      answerTimer: 'T3316',
      macFailureTimer: 'T3318',
      synchFailureTimer: 'T3320',
      retransmissionTimers: ['T3310', 'T3317', 'T3321', 'T3330'],
      dropConnection() {
        if (ms.emergency.hasContext) return keepEmergencyBearerAlone(ms);
        if (ms.mm.hasConnection) ms.mm.abortConnection();
        if (ms.cell.mode === 'iu') ms.packetLink.abort(true);
      },
    });
  }

  /** 4.7.6.2 */
  reallocatePtmsi(command: {
    'allocated-ptmsi': string;
    rai: string;
    'ptmsi-signature'?: string;
    'dcn-id'?: string;
  }): void {
    const { sim } = this.ms;
    sim.ptmsi = command['allocated-ptmsi'];
    sim.rai = command.rai;
    sim.ptmsiSignature = command['ptmsi-signature'] ?? sim.ptmsiSignature;
    if (this.ms.profile.dcn && command['dcn-id'])
      this.ms.subscription.dcnIds.set(plmnOf(command.rai), command['dcn-id']);
    this.ms.send('P-TMSI REALLOCATION COMPLETE');
  }

  /** 4.7.7.2 */
  authenticate(request: Challenge): void {
    const { ms } = this;
    const { rand, autn, cksn } = request;
    // 9.4.9.2, 8.7.2. From the network, the value for "no key" is reserved (10.5.1.2).
    if ((rand === undefined) !== (cksn === undefined) || cksn === NO_KEY) {
      return ms.send('GMM STATUS', { cause: STATUS_CAUSE.conditionalElement });
    }
    const respond = (answer: ValueRecord): void => {
      if (rand !== undefined) ms.sim.gprsCksn = cksn ?? NO_KEY;
      const identity = request['imeisv-request'] === true ? { imeisv: IMEISV } : undefined;
      ms.send('AUTHENTICATION AND CIPHERING RESPONSE', {
        'ac-reference': request['ac-reference'],
        ...answer,
        identity,
      });
    };
    if (rand === undefined) return respond({});
    this.challenges.take({ rand, autn }, respond, (failure) =>
      ms.send('AUTHENTICATION AND CIPHERING FAILURE', failure),
    );
  }

  /** 4.7.12.2. This MS has no use for a name or the time. During a detach the message is ignored (4.7.4.1.4 d). */
  takeInformation(): void {
    const { ms } = this;
    if (ms.profile.gmmInformation || ms.gmm.state === 'deregistered-initiated') return;
    ms.send('GMM STATUS', { cause: STATUS_CAUSE.unknownType });
  }

  /** 4.7.8.2, 4.7.8.3a. An unassigned type asks for the IMSI (10.5.5.9). */
  identify({ 'identity-type': type }: IdentityRequest): void {
    const { sim, hasSim } = this.ms;
    const identities: Record<string, ValueRecord> = {
      imei: { imei: IMEI },
      imeisv: { imeisv: IMEISV },
      tmsi: hasSim && sim.ptmsi ? { ptmsi: sim.ptmsi } : { none: true },
    };
    const imsi = hasSim ? { imsi: sim.imsi } : { none: true };
    this.ms.send('GMM IDENTITY RESPONSE', { identity: identities[type] ?? imsi });
  }
}

declare module '../station/mobile' {
  interface Mobile {
    readonly gmmCommon: GmmCommonProcedures;
  }
}
