import { ValueRecord } from '../../../harness/values/value';
import { GprsAccept } from '../station/fields';
import { MOST_ATTEMPTS } from '../registration/attempts';
import { getsPastBackOff } from '../registration/back-off';
import { Mobile } from '../station/mobile';
import { interRatInformation, laterRequestElements } from './later-elements';

export type UpdateType = 'normal' | 'periodic' | 'combined' | 'combined-with-imsi-attach';

/** Reasons for an update beside a change of area (4.7.5.1, 4.7.5.2.1). Each holds until an update is accepted. */
export type UpdateTrigger =
  | 'periodic'
  | 'capability'
  | 'drx'
  | 'no-resume'
  | 're-establishment'
  | 'from-s1'
  | 'intersystem'
  | 'csg'
  | 'missed-period';

/** 10.5.5.31: bits 23 to 14 of the TMSI, and six spare ones. */
const nriContainer = (tmsi: string): string => ((parseInt(tmsi, 16) >>> 8) & 0xffc0).toString(16).padStart(4, '0');

/** Routing area updating: normal and periodic (4.7.5.1), and combined (4.7.5.2). */
export class RoutingAreaUpdate {
  attempts = 0;
  /** The last attach or update, periodic ones aside, left the VLR out. */
  lastWasNormal = false;
  readonly triggers = new Set<UpdateTrigger>();
  /** The type of the last request. */
  type: UpdateType = 'normal';
  /** The update that is due or under way answers paging that came during T3346. */
  answersPaging = false;
  /** The routing area that has given cause 28, and so serves SMS without the CS domain. */
  smsViaGprsIn?: string;

  constructor(private readonly ms: Mobile) {}

  clear(): void {
    this.attempts = 0;
    this.lastWasNormal = false;
    this.smsViaGprsIn = undefined;
    this.forgetTriggers();
  }

  trigger(reason: UpdateTrigger): void {
    if (this.ms.gmm.state !== 'deregistered') this.triggers.add(reason);
  }

  forgetTriggers(): void {
    this.triggers.clear();
    this.answersPaging = false;
  }

  isAreaUpdated(): boolean {
    const { sim, cell } = this.ms;
    return sim.rai === cell.rai && sim.gprsUpdateStatus === 'GU1';
  }

  /** 4.7.5.2.1, 4.1.1.2.1: the VLR has no association with the SGSN for this MS. */
  needsImsiAttach(): boolean {
    const { mm, wishes, cell } = this.ms;
    if (this.smsViaGprsIn === cell.rai) return false;
    const isAssociated = mm.isAttached && mm.lastAttemptBy === 'gmm' && !this.lastWasNormal;
    return wishes.cs && (!isAssociated || this.triggers.has('missed-period'));
  }

  /** The update that is due now, if any. */
  dueType(isCombined: boolean): UpdateType | undefined {
    if (isCombined && this.needsImsiAttach()) return 'combined-with-imsi-attach';
    const hasOtherTrigger = [...this.triggers].some((reason) => reason !== 'periodic' && reason !== 'missed-period');
    if (!this.isAreaUpdated() || hasOtherTrigger) return isCombined ? 'combined' : 'normal';
    return this.triggers.has('periodic') ? 'periodic' : undefined;
  }

  /** 4.7.5.1.5 j, for an update that is due. One that was itself rejected waits for T3346 even on a connection (4.7.5.1.4). */
  passesBackOff(): boolean {
    const { ms } = this;
    if (getsPastBackOff(ms, 'T3346') || (ms.packetLink.connection === 'open' && this.isAreaUpdated())) return true;
    if (ms.s1.tin === 'guti') ms.sim.gprsUpdateStatus = 'GU2';
    return false;
  }

  /** 4.7.5.1.1, 4.7.5.2.1 */
  start(type: UpdateType): void {
    const { ms } = this;
    const isCombined = type.startsWith('combined');
    const request = this.request(type, isCombined);
    this.type = type;
    ms.powerSaving.attemptStarted();
    if (type === 'normal') this.lastWasNormal = true;
    const send = (): void => ms.send('ROUTING AREA UPDATE REQUEST', request);
    ms.gmm.begin('routing-area-updating-initiated', isCombined, 'T3330', send, () => this.failed());
  }

  private request(type: UpdateType, isCombined: boolean): ValueRecord {
    const { sim, equipment, cell, packetLink, sessions, isR99OrLater } = this.ms;
    return {
      'update-type': type,
      'follow-on-request': packetLink.askForFollowOn() || (this.answersPaging && cell.mode === 'iu'),
      cksn: sim.gprsCksn,
      'old-rai': sim.rai ?? sim.deletedRai,
      'radio-access-capability': equipment.radioAccessCapability,
      'old-ptmsi-signature': sim.ptmsiSignature,
      drx: this.triggers.has('drx') ? equipment.drx : undefined,
      'tmsi-status': isCombined && !sim.tmsi ? 'no-valid-tmsi' : undefined,
      ptmsi: cell.mode === 'iu' ? sim.ptmsi : undefined,
      'network-capability': isR99OrLater ? equipment.networkCapability : undefined,
      'pdp-context-status': isR99OrLater ? sessions.nsapisInUse() : undefined,
      'ptmsi-type': this.ms.since('10.2.0') ? 'native' : undefined,
      'nri-container': sim.tmsi && this.ms.since('11.5.0') ? nriContainer(sim.tmsi) : undefined,
      ...laterRequestElements(this.ms, isCombined, this.answersPaging),
      ...equipment.optionalElements(),
    };
  }

  /** 4.7.5.1.3, 4.7.5.2.3 */
  accepted(accept: GprsAccept): void {
    const { ms } = this;
    const { gmm, sessions, equipment } = ms;
    gmm.end('registered');
    const isPartial = gmm.isCombining && String(accept.result).startsWith('ra-only');
    if (!isPartial) this.attempts = 0;
    this.forgetTriggers();
    equipment.drxInUse = equipment.drx;
    const { t3302Ms } = gmm;
    // Only the draft has a radio priority in this message.
    gmm.storeAccept(ms.profile.draftSmsNotSupported ? accept : { ...accept, 'sms-radio-priority': undefined });
    // 4.7.2.7
    if (this.type === 'periodic' && accept.t3302 === undefined && ms.since('18.8.0')) gmm.t3302Ms = t3302Ms;
    if (accept['pdp-context-status'] && ms.since('4.2.0')) {
      sessions.keepOnly(accept['pdp-context-status']);
      ms.emergency.contextsSynchronised();
    }
    const hasNewTmsi = gmm.isCombining ? gmm.storeCsOutcome(accept) : this.takeTmsiOfPeriodicUpdate(accept);

    const information = interRatInformation(ms, accept);
    if (accept['allocated-ptmsi'] || hasNewTmsi || accept['npdu-numbers'] || information) {
      const numbers = accept['npdu-numbers'] && sessions.receiveNpduNumbers();
      ms.send('ROUTING AREA UPDATE COMPLETE', {
        'npdu-numbers': numbers?.length ? numbers : undefined,
        'inter-rat-information': information,
      });
    } else ms.packetLink.applyReadyTimer(accept);
    gmm.failIfCsOutcomeIsAbnormal(accept, this);
  }

  /** 4.7.5.1.3: the VLR can take part in a periodic update. Gives true if it allocated a TMSI. */
  takeTmsiOfPeriodicUpdate({ result, 'ms-identity': identity }: GprsAccept): boolean {
    const isForBothDomains = this.type === 'periodic' && String(result).startsWith('combined');
    if (!identity || !isForBothDomains || !this.ms.since('11.5.0')) return false;
    this.ms.sim.tmsi = identity.tmsi;
    return identity.tmsi !== undefined;
  }

  /** 4.7.3.2.3.2, 4.7.5.2.3.2: GPRS is updated, but the CS domain has to be tried again. */
  retryForCs(): void {
    this.attempts = Math.min(this.attempts + 1, MOST_ATTEMPTS);
    this.ms.mm.isReactivated = this.attempts === MOST_ATTEMPTS;
    this.waitToRetry();
  }

  /** 4.7.5.1.5, 4.7.5.2.5 */
  failed(): void {
    const { gmm, sim, selection } = this.ms;
    gmm.end('registered');
    this.answersPaging = false;
    if (!this.ms.emergency.isWanted) this.attempts = Math.min(this.attempts + 1, MOST_ATTEMPTS);
    if (this.attempts === MOST_ATTEMPTS || !this.isAreaUpdated()) sim.gprsUpdateStatus = 'GU2';
    const erasesEquivalents = this.ms.profile.msMode === 'c' || !this.ms.since('12.0.0');
    if (this.attempts === MOST_ATTEMPTS && erasesEquivalents) selection.equivalentPlmns = [];
    if (gmm.isCombining) gmm.combinedAttemptFailed(this.attempts);
    else if (this.attempts === MOST_ATTEMPTS && this.ms.since('13.2.0')) this.ms.mm.isReactivated = true;
    this.waitToRetry();
  }

  private waitToRetry(): void {
    this.ms.gmm.waitToRetry(this.attempts, () => {
      this.attempts = 0;
      this.ms.mm.isReactivated = false;
    });
  }
}

declare module '../station/mobile' {
  interface Mobile {
    readonly update: RoutingAreaUpdate;
  }
}
