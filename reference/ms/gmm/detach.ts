import { IMSI_UNKNOWN_IN_HLR } from '../station/fields';
import { Mobile, ReleaseCause } from '../station/mobile';
import { MOST_ATTEMPTS } from '../registration/attempts';
import { applyGprsReject } from '../registration/reject-causes';

export type DetachType = 'gprs' | 'imsi' | 'combined';
type NetworkDetachType = 're-attach' | 'no-re-attach' | 'imsi';

/** GPRS detach (4.7.4). */
export class Detach {
  private type: DetachType = 'gprs';
  /** 4.7.4.1.4 b: the request went over a connection that was there before, and nothing has come since. */
  private mayBeLost = false;
  private reEstablishment?: 'due' | 'made';

  constructor(private readonly ms: Mobile) {}

  /** 4.7.4.1.1 */
  start(type: DetachType): void {
    const { ms } = this;
    this.type = type;
    const isRegistered = ms.gmm.state === 'registered';
    if (this.isLocalOnly()) return this.completed();
    if (isRegistered && this.isUpdateDueFirst()) {
      this.reEstablishment &&= 'made';
      return ms.update.start(ms.coordinator.mayCombineNow() ? 'combined' : 'normal');
    }
    this.mayBeLost = ms.cell.mode === 'iu' && (ms.packetLink.connection !== 'none' || ms.mm.hasConnection);
    ms.gmm.begin(
      'deregistered-initiated',
      false,
      'T3321',
      () => this.sendRequest(type, false),
      () => this.completed(),
    );
  }

  /** 4.2.5.1.4: no detach is signalled outside the stored routing area. */
  isLocalOnly(): boolean {
    const { ms } = this;
    return ms.gmm.state === 'registered' && ms.sim.rai !== ms.cell.rai && ms.since('16.7.0');
  }

  /** 4.7.1.7 b, 4.7.4.1.4 b.3 */
  isUpdateDueFirst(): boolean {
    return this.ms.intersystem.isInOtherAccess || this.reEstablishment === 'due';
  }

  /** The network has sent something, so it had the connection when the request went out. */
  networkHeard(): void {
    this.mayBeLost = this.ms.gmm.mayBeLost = false;
  }

  /** 4.7.4.1.4 b. An MS with one of its options stays attached, and so starts again. */
  connectionLost(cause: ReleaseCause | 'failure'): void {
    const isDirected = cause === 'directed-re-establishment';
    const reruns = isDirected ? this.reEstablishment === undefined : cause === 'normal' && this.mayBeLost;
    if (!reruns || !this.ms.profile.rerunsAfterRelease) return this.completed();
    if (isDirected) this.reEstablishment = 'due';
    this.ms.gmm.end('registered');
  }

  /** At power-off and SIM removal, where no answer is awaited. */
  leave(): void {
    const { gmm, mm, coordinator } = this.ms;
    if (gmm.state !== 'deregistered' && coordinator.mayAccessPs()) {
      const isAttachingForCs = gmm.isBusy && gmm.isCombining;
      this.type = coordinator.detachesCsThroughGmm() && (mm.isAttached || isAttachingForCs) ? 'combined' : 'gprs';
      if (!this.isLocalOnly()) this.sendRequest(this.type, true);
      this.completed();
    }
    if (mm.isAttached) mm.detachImsi();
    this.ms.s1.storeTin();
  }

  private sendRequest(type: DetachType, isPowerOff: boolean): void {
    const { sim, isR99OrLater } = this.ms;
    const identity = isR99OrLater ? { ptmsi: sim.ptmsi, 'ptmsi-signature': sim.ptmsi && sim.ptmsiSignature } : {};
    this.ms.send('DETACH REQUEST', { 'detach-type': type, 'power-off': isPowerOff, ...identity });
  }

  /** 4.7.1.9 c */
  accepted(): void {
    const { ms } = this;
    this.completed();
    if (this.type === 'imsi' && ms.since('11.17.1') && !ms.packetLink.hasBearers()) ms.packetLink.awaitRelease();
  }

  /** 4.7.4.1.2, 4.7.4.1.3 */
  completed(): void {
    const { gmm, mm, sim, isR99OrLater } = this.ms;
    this.reEstablishment = undefined;
    // 4.7.1.3: a signature is used once.
    if (isR99OrLater) sim.ptmsiSignature = undefined;
    if (this.type !== 'gprs') mm.isAttached = false;
    if (this.type === 'imsi') gmm.end('registered');
    else gmm.release();
  }

  /** 4.7.4.1.4 d: only a detach of the CS domain alone lets a P-TMSI reallocation through. */
  get allowsReallocation(): boolean {
    return this.ms.gmm.state === 'deregistered-initiated' && this.type === 'imsi' && this.ms.since('11.1.0');
  }

  /** 4.7.4.2.2 */
  requestedByNetwork({
    'detach-type': code,
    cause,
  }: {
    'detach-type': NetworkDetachType | number;
    cause?: number;
  }): void {
    const { ms } = this;
    const { gmm } = ms;
    // 10.5.5.5
    const type = typeof code === 'number' ? 'no-re-attach' : code;
    if (gmm.ignoresDetach(type, cause)) return;
    ms.send('DETACH ACCEPT');
    // 4.7.4.1.4 c: before Release 8 the answer is all.
    if (gmm.state === 'deregistered-initiated') {
      if (!ms.since('8.0.0')) return;
      if (type !== 'imsi' && cause !== IMSI_UNKNOWN_IN_HLR) this.completed();
    }
    if (type === 'imsi') this.detachedFromCs();
    else if (type === 're-attach') this.toldToAttachAgain();
    else if (cause === undefined) this.detachedWithoutCause();
    else this.detachedWithCause(cause);
    // 4.7.13.5 g
    if (gmm.state === 'deregistered') ms.service.abort();
    if (type === 'no-re-attach') ms.packetLink.causeReceived(cause);
  }

  detachedFromCs(): void {
    this.ms.sim.updateStatus = 'U2';
    this.ms.mm.isAttached = false;
  }

  toldToAttachAgain(): void {
    this.ms.timers.stop('T3346');
    this.ms.sessions.backOff.stopEveryT3396();
    this.ms.sessions.reactivateLater();
    this.ms.gmm.release();
  }

  detachedWithoutCause(): void {
    const { ms } = this;
    if (!ms.since('15.1.0')) return this.staysDetached();
    ms.sim.erasePs('GU2');
    ms.gmm.release();
    // Until the next attach, MM looks after the CS registration in mode I too.
    ms.mm.isReactivated = true;
    ms.gmm.waitToRetry(MOST_ATTEMPTS, () => (ms.mm.isReactivated = false));
  }

  detachedWithCause(cause: number): void {
    const { mm, sim } = this.ms;
    mm.sharing.causeReceived(cause);
    if (cause === IMSI_UNKNOWN_IN_HLR) {
      sim.eraseCs('U3');
      mm.isAttached = mm.isSimValid = false;
      mm.rejectCounters.fill('cs');
    } else if (!applyGprsReject(this.ms, cause, 'detach')) this.staysDetached();
  }

  /** Where the text leaves the rest to the MS, this one waits for its user. */
  private staysDetached(): void {
    this.ms.wishes.ps = false;
    this.ms.gmm.release();
  }
}

declare module '../station/mobile' {
  interface Mobile {
    readonly detach: Detach;
  }
}
