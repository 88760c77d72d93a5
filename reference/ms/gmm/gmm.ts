import { MOST_ATTEMPTS } from '../registration/attempts';
import { parseDuration } from '../../../harness/values/duration';
import { laiOf, plmnOf } from '../../support/l3';
import { GprsAccept, IMSI_UNKNOWN_IN_HLR, Reject } from '../station/fields';
import { Mobile, ReleaseCause } from '../station/mobile';
import { Cell } from '../station/cell';
import { MS_TIMERS } from '../station/profile';
import { NO_KEY } from '../station/sim';
import { acceptedForGprsAlone, csAttemptFailed, failsBothDomains, isAcceptedForCs } from './cs-outcome';

export type GmmState =
  'deregistered' | 'registered-initiated' | 'registered' | 'routing-area-updating-initiated' | 'deregistered-initiated';

const MOST_TRANSMISSIONS = 5;
/** Table 11.3a */
const DEFAULT_T3312_MS = 54 * 60_000;
/** 4.7.2.12 */
const EC_GSM_MULTIPLIER = 3;

/** 10.5.5.14: the causes from 48 to 63 ask for a retry upon entry into a new cell. */
const asksForNewCell = (cause: number): boolean => cause >> 4 === 3;

const LOWEST_PRIORITY = 4;
const SMS_NOT_SUPPORTED = 7;

/** The GMM context, and what attach and routing area updating have in common. */
export class Gmm {
  state: GmmState = 'deregistered';
  isSimValid = true;
  /** The procedure under way is a combined one. */
  isCombining = false;
  /** Undefined when the network has deactivated the timer. */
  t3312Ms?: number;
  /** Whether any accept has given T3312, be it as deactivated. */
  private hasT3312 = false;
  t3302Ms?: number;
  /** Undefined when the network has no SMS over GPRS. */
  smsRadioPriority?: number;
  /** Should the attempt under way fail, or since the last one has, a new cell brings the next. */
  retriesInNewCell = false;
  /** 4.7.3.1.5 b.1, 4.7.5.1.5 b.1: the request went once, over an old connection, and nothing has come since. */
  mayBeLost = false;

  constructor(private readonly ms: Mobile) {}

  clear(): void {
    this.state = 'deregistered';
    this.isSimValid = true;
    this.hasT3312 = false;
    this.t3302Ms = undefined;
  }

  get isBusy(): boolean {
    return this.state !== 'deregistered' && this.state !== 'registered';
  }

  get isRegistering(): boolean {
    return this.state === 'registered-initiated' || this.state === 'routing-area-updating-initiated';
  }

  get isWaitingToRetry(): boolean {
    return this.ms.timers.isRunning('T3311', 'T3302');
  }

  /** Starts a procedure whose request is sent again at each of the first four expiries of its timer. */
  begin(
    state: GmmState,
    isCombined: boolean,
    timer: 'T3310' | 'T3321' | 'T3330',
    sendRequest: () => void,
    onGiveUp: () => void,
  ): void {
    const { ms } = this;
    this.state = state;
    this.isCombining = isCombined;
    this.retriesInNewCell = true;
    ms.timers.stop('T3311', 'T3302');
    if (isCombined) ms.mm.combinedProcedureStarted();
    const timerMs = ms.subscription.coverageClass && EC_GSM_MULTIPLIER * MS_TIMERS[timer];
    let transmissions = 0;
    const transmit = (): void => {
      this.mayBeLost = ++transmissions === 1 && ms.cell.mode === 'iu' && ms.packetLink.connection !== 'none';
      ms.startTimer(
        timer,
        () => {
          if (timer === 'T3330') ms.coordinator.timerExpiredInGmm(timer);
          if (transmissions < MOST_TRANSMISSIONS && ms.coordinator.mayAccessPs()) return transmit();
          this.retriesInNewCell = false;
          onGiveUp();
          if (timer !== 'T3321') this.releaseAfterLastExpiry();
        },
        timerMs,
      );
      sendRequest();
    };
    transmit();
  }

  /** 4.7.3.1.5 c, 4.7.5.1.5 c */
  releaseAfterLastExpiry(): void {
    const { ms } = this;
    if (ms.cell.mode === 'iu' && ms.packetLink.connection !== 'none' && ms.since('6.20.0')) ms.packetLink.abort();
  }

  /** Ends the procedure under way, however it went. */
  end(state: 'registered' | 'deregistered'): void {
    this.ms.timers.stop('T3310', 'T3321', 'T3330');
    this.state = state;
    this.ms.mm.combinedProcedureEnded();
  }

  /** Releases the GMM context, and the PDP contexts with it, without signalling (4.7.4). */
  release(): void {
    const { ms } = this;
    // 4.7.3.1.3
    if (ms.emergency.isAttached && this.state !== 'registered-initiated') ms.selection.equivalentPlmns = [];
    this.end('deregistered');
    this.retriesInNewCell = false;
    ms.timers.stop('T3311', 'T3312', 'T3314', 'T3316', 'T3318', 'T3320');
    ms.sessions.dropAll();
    ms.update.forgetTriggers();
    ms.s1.storeTin();
  }

  /** 4.7.3.1.5 b, 4.7.5.1.5 b */
  connectionLost(procedure: { failed(): void }, cause: ReleaseCause | 'failure'): void {
    if (cause !== 'normal' || !this.mayBeLost || !this.ms.profile.restartsRegistration) return procedure.failed();
    // What brought the procedure still holds, and so brings it again.
    this.end(this.state === 'registered-initiated' ? 'deregistered' : 'registered');
  }

  /** 4.7.3.1.5 e, 4.7.5.1.5 f */
  cellChangedWhileRegistering(old: Cell): void {
    const { cell, coordinator, packetLink } = this.ms;
    if (cell.mode === 'a-gb' && old.mode === 'a-gb' && coordinator.mayAccessPs()) packetLink.sendCellUpdate();
  }

  waitToRetry(attempts: number, afterT3302: () => void): void {
    const { ms } = this;
    const timer = attempts < MOST_ATTEMPTS ? 'T3311' : 'T3302';
    const expired = (): void => {
      if (timer === 'T3302') afterT3302();
      ms.coordinator.timerExpiredInGmm(timer);
    };
    ms.startTimer(timer, expired, timer === 'T3302' ? this.t3302Ms : undefined);
  }

  /** 4.2.4.2.2, 4.2.5.1.4: a new cell of the same routing area, for an MS that is not updated there. */
  cellChangedWhileWaiting(): void {
    if (this.retriesInNewCell) this.ms.timers.stop('T3311', 'T3302');
  }

  /** What a reject says of the next attempt, whatever else its cause does. */
  takeReject({ cause, t3302 }: Reject): void {
    this.retriesInNewCell = asksForNewCell(cause);
    // 4.7.2.7. With no key, no message can be protected.
    const { cell, profile, sim } = this.ms;
    const isUnprotected = cell.mode === 'a-gb' && profile.gbIntegrity && sim.gprsCksn === NO_KEY;
    const isDistrusted = (isUnprotected && this.ms.since('13.7.0')) || this.distrustsT3302InIuMode();
    this.takeT3302(isDistrusted ? undefined : t3302);
  }

  /** 4.7.2.7 */
  distrustsT3302InIuMode(): boolean {
    const { mm, emergency } = this.ms;
    return mm.integrity.cameUnprotected && !emergency.isAttached && this.ms.since('11.17.1');
  }

  /** 4.7.2.7: a value does not follow the MS into a PLMN that is not equivalent. */
  forgetT3302OfOtherPlmn(old: Cell): void {
    const { cell, selection } = this.ms;
    const plmn = plmnOf(cell.rai);
    const isNew = plmn !== plmnOf(old.rai) && !selection.equivalentPlmns.includes(plmn);
    if (isNew && this.ms.since('11.17.1')) this.t3302Ms = undefined;
  }

  /** 4.7.2.7: no value, or "deactivated", means the default. */
  takeT3302(value: string | undefined): void {
    this.t3302Ms = value === undefined ? undefined : parseDuration(value);
  }

  /** 4.7.3.1.5 h, 4.7.5.1.5 g: whether the procedure under way goes on as if this DETACH REQUEST had not come. */
  ignoresDetach(type: string, cause: number | undefined): boolean {
    const isForCsAlone = (version: string): boolean =>
      type === 'imsi' || (type === 'no-re-attach' && cause === IMSI_UNKNOWN_IN_HLR && this.ms.since(version));
    if (this.state === 'registered-initiated') return type === 're-attach' || isForCsAlone('11.5.0');
    return this.state === 'routing-area-updating-initiated' && isForCsAlone('9.4.0');
  }

  /** What 4.7.3.1.3 and 4.7.5.1.3 both ask of the MS. */
  storeAccept(accept: GprsAccept): void {
    const { ms } = this;
    const { sim } = ms;
    this.retriesInNewCell = false;
    sim.rai = accept.rai;
    sim.gprsUpdateStatus = 'GU1';
    sim.ptmsi = accept['allocated-ptmsi'] ?? sim.ptmsi;
    sim.ptmsiSignature = accept['ptmsi-signature'];
    ms.storeAccessTechnology();
    this.storeLists(accept);
    ms.csg.accepted();
    ms.subscription.accepted(accept);
    ms.powerSaving.accepted(accept);
    ms.emergencyNumbers.accepted(accept['emergency-numbers']);
    ms.s1.tin = 'p-tmsi';
    if (!this.hasT3312) this.t3312Ms = DEFAULT_T3312_MS;
    this.hasT3312 = true;
    const t3312Ms = parseDuration(accept.t3312) || undefined;
    if (this.trustsT3312(t3312Ms)) this.t3312Ms = t3312Ms;
    this.takeT3302(this.distrustsT3302InIuMode() ? undefined : accept.t3302);
    if (accept['sms-radio-priority'] !== undefined) this.takeSmsRadioPriority(accept['sms-radio-priority']);
    ms.packetLink.accepted(accept);
  }

  /** 4.7.2.2: without integrity protection, Iu mode can only shorten the period. */
  trustsT3312(givenMs = Infinity): boolean {
    const { ms, t3312Ms = Infinity } = this;
    return !ms.mm.integrity.cameUnprotected || !ms.since('7.5.0') || givenMs <= t3312Ms;
  }

  /** For emergency bearer services a network takes any MS, so its accept lifts no ban, and no ban shortens its list. */
  private storeLists({ rai, 'equivalent-plmns': given }: GprsAccept): void {
    const { emergency, selection } = this.ms;
    if (!emergency.isAttached && !emergency.hasContext) return selection.accepted(rai, given);
    selection.equivalentPlmns = given ? [...new Set([...given, plmnOf(rai)])] : [];
  }

  /** 10.5.7.2 */
  takeSmsRadioPriority(code: number): void {
    if (code === SMS_NOT_SUPPORTED && this.ms.profile.draftSmsNotSupported) this.smsRadioPriority = undefined;
    else this.smsRadioPriority = code >= 1 && code <= LOWEST_PRIORITY ? code : LOWEST_PRIORITY;
  }

  /** 4.7.3.2.3 and 4.7.5.2.3: the CS half of a combined procedure. Gives true if a TMSI was allocated. */
  storeCsOutcome(accept: GprsAccept): boolean {
    const { ms } = this;
    if (isAcceptedForCs(accept)) {
      ms.mm.updatedThroughGmm(laiOf(accept.rai), accept['ms-identity']);
      return accept['ms-identity']?.tmsi !== undefined;
    }
    ms.mm.isAttached = false;
    ms.update.lastWasNormal = true;
    if (!failsBothDomains(ms, accept)) acceptedForGprsAlone(ms, accept.cause);
    return false;
  }

  /** Called once the COMPLETE, if one is due, has gone. */
  failIfCsOutcomeIsAbnormal(accept: GprsAccept, procedure: { failed(): void }): void {
    if (failsBothDomains(this.ms, accept)) procedure.failed();
  }

  combinedAttemptFailed(attempts: number): void {
    csAttemptFailed(this.ms, attempts);
  }
}

declare module '../station/mobile' {
  interface Mobile {
    readonly gmm: Gmm;
  }
}
