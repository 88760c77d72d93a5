import { laiOf } from '../../support/l3';
import { getsPastBackOff } from './back-off';
import { Cell } from '../station/cell';
import { Mobile } from '../station/mobile';
import { MsTimer } from '../station/profile';

/** MM-GMM co-ordination (4.1.1.2): after every event it looks at what is due, and starts what may start. */
export class Coordinator {
  /** What has to wait until MM is free. */
  private postponed: (() => void)[] = [];

  constructor(private readonly ms: Mobile) {}

  /** Switching off ends a connection as a release does. */
  clear(): void {
    this.catchUp();
  }

  postpone(act: () => void): void {
    this.postponed.push(act);
  }

  private catchUp(): void {
    for (const act of this.postponed.splice(0)) act();
  }

  /** 4.7.5.1.5 l, 4.7.5.2.5: CS paging that meets an update is answered afterwards. */
  holdsPaging(): boolean {
    const { gmm, mm } = this.ms;
    const isUpdating = gmm.state === 'routing-area-updating-initiated';
    return isUpdating && !this.isMmFree() && !mm.hasConnection && this.ms.since('15.6.0');
  }

  /** A mode C MS is in one domain at a time (TS 23.060, 6.5). */
  wish(domain: 'ps' | 'cs', isWanted: boolean): void {
    const { wishes, profile } = this.ms;
    wishes[domain] = isWanted;
    if (isWanted && profile.msMode === 'c') wishes[domain === 'ps' ? 'cs' : 'ps'] = false;
  }

  hasCell(): boolean {
    const { isOn, cell, profile } = this.ms;
    return isOn && ((cell.mode === 'a-gb' && profile.aGb) || (cell.mode === 'iu' && profile.iu));
  }

  isBarred(domain: 'ps' | 'cs'): boolean {
    const { acdc, mm } = this.ms;
    return (domain === 'ps' ? acdc.bars(false) : undefined) ?? mm.access.isBarred(domain, 'registration');
  }

  mayAccessPs(): boolean {
    const { hasSim, gmm, selection, emergency } = this.ms;
    if (emergency.isAttached) return this.hasCell();
    return (
      this.hasCell() &&
      hasSim &&
      gmm.isSimValid &&
      !this.ms.cell.noGprs &&
      selection.allowsCell() &&
      selection.allowsGprs() &&
      !this.isBarred('ps')
    );
  }

  mayAccessCs(): boolean {
    return this.ms.mm.access.allowsCs('registration');
  }

  /** 4.1.1.2.1: with either domain barred the MS acts as in mode II. An eCall-only MS is no exception. */
  isInModeOne(): boolean {
    const { cell, profile } = this.ms;
    return cell.nmo === 1 && profile.msMode !== 'c' && this.mayAccessPs() && this.mayAccessCs();
  }

  /** GMM registers the MS for both domains, and the triggers of 4.3 and 4.4 do not apply. */
  combinesDomains(): boolean {
    const { wishes, gmm, mm } = this.ms;
    return this.isInModeOne() && (wishes.ps || gmm.state !== 'deregistered') && (wishes.cs || mm.isAttached);
  }

  /** 4.7.4 */
  detachesCsThroughGmm(): boolean {
    const { gmm, calls } = this.ms;
    return this.isInModeOne() && gmm.state !== 'deregistered' && !calls.isInTransaction;
  }

  review(): void {
    const { ms } = this;
    if (!this.hasCell()) return;
    if (this.isMmFree()) this.catchUp();
    ms.mm.review();
    ms.emergency.review();
    // 4.7.1.6: an MS that is in one domain at a time updates its location first.
    if (ms.profile.mmFirst || (ms.profile.msMode === 'b' && ms.locationUpdate.due === 'normal')) this.reviewCs();
    this.reviewPs();
    this.reviewCs();
    const hasPsRequest = ms.sessions.waiting.length > 0 && this.mayServePsUsers() && getsPastBackOff(ms, 'T3346');
    if (hasPsRequest && ms.packetLink.prepareForCm()) ms.sessions.sendWaiting();
    ms.userData.review();
    if (ms.calls.isWaiting && this.isMmFree()) ms.calls.review();
    ms.acdc.review();
    ms.powerSaving.review();
  }

  /** Only a mode A MS is in both domains at the same instant. */
  isGprsSuspended(): boolean {
    return this.ms.profile.msMode !== 'a' && this.ms.mm.hasConnection;
  }

  mayServePsUsers(): boolean {
    const { gmm, mm, update, acdc } = this.ms;
    if (acdc.bars(true) ?? mm.access.isBarred('ps', 'other')) return false;
    return gmm.state === 'registered' && update.isAreaUpdated() && this.mayAccessPs() && !this.isGprsSuspended();
  }

  isMmFree(): boolean {
    const { mm, gmm, profile } = this.ms;
    return mm.state === 'idle' && (profile.msMode === 'a' || !gmm.isBusy);
  }

  /** 4.7.3.2, 4.7.5.2.1: during a CS transaction the procedures are the normal ones. */
  mayCombineNow(): boolean {
    return this.combinesDomains() && !this.ms.calls.isInTransaction;
  }

  reviewPs(): void {
    const { gmm, mm, wishes, attach, update, detach, profile } = this.ms;
    if (this.mayAccessPs()) attach.giveWayToDetach();
    if (gmm.isBusy || !this.mayAccessPs() || this.isGprsSuspended()) return;
    const isCombined = this.mayCombineNow();
    if (isCombined && mm.hasConnection) return;

    // 4.7.5
    if (gmm.state === 'registered' && this.ms.subscription.needsImsiHere()) gmm.release();
    if (gmm.state === 'deregistered') {
      const mustLeaveCsFirst = profile.msMode === 'c' && mm.isAttached;
      if (wishes.ps && !gmm.isWaitingToRetry && !mustLeaveCsFirst && getsPastBackOff(this.ms, 'T3346'))
        attach.start(isCombined);
      return;
    }
    // In a new routing area the update goes first, even ahead of a detach.
    const type = gmm.isWaitingToRetry ? undefined : update.dueType(isCombined);
    const leavesCs = !wishes.cs && mm.isAttached && this.detachesCsThroughGmm();
    if (type && (wishes.ps || !update.isAreaUpdated()) && update.passesBackOff()) update.start(type);
    else if (!wishes.ps) detach.start(leavesCs ? 'combined' : 'gprs');
    else if (leavesCs) detach.start('imsi');
  }

  isMmInCharge(): boolean {
    return !this.combinesDomains() || this.ms.mm.isReactivated;
  }

  reviewCs(): void {
    const { mm, gmm, wishes, locationUpdate, profile } = this.ms;
    if (!this.isMmFree() || !this.mayAccessCs()) return;
    if (!wishes.cs) return void (mm.isAttached && !this.detachesCsThroughGmm() && mm.detachImsi());
    const mustLeaveGprsFirst = profile.msMode === 'c' && gmm.state !== 'deregistered';
    if (!this.isMmInCharge() || mustLeaveGprsFirst) return;

    // 4.7.2.2: the periodic update of GMM stood for that of MM.
    const hasMissedPeriod = this.ms.update.triggers.has('missed-period') && mm.lastAttemptBy === 'gmm';
    if (hasMissedPeriod && this.ms.cell.noGprs) locationUpdate.due ??= 'periodic';
    const type = locationUpdate.dueType();
    if (type && !locationUpdate.isWaitingToRetry && getsPastBackOff(this.ms, 'T3246'))
      return locationUpdate.start(type);
    if (!type) mm.isAttached = true;
    locationUpdate.runPeriodicTimer();
  }

  /** 4.1.1.2.1, 4.7.2.2: with PS out of reach, a location update removes the association in the VLR. */
  timerExpiredInGmm(timer: MsTimer): void {
    const { cell, mm, locationUpdate, update } = this.ms;
    const isOutOfReach = !this.mayAccessPs() || (this.isGprsSuspended() && this.ms.since('5.5.0'));
    if (timer === 'T3312' && isOutOfReach) update.trigger('missed-period');
    if (timer === 'T3312' && this.ms.emergency.isAttached) this.ms.gmm.release();
    if (cell.nmo === 1 && this.isBarred('ps') && mm.lastAttemptBy === 'gmm') locationUpdate.due = 'normal';
  }

  cellChanged(old: Cell): void {
    const { cell, mm, update, locationUpdate, packetLink } = this.ms;
    if (old.mode === 'iu' && (cell.mode !== 'iu' || cell.rai !== old.rai)) packetLink.released();
    if (laiOf(cell.rai) !== laiOf(old.rai)) {
      // 4.4.4.9 e: the update starts again in the new area, and that is no failed attempt.
      if (mm.state === 'location-updating-initiated') mm.state = 'idle';
      this.ms.timers.stop('T3210');
      if (this.ms.sim.updateStatus !== 'U1' || locationUpdate.isWaitingToRetry) locationUpdate.tryAfresh();
    }
    if (cell.rai !== old.rai) this.routingAreaChanged(old);
    else if (cell.id !== old.id && this.ms.gmm.isRegistering) this.ms.gmm.cellChangedWhileRegistering(old);
    else if (cell.id !== old.id && update.isAreaUpdated()) packetLink.cellChanged();
    const isWaiting = this.ms.gmm.state === 'deregistered' || !update.isAreaUpdated();
    if (cell.id !== old.id && isWaiting) this.ms.gmm.cellChangedWhileWaiting();
  }

  /** 4.7.3.1.5 e, 4.7.4.1.4, 4.7.5.1.5 e: the procedure under way is aborted, and the review starts what is due. */
  routingAreaChanged(old: Cell): void {
    const { cell, gmm, mm, sim, attach, update, locationUpdate, timers } = this.ms;
    // 4.7.5.1.5 j
    const isHeldBack = timers.isRunning('T3346') && sim.gprsUpdateStatus === 'GU1';
    if (gmm.state === 'routing-area-updating-initiated' || isHeldBack) sim.gprsUpdateStatus = 'GU2';
    this.ms.emergency.isRegistering = false;
    gmm.forgetT3302OfOtherPlmn(old);
    if (gmm.isBusy) gmm.end(gmm.state === 'registered-initiated' ? 'deregistered' : 'registered');
    if (gmm.isWaitingToRetry) {
      timers.stop('T3311', 'T3302');
      attach.attempts = update.attempts = 0;
    }
    mm.isReactivated = false;
    // 4.7.1.6
    if (old.nmo === 1 && cell.nmo !== 1 && mm.lastAttemptBy === 'gmm') locationUpdate.due = 'normal';
  }
}

declare module '../station/mobile' {
  interface Mobile {
    readonly coordinator: Coordinator;
  }
}
