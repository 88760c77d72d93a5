import { Mobile } from '../station/mobile';

/** Table 11.1: T3242 and T3243. */
const REGISTERED_FOR_MS = 12 * 3_600_000;

/** An MS whose USIM is for eCall only. It is registered only for a while after a call (4.4.7). */
export class Ecall {
  /** These two are on the USIM. */
  isUsimForEcallOnly = false;
  testNumber?: string;
  private isActive = false;
  /** The call under way is an emergency call or a test call, and not one that the MS has answered. */
  isCalling = false;

  constructor(private readonly ms: Mobile) {}

  /** 4.2.1.1: both timers count as expired at power-on. */
  clear(): void {
    this.isActive = this.isCalling = false;
  }

  get isEcallOnly(): boolean {
    return this.ms.profile.ecall && this.ms.hasSim && this.isUsimForEcallOnly;
  }

  /** The service state eCALL INACTIVE (4.2.2.9). */
  get isInactive(): boolean {
    return this.isEcallOnly && !this.isActive;
  }

  /** A call that it admits ends that state. */
  admitsCall(number: string, isEmergency: boolean): boolean {
    if (!this.isEcallOnly) return true;
    const isAdmitted = isEmergency || number === this.testNumber;
    if (isAdmitted && !this.isActive) this.ms.sim.eraseCs('U2');
    this.isActive ||= isAdmitted;
    this.isCalling ||= isAdmitted;
    return isAdmitted;
  }

  /** 4.2.3 */
  callEnded(wasEmergency: boolean): void {
    if (this.isCalling) this.ms.startTimer(wasEmergency ? 'T3242' : 'T3243', () => {}, REGISTERED_FOR_MS);
    this.isCalling = false;
  }

  review(): void {
    const { mm, calls, timers } = this.ms;
    const isInUse = mm.state !== 'idle' || calls.isWaiting || timers.isRunning('T3242', 'T3243');
    if (this.isEcallOnly && this.isActive && !isInUse) this.becomeInactive();
  }

  /** 4.4.7. The SIM shows the status U4 as "not updated" (4.1.2.2). */
  becomeInactive(): void {
    const { mm, sim, timers } = this.ms;
    timers.stop('T3211', 'T3212', 'T3213');
    mm.detachImsi();
    sim.eraseCs('U2');
    this.isActive = false;
  }
}
