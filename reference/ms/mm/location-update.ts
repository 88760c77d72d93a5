import { ValueRecord } from '../../../harness/values/value';
import { laiOf, plmnOf } from '../../support/l3';
import { CLASSMARK_1 } from '../station/equipment';
import { LocationAccept, Reject } from '../station/fields';
import { Mobile } from '../station/mobile';
import { applyLocationReject } from '../registration/reject-causes';
import { discardsReject } from '../registration/unprotected-rejects';
import { backOffForExtendedWait } from './congestion';
import { PeriodicTimer } from './periodic-timer';

export type UpdatingType = 'normal' | 'periodic' | 'imsi-attach';

const MOST_ATTEMPTS = 4;
const CONGESTION = 22;
const PROTOCOL_ERRORS = [95, 96, 97, 99, 111];

/** 10.5.3.6 */
const asksForNewCell = (cause: number): boolean => cause >= 48 && cause <= 63;

/** Location updating (4.4). */
export class LocationUpdate {
  attempts = 0;
  /** An update that is owed although the SIM may be up to date. */
  due?: UpdatingType;
  /** In non-volatile memory. */
  hasCtsPermission = false;
  /** 4.2.2.2: the cell of the last attempt, if it failed in such a way that any other cell gets one. */
  cellToLeave?: number;
  readonly periodicTimer: PeriodicTimer;
  private rejectCause?: number;
  private t3246?: string;
  private plmn?: string;
  private hasAccessFailed = false;

  constructor(private readonly ms: Mobile) {
    this.periodicTimer = new PeriodicTimer(ms, () => this.periodEnded());
  }

  clear(): void {
    this.attempts = 0;
    this.due = this.rejectCause = this.cellToLeave = undefined;
    this.hasAccessFailed = false;
    this.periodicTimer.clear();
  }

  isAreaUpdated(): boolean {
    const { sim, cell } = this.ms;
    return sim.updateStatus === 'U1' && sim.lai === laiOf(cell.rai);
  }

  get isWaitingToRetry(): boolean {
    const { timers, cell } = this.ms;
    const isInNewCell = this.cellToLeave !== undefined && this.cellToLeave !== cell.id;
    return (timers.isRunning('T3211', 'T3213') || this.attempts >= MOST_ATTEMPTS) && !isInNewCell;
  }

  /** 4.4.1 to 4.4.3 */
  dueType(): UpdatingType | undefined {
    if (!this.isAreaUpdated()) return 'normal';
    return !this.ms.mm.isAttached && this.ms.cell.att ? 'imsi-attach' : this.due;
  }

  /** 4.4.4.5: in ATTEMPTING TO UPDATE, a new area, a CM request or T3212 starts the count again. */
  tryAfresh(): void {
    if (this.ms.sim.updateStatus !== 'U1') this.attempts = 0;
    this.ms.timers.stop('T3211', 'T3213');
  }

  /** 4.4.4.5: from Release 13 a new PLMN starts the count again in any state. */
  notePlmn(): void {
    const plmn = plmnOf(this.ms.cell.rai);
    if (plmn !== this.plmn && this.ms.since('13.0.0')) this.attempts = 0;
    this.plmn = plmn;
  }

  /** 4.4.2 */
  runPeriodicTimer(): void {
    this.periodicTimer.run();
  }

  periodEnded(): void {
    this.tryAfresh();
    this.due ??= 'periodic';
  }

  /** 4.4.4.1 */
  start(type: UpdatingType): void {
    const { ms } = this;
    const { mm, sim } = ms;
    this.due = type;
    this.rejectCause = this.cellToLeave = undefined;
    ms.timers.stop('T3211');
    this.periodicTimer.stop();
    mm.lastAttemptBy = 'mm';
    mm.connect('location-updating-initiated');
    ms.startTimer('T3210', () => mm.abortConnection());
    ms.send('LOCATION UPDATING REQUEST', {
      'skip-indicator': mm.sharing.skipIndicator,
      'updating-type': type,
      'follow-on-request': ms.profile.requestsFollowOn && ms.calls.isWaiting,
      cksn: sim.cksn,
      'old-lai': sim.lai ?? sim.deletedLai,
      'classmark-1': CLASSMARK_1,
      identity: this.identity(),
      'classmark-2': ms.cell.mode === 'iu' ? ms.equipment.classmark2 : undefined,
      'low-priority': ms.profile.lowPriority || undefined,
      'extended-periodic-timers': this.periodicTimer.takesOwnValue || undefined,
    });
  }

  /** 4.4.4.1 */
  identity(): ValueRecord {
    const { mm, sim, cell, profile, selection } = this.ms;
    const isNewPlmn = !selection.areEquivalent(plmnOf(cell.rai), plmnOf(sim.lai ?? sim.deletedLai));
    return profile.attachWithImsi && this.ms.subscription.attachesWithImsi && isNewPlmn
      ? { imsi: sim.imsi }
      : mm.identity();
  }

  /** 4.4.4.9 i. Unless it starts T3246, the end of the connection then counts as a failed attempt. */
  toldToWait(waitMs: number): void {
    const { ms } = this;
    ms.sim.updateStatus = 'U2';
    if (!backOffForExtendedWait(ms, waitMs)) return;
    this.attempts = 0;
    ms.mm.state = 'wait-for-network-command';
    ms.calls.dropWaiting();
  }

  /** 4.4.4.9 c: only the second random access failure in a row is a failed attempt. Gives true for the first. */
  retriesAccess(): boolean {
    const { ms } = this;
    if (ms.cell.mode !== 'a-gb' || this.hasAccessFailed) return false;
    this.hasAccessFailed = true;
    // An attempt that a new cell brought after the fourth is still owed.
    this.attempts = Math.min(this.attempts, MOST_ATTEMPTS - 1);
    ms.timers.stop('T3210');
    ms.startTimer('T3213', () => {});
    return true;
  }

  /** 4.4.4.6 */
  accepted(accept: LocationAccept & { 'per-ms-t3212'?: string }): void {
    const { ms } = this;
    this.hasAccessFailed = false;
    ms.mm.storeLocation(accept.lai, accept.identity);
    ms.selection.accepted(accept.lai, accept['equivalent-plmns']);
    ms.csg.accepted();
    ms.emergencyNumbers.accepted(accept['emergency-numbers']);
    this.periodicTimer.accepted(accept['per-ms-t3212']);
    this.hasCtsPermission = ms.profile.cts && accept['cts-permission'] === true;
    ms.mm.awaitNetworkCommand();
    if (accept.identity?.tmsi) ms.send('TMSI REALLOCATION COMPLETE');
    if (accept['follow-on-proceed']) ms.calls.startWaiting();
  }

  /** 4.4.4.7: the cause is acted on once the connection is gone. */
  rejected({ cause, t3246 }: Reject): void {
    if (discardsReject(this.ms, cause)) return;
    [this.rejectCause, this.t3246] = [cause, t3246];
    this.ms.mm.awaitNetworkCommand('location-updating-rejected');
  }

  /** 4.4.4.7, 4.4.4.9 */
  endedWithoutAccept(by: 'release' | 'abort' = 'release'): void {
    const { ms, rejectCause } = this;
    this.hasAccessFailed = false;
    ms.calls.dropWaiting();
    if (rejectCause !== undefined && applyLocationReject(ms, rejectCause, this.t3246))
      return void (this.due = undefined);
    this.attempts = this.isLastAttempt(rejectCause ?? 0) ? MOST_ATTEMPTS : Math.min(this.attempts + 1, MOST_ATTEMPTS);
    const staysUpdated = this.attempts < MOST_ATTEMPTS && this.isAreaUpdated();
    ms.mm.isAttached = staysUpdated;
    if (!staysUpdated) this.giveUpRegistration();
    const isCellToBlame = rejectCause === undefined ? by === 'release' : asksForNewCell(rejectCause);
    if (!staysUpdated && isCellToBlame) this.cellToLeave = ms.cell.id;
    if (this.attempts < MOST_ATTEMPTS) ms.startTimer('T3211', () => {});
  }

  /** 4.4.4.9 g: a retry would meet the same cause. */
  isLastAttempt(cause: number): boolean {
    return (
      (this.ms.since('6.0.0') && PROTOCOL_ERRORS.includes(cause)) || (this.ms.since('10.3.0') && cause === CONGESTION)
    );
  }

  /** 4.4.4.9: into ATTEMPTING TO UPDATE. */
  giveUpRegistration(): void {
    const { ms } = this;
    ms.sim.eraseCs('U2');
    if (!ms.profile.gprs || !ms.since('12.0.0')) ms.selection.equivalentPlmns = [];
  }
}

declare module '../station/mobile' {
  interface Mobile {
    readonly locationUpdate: LocationUpdate;
  }
}
