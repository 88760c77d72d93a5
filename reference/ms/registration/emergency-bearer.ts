import { Mobile } from '../station/mobile';
import { getsPastBackOff } from './back-off';

declare module '../station/cell' {
  interface Cell {
    /** Access class 10 is barred. */
    readonly emergencyBarred?: boolean;
  }
}

/** Emergency bearer services in Iu mode: the registration that they need, and its failure (4.7.3.1.4a, 4.7.3.1.4b, 4.7.5.1.4a). */
export class EmergencyBearer {
  /** The upper layers have asked, and GMM cannot carry their request yet. */
  isWanted = false;
  /** An attach or an update is under way on their behalf. */
  isRegistering = false;
  wasLastAttachForEmergency = false;
  private hadContext = false;

  constructor(private readonly ms: Mobile) {}

  clear(): void {
    this.isWanted = this.isRegistering = this.wasLastAttachForEmergency = this.hadContext = false;
  }

  /** For emergency bearer services alone. It holds from the request on. */
  get isAttached(): boolean {
    return this.wasLastAttachForEmergency && this.ms.gmm.state !== 'deregistered';
  }

  get hasContext(): boolean {
    return this.ms.sessions.contexts.some(({ origin }) => origin === 'emergency-pdp');
  }

  get isInUse(): boolean {
    return this.isWanted || this.isAttached || this.hasContext || this.ms.sessions.waiting.includes('emergency-pdp');
  }

  request(): void {
    const { cell, profile, coordinator } = this.ms;
    if (!profile.emergencyAttach || cell.mode !== 'iu') return this.failed();
    this.isWanted = !this.hasContext;
    coordinator.wish('ps', true);
  }

  review(): void {
    if (this.hadContext && !this.hasContext) this.contextEnded();
    this.hadContext = this.hasContext;
    if (this.isWanted && !this.ms.gmm.isBusy) this.goOn();
  }

  private goOn(): void {
    const { gmm, update, sessions } = this.ms;
    const lacksConnection = this.isBarred() && this.ms.packetLink.connection === 'none';
    if (gmm.state === 'registered' && update.isAreaUpdated() && !lacksConnection) {
      this.isWanted = this.isRegistering = false;
      sessions.waiting.push('emergency-pdp');
    } else if (this.isRegistering || this.isBarred()) this.failed();
    else this.register();
  }

  isBarred(): boolean {
    return this.ms.cell.emergencyBarred === true;
  }

  private register(): void {
    const { ms } = this;
    const { gmm, attach, update, coordinator } = ms;
    const isCombined = coordinator.mayCombineNow();
    this.isRegistering = true;
    const type = gmm.state === 'registered' && coordinator.mayAccessPs() && update.dueType(isCombined);
    if (type) return update.start(type);
    if (gmm.state === 'registered') gmm.release();
    getsPastBackOff(ms, 'T3346');
    if (coordinator.mayAccessPs() && !ms.timers.isRunning('T3346')) attach.start(isCombined);
    else attach.start(false, true);
  }

  /** Where the text also allows an emergency attach next, this MS leaves that to its upper layers. */
  failed(): void {
    this.isWanted = this.isRegistering = false;
    this.ms.signal('ims', 'failure');
  }

  /** 4.7.5.1.3: an MS that is left with no other context is attached as if by an emergency attach. */
  contextsSynchronised(): void {
    if (this.hasContext && this.ms.sessions.contexts.every(({ connection }) => connection.isEmergency))
      this.wasLastAttachForEmergency = true;
  }

  /** 4.7.5.1.3: the forbidden PLMNs were left among the equivalent ones only while it lasted. */
  contextEnded(): void {
    const { selection, sim } = this.ms;
    if (sim.rai && selection.equivalentPlmns.length > 0)
      selection.storeEquivalentPlmns(sim.rai, selection.equivalentPlmns);
  }
}

declare module '../station/mobile' {
  interface Mobile {
    readonly emergency: EmergencyBearer;
  }
}
