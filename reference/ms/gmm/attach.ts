import { ValueRecord } from '../../../harness/values/value';
import { IMEI } from '../station/equipment';
import { NO_KEY } from '../station/sim';
import { GprsAccept } from '../station/fields';
import { MOST_ATTEMPTS } from '../registration/attempts';
import { Mobile } from '../station/mobile';
import { failsBothDomains, isAcceptedForCs } from './cs-outcome';
import { interRatInformation, laterRequestElements } from './later-elements';

/** 10.5.5.31: bits 23 to 14 of the TMSI, and six spare bits. */
const nriContainer = (tmsi: string): string => ((parseInt(tmsi, 16) >>> 8) & 0xffc0).toString(16).padStart(4, '0');

/** GPRS attach, normal (4.7.3.1) and combined (4.7.3.2). */
export class Attach {
  attempts = 0;

  constructor(private readonly ms: Mobile) {}

  clear(): void {
    this.attempts = 0;
  }

  /** 4.7.3.1.1, 4.7.3.2.1 */
  start(isCombined: boolean, isForEmergency = false): void {
    const { ms } = this;
    ms.emergency.wasLastAttachForEmergency = isForEmergency;
    const request = { ...this.request(isCombined), ...(isForEmergency && this.emergencyElements()) };
    ms.powerSaving.attemptStarted();
    ms.update.lastWasNormal = !isCombined;
    ms.gmm.begin(
      'registered-initiated',
      isCombined,
      'T3310',
      () => ms.send('ATTACH REQUEST', request),
      () => this.failed(),
    );
  }

  private request(isCombined: boolean): ValueRecord {
    const { ms } = this;
    const { sim, equipment, packetLink } = ms;
    const ptmsi = ms.hasSim && !ms.subscription.needsImsiHere() && !ms.s1.lacksItsGuti() ? sim.ptmsi : undefined;
    return {
      'network-capability': equipment.networkCapability,
      'attach-type': isCombined ? 'combined' : 'gprs',
      'follow-on-request': packetLink.askForFollowOn(),
      cksn: sim.gprsCksn,
      drx: equipment.drx,
      identity: ptmsi ? { ptmsi } : { imsi: sim.imsi },
      'old-rai': sim.rai ?? sim.deletedRai,
      'radio-access-capability': equipment.radioAccessCapability,
      'old-ptmsi-signature': ptmsi && sim.ptmsiSignature,
      'tmsi-status': isCombined && !sim.tmsi ? 'no-valid-tmsi' : undefined,
      'ptmsi-type': ptmsi && ms.since('10.2.0') ? 'native' : undefined,
      'nri-container': isCombined && sim.tmsi && ms.since('11.5.0') ? nriContainer(sim.tmsi) : undefined,
      ...laterRequestElements(ms, isCombined),
      ...equipment.optionalElements(),
    };
  }

  private emergencyElements(): ValueRecord {
    const { hasSim, sim } = this.ms;
    const withoutSim = { identity: { imei: IMEI }, cksn: NO_KEY, 'old-rai': sim.deletedRai };
    return {
      'attach-type': 'emergency',
      'follow-on-request': true,
      'extended-drx': undefined,
      ...(!hasSim && withoutSim),
    };
  }

  /** 4.7.3.1.3, 4.7.3.2.3 */
  accepted(accept: GprsAccept): void {
    const { ms } = this;
    const { gmm } = ms;
    gmm.end('registered');
    if (!failsBothDomains(ms, accept)) this.attempts = 0;
    const isForGprsAlone = gmm.isCombining && !isAcceptedForCs(accept);
    if (!isForGprsAlone || !ms.since('8.5.0')) ms.update.attempts = 0;
    ms.equipment.drxInUse = ms.equipment.drx;
    gmm.storeAccept(accept);
    const hasNewTmsi = gmm.isCombining && gmm.storeCsOutcome(accept);
    const information = interRatInformation(ms, accept);
    if (accept['allocated-ptmsi'] || hasNewTmsi || information)
      ms.send('ATTACH COMPLETE', { 'inter-rat-information': information });
    else ms.packetLink.applyReadyTimer(accept);
    gmm.failIfCsOutcomeIsAbnormal(accept, this);
  }

  /** 4.7.3.1.5 g */
  giveWayToDetach(): void {
    const { gmm, wishes, detach } = this.ms;
    if (gmm.state !== 'registered-initiated' || wishes.ps) return;
    gmm.end('deregistered');
    detach.start(gmm.isCombining && !wishes.cs ? 'combined' : 'gprs');
  }

  /** 4.7.3.1.5, 4.7.3.2.5 */
  failed(): void {
    const { gmm, sim, selection, mm } = this.ms;
    gmm.end('deregistered');
    if (!this.ms.emergency.isWanted) this.attempts = Math.min(this.attempts + 1, MOST_ATTEMPTS);
    if (this.attempts === MOST_ATTEMPTS) {
      sim.erasePs('GU2');
      selection.equivalentPlmns = [];
    }
    if (gmm.isCombining) gmm.combinedAttemptFailed(this.attempts);
    gmm.waitToRetry(this.attempts, () => {
      this.attempts = 0;
      mm.isReactivated = false;
    });
  }
}

declare module '../station/mobile' {
  interface Mobile {
    readonly attach: Attach;
  }
}
