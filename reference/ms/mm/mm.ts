import { DISCRIMINATOR } from '../../../harness/codec/registry';
import { ValueRecord } from '../../../harness/values/value';
import { laiOf, plmnOf } from '../../support/l3';
import { CLASSMARK_1 } from '../station/equipment';
import { CsIdentity } from '../station/fields';
import { Mobile } from '../station/mobile';
import { AccessControl } from './access-control';
import { BanTimer } from './ban-timer';
import { loseStatusInBackOff } from './congestion';
import { Ecall } from './ecall';
import { Integrity } from './integrity';
import { NetworkSharing } from './network-sharing';
import { RejectCounters } from './reject-counters';

export type MmState =
  | 'idle'
  | 'location-updating-pending'
  | 'location-updating-initiated'
  | 'location-updating-rejected'
  | 'wait-for-network-command'
  | 'wait-for-outgoing-mm-connection'
  | 'connection-active'
  | 'wait-for-reestablish'
  | 'rr-connection-release-not-allowed'
  | 'imsi-detach-initiated';

/** The first text at hand in which 11.2.1 starts T3240 at a paging response. */
const T3240_AFTER_PAGING = '11.17.1';

/** The MM state, and the RR connection under it. */
export class Mm {
  state: MmState = 'idle';
  isAttached = false;
  isSimValid = true;
  /** Which entity last tried to register the location area. */
  lastAttemptBy?: 'mm' | 'gmm';
  /** Combined procedures have failed for good, so MM works by itself although the network is in mode I. */
  isReactivated = false;
  /** 4.3.4: the ATT flag as it was when the connection began. */
  attWhenIdle = false;
  /** An RRLP procedure, or an LCS procedure over RRC, is under way. */
  isPositioning = false;
  /** The request went out on an RRC connection that was there before, and the network has said nothing since. */
  mayBeLost = false;
  /** 4.5.1.1, from Release 12: the connection has come to Iu mode, where the next security mode procedure answers no request. */
  isSecurityModeOwed = false;
  readonly access: AccessControl;
  readonly banTimer: BanTimer;
  readonly ecall: Ecall;
  readonly integrity: Integrity;
  readonly rejectCounters: RejectCounters;
  readonly sharing: NetworkSharing;
  private sentCount = 0;
  private lastMode?: Mobile['cell']['mode'];

  constructor(private readonly ms: Mobile) {
    this.access = new AccessControl(ms);
    this.banTimer = new BanTimer(ms);
    this.ecall = new Ecall(ms);
    this.integrity = new Integrity(ms);
    this.rejectCounters = new RejectCounters(ms);
    this.sharing = new NetworkSharing(ms);
  }

  clear(): void {
    this.state = 'idle';
    this.isAttached = this.isReactivated = this.isPositioning = false;
    this.isSimValid = true;
    this.lastAttemptBy = undefined;
    this.sentCount = 0;
    for (const part of [this.ecall, this.integrity, this.rejectCounters]) part.clear();
  }

  /** What follows from any event, before the coordinator looks at what is due. */
  review(): void {
    this.sharing.review();
    this.banTimer.review();
    this.rejectCounters.review();
    this.ecall.review();
    this.ms.locationUpdate.notePlmn();
    loseStatusInBackOff(this.ms, this.lastMode);
    const hasEnteredIu = this.lastMode === 'a-gb' && this.ms.cell.mode === 'iu' && this.ms.since('12.0.0');
    this.isSecurityModeOwed = this.hasConnection && (this.isSecurityModeOwed || hasEnteredIu);
    this.lastMode = this.ms.cell.mode;
  }

  get hasConnection(): boolean {
    return this.state !== 'idle' && this.state !== 'location-updating-pending';
  }

  /** TS 24.007, 11.2.3.2.3: counted for each RR connection, modulo 2 before R99. */
  nextSequenceNumber(): number {
    return this.sentCount++ % (this.ms.isR99OrLater ? 4 : 2);
  }

  identity(): ValueRecord {
    const { sim, hasSim } = this.ms;
    return hasSim && sim.tmsi ? { tmsi: sim.tmsi } : { imsi: sim.imsi };
  }

  connect(state: MmState): void {
    this.ms.timers.stop('T3240', 'T3241');
    this.mayBeLost = !this.hasConnection && this.ms.cell.mode === 'iu' && this.ms.packetLink.connection !== 'none';
    if (!this.hasConnection) [this.sentCount, this.attWhenIdle] = [0, this.ms.cell.att];
    this.state = state;
  }

  /** 4.5.1.6: a new RR connection, with no MM IDLE between. */
  reconnect(): void {
    this.sentCount = 0;
    this.state = 'wait-for-reestablish';
  }

  /** 4.2.2: the IMSI is known in every state but NO IMSI, and a TMSI only in the area that gave it. */
  isPagedAs({ tmsi, imsi }: CsIdentity): boolean {
    const { sim, cell, hasSim } = this.ms;
    if (!hasSim || !this.isSimValid || this.ecall.isInactive) return false;
    return tmsi === undefined ? imsi === sim.imsi : tmsi === sim.tmsi && sim.lai === laiOf(cell.rai);
  }

  /** 4.5.1.3.1, 10.5.1.4 */
  paged(identity: CsIdentity): void {
    const { ms } = this;
    const { coordinator } = ms;
    if (coordinator.holdsPaging()) return coordinator.postpone(() => this.paged(identity));
    const isListening = coordinator.hasCell() && ms.wishes.cs && coordinator.isMmFree();
    if (!isListening || this.access.isBarred('cs', 'paging') || !this.isPagedAs(identity)) return;
    ms.timers.stop('T3246');
    this.connect('wait-for-network-command');
    if (ms.since(T3240_AFTER_PAGING)) this.awaitNetworkCommand();
    ms.send('RR PAGING RESPONSE', { cksn: ms.sim.cksn, 'classmark-2': ms.equipment.classmark2, identity });
  }

  /** What any message on the RR connection does to T3212 (4.4.2) and T3240 (11.2.1), before it is acted on. */
  messageArrived(discriminator: number): void {
    const { timers, coordinator, locationUpdate } = this.ms;
    const isMm = discriminator === DISCRIMINATOR.mm;
    if (!this.hasConnection || !(isMm || discriminator === DISCRIMINATOR.cc)) return;
    this.mayBeLost = false;
    if (coordinator.mayAccessCs()) locationUpdate.periodicTimer.stop();
    if (isMm && timers.isRunning('T3240')) this.awaitNetworkCommand(this.state);
  }

  /** The network has T3240 to release the connection, and then the MS aborts it (4.4.4.8, 4.5.3.1). */
  awaitNetworkCommand(state: MmState = 'wait-for-network-command'): void {
    this.ms.timers.stop('T3210', 'T3230');
    this.state = state;
    this.ms.startTimer('T3240', () => this.abortConnection());
  }

  /** 4.5.3.1: the last MM connection has ended. */
  awaitRelease(): void {
    if (!this.isPositioning) return this.awaitNetworkCommand();
    this.ms.timers.stop('T3230', 'T3240');
    this.state = 'rr-connection-release-not-allowed';
    this.ms.startTimer('T3241', () => this.abortConnection());
  }

  /** 4.5.3.1 */
  positioningChanged(isPositioning: boolean): void {
    this.isPositioning = isPositioning && this.hasConnection;
    if (this.state !== (isPositioning ? 'wait-for-network-command' : 'rr-connection-release-not-allowed')) return;
    this.ms.timers.stop('T3241');
    this.awaitRelease();
  }

  /** Ciphering mode setting in A/Gb mode, and security mode control in Iu mode (4.3.2.2, 4.4.2, 4.5.1.1). */
  securityModeCompleted(): void {
    const { calls, timers, locationUpdate, coordinator } = this.ms;
    this.integrity.isOff.cs = this.mayBeLost = false;
    timers.stop('T3218');
    const isForHandover = this.isSecurityModeOwed && calls.control.hasCall && this.state !== 'wait-for-reestablish';
    this.isSecurityModeOwed = false;
    if (!calls.isEstablishing || isForHandover) return;
    if (coordinator.mayAccessCs()) locationUpdate.periodicTimer.stop();
    calls.accepted();
  }

  /** The lower layers end the connection with an "Extended wait time". Outside a request it means nothing. */
  toldToWait(waitMs: number): void {
    const { calls, locationUpdate } = this.ms;
    if (this.state === 'location-updating-initiated') locationUpdate.toldToWait(waitMs);
    if (this.state === 'wait-for-outgoing-mm-connection') calls.toldToWait(waitMs);
    this.releasedAbnormally();
  }

  /** 4.2.2.2: the cell is not to blame, so another gets no attempt. */
  releasedAbnormally(): void {
    this.mayBeLost = false;
    this.connectionEnded(true);
    this.ms.locationUpdate.cellToLeave = undefined;
  }

  /** 4.4.4.9 c and h: the connection for a first message never came about. */
  accessFailed(): void {
    if (this.state === 'location-updating-initiated' && this.ms.locationUpdate.retriesAccess()) this.state = 'idle';
    this.mayBeLost = false;
    this.connectionEnded(true);
  }

  abortConnection(): void {
    this.ms.signal('rr', 'abort');
    this.connectionEnded(false, 'abort');
  }

  /** 4.4.4.9 f.1, 4.5.1.2 a.1: a request that a release has crossed goes out again. Gives false if there is none. */
  restartsRequest(): boolean {
    const { profile, timers, calls } = this.ms;
    const isRequesting =
      this.state === 'location-updating-initiated' || this.state === 'wait-for-outgoing-mm-connection';
    if (!isRequesting || !this.mayBeLost || !profile.restartsMmRequests) return false;
    timers.stop('T3210', 'T3230');
    // The update is still due, and so starts again.
    this.state = 'idle';
    calls.askAgain();
    return true;
  }

  /** 4.4.4.9 d, 4.5.1.2 a: MM does what it does after a release, but nothing has resumed GPRS. */
  connectionFailed(): void {
    this.mayBeLost = false;
    this.connectionEnded(false);
  }

  /** A mode B MS had to suspend GPRS for the connection, and needs the network to resume it (4.7.5.2.1). */
  connectionEnded(isGprsResumed: boolean, by: 'release' | 'abort' = 'release'): void {
    if (!this.hasConnection || (by === 'release' && this.restartsRequest())) return;
    const { ms, state } = this;
    ms.timers.stop('T3210', 'T3214', 'T3216', 'T3218', 'T3220', 'T3230', 'T3240', 'T3241');
    this.state = 'idle';
    this.isPositioning = this.integrity.isOff.cs = false;
    ms.calls.connectionEnded();
    if (state === 'location-updating-initiated' || state === 'location-updating-rejected')
      ms.locationUpdate.endedWithoutAccept(by);
    if (ms.profile.msMode === 'b' && !isGprsResumed) ms.update.trigger('no-resume');
  }

  /** 4.2.2, 4.3.4.1: only in NORMAL SERVICE, and never in the middle of a location update. */
  isImsiDetachDue(): boolean {
    const { cell, sim, timers } = this.ms;
    const isUpdating = this.state === 'location-updating-initiated' || this.state === 'location-updating-rejected';
    const att = this.hasConnection && cell.mode === 'a-gb' ? this.attWhenIdle : cell.att;
    // 4.2.2.2: from Release 13 an MS that only a back-off keeps from updating detaches in its stored area.
    const isHeldBack = this.ms.since('13.0.0') && timers.isRunning('T3246') && sim.lai === laiOf(cell.rai);
    return att && this.access.allowsCs('other') && (sim.updateStatus === 'U1' || isHeldBack) && !isUpdating;
  }

  /** 4.3.4. Without the ATT flag the MS just falls silent. */
  detachImsi(): void {
    const { ms } = this;
    this.isAttached = false;
    if (!this.isImsiDetachDue()) return;
    this.awaitReleaseAfterDetach();
    ms.send('IMSI DETACH INDICATION', {
      'skip-indicator': this.sharing.skipIndicator,
      'classmark-1': CLASSMARK_1,
      identity: this.identity(),
    });
  }

  /** 4.3.4.1, 4.3.4.3 */
  awaitReleaseAfterDetach(): void {
    this.connect('imsi-detach-initiated');
    this.ms.startTimer('T3220', () => this.abortConnection());
  }

  /** 4.1.1.2.1 */
  combinedProcedureStarted(): void {
    this.state = 'location-updating-pending';
    this.lastAttemptBy = 'gmm';
  }

  combinedProcedureEnded(): void {
    if (this.state === 'location-updating-pending') this.state = 'idle';
  }

  /** 4.4.4.6, 4.7.3.2.3.1, 4.7.5.2.3.1 */
  storeLocation(lai: string, identity: CsIdentity | undefined): void {
    const { sim, locationUpdate } = this.ms;
    sim.lai = lai;
    sim.updateStatus = 'U1';
    if (identity) sim.tmsi = identity.tmsi;
    this.ms.storeAccessTechnology();
    this.isAttached = true;
    this.rejectCounters.accepted('cs', plmnOf(lai));
    locationUpdate.attempts = 0;
    locationUpdate.due = undefined;
  }

  updatedThroughGmm(lai: string, identity: CsIdentity | undefined): void {
    this.storeLocation(lai, identity);
    this.isReactivated = this.ms.update.lastWasNormal = false;
    this.ms.timers.stop('T3211');
    this.ms.locationUpdate.periodicTimer.stop();
  }
}

declare module '../station/mobile' {
  interface Mobile {
    readonly mm: Mm;
  }
}
