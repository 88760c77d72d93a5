import { parseDuration } from '../../../harness/values/duration';
import { getsPastBackOff } from '../registration/back-off';
import { lowPriorityIndicator } from '../registration/low-priority';
import { MOST_ATTEMPTS } from '../registration/attempts';
import { Mobile, ReleaseCause } from '../station/mobile';

export type ServiceType = 'signalling' | 'data' | 'paging-response';

interface Request {
  readonly type: ServiceType;
  /** It was sent in PMM-CONNECTED mode. */
  readonly hadConnection: boolean;
  /** The RRC connection was there before it, for either domain. */
  readonly hadRrcConnection: boolean;
}

/** The service request procedure of Iu mode (4.7.13). */
export class ServiceRequest {
  /** Set in state GMM-SERVICE-REQUEST-INITIATED. */
  pending?: Request;
  attempts = 0;
  /** Undefined for the default. */
  t3319Ms?: number;
  private isRerun = false;

  constructor(private readonly ms: Mobile) {}

  clear(): void {
    this.pending = this.t3319Ms = undefined;
    this.isRerun = false;
    this.attempts = 0;
  }

  /** 4.7.13.1, 4.7.13.3, and 4.7.13.5 c and m */
  mayStart(type: ServiceType): boolean {
    const { packetLink, timers } = this.ms;
    if (this.pending || packetLink.connection === 'to-be-released') return false;
    if (type === 'paging-response' || this.ms.emergency.isInUse) return true;
    if (timers.isRunning('T3325') || (type === 'data' && timers.isRunning('T3319'))) return false;
    return getsPastBackOff(this.ms, 'T3346');
  }

  /** 4.7.13.1 */
  start(type: ServiceType): void {
    const { ms } = this;
    const { packetLink, sim } = ms;
    if (!this.mayStart(type)) return;
    const hadConnection = packetLink.connection === 'open';
    this.pending = { type, hadConnection, hadRrcConnection: hadConnection || ms.mm.hasConnection };
    if (!hadConnection) packetLink.connection = 'requested';
    ms.startTimer('T3317', () => this.timedOut());
    ms.send('SERVICE REQUEST', {
      'service-type': type,
      cksn: sim.gprsCksn,
      ptmsi: sim.ptmsi ?? 'ffffffff',
      'low-priority': lowPriorityIndicator(ms, type === 'paging-response'),
    });
  }

  /** 4.7.13.3 */
  completed(accept: { 'pdp-context-status'?: number[] } = {}): void {
    const { ms, pending } = this;
    if (!pending) return;
    this.abort();
    this.attempts = 0;
    this.isRerun = false;
    ms.packetLink.connection = 'open';
    // Before Release 6 the wait for the bearer is left to the MS.
    if (pending.type === 'data') ms.startTimer('T3319', () => {}, this.t3319Ms);
    const status = accept['pdp-context-status'];
    if (status && ms.since('4.17.0')) ms.sessions.keepOnly(status);
  }

  /** What the accept of an attach or an update means here (4.7.13, 4.7.13.3). */
  registered({ t3319 }: { t3319?: string }): void {
    this.attempts = 0;
    this.ms.timers.stop('T3325');
    this.t3319Ms = (this.ms.since('7.15.0') && parseDuration(t3319 ?? '')) || undefined;
  }

  /** 4.7.13.4, before the cause is acted on. */
  refused(): void {
    this.attempts = 0;
    this.giveUp();
  }

  /** Ends the procedure. What it was for goes on waiting, and brings a new one when that may start. */
  abort(): void {
    this.ms.timers.stop('T3317');
    this.pending = undefined;
  }

  /** Ends the procedure, and drops what it was for. */
  giveUp(): void {
    const { ms, pending } = this;
    this.abort();
    this.isRerun = false;
    // 4.7.13.4a
    if (ms.sessions.waiting.includes('emergency-pdp')) ms.emergency.failed();
    ms.sessions.waiting = [];
    ms.userData.dropWaiting();
    if (!pending?.hadConnection) ms.packetLink.released();
  }

  /** 4.7.13.5 c */
  timedOut(): void {
    const { ms } = this;
    const counts = !this.pending?.hadConnection && !ms.emergency.isInUse && ms.since('13.13.0');
    if (counts && ++this.attempts >= MOST_ATTEMPTS) ms.startTimer('T3325', () => {});
    this.giveUp();
  }

  /** 4.7.13.5 b. An MS with one of its options keeps what is waiting, and so asks again. */
  connectionLost(cause: ReleaseCause | 'failure'): void {
    const { ms, pending } = this;
    if (!pending) return;
    const isDirected = cause === 'directed-re-establishment';
    const reruns = isDirected ? !this.isRerun : cause === 'normal' && pending.hadRrcConnection;
    if (!reruns || !ms.profile.rerunsAfterRelease) return this.giveUp();
    this.isRerun = isDirected;
    this.abort();
  }
}

declare module '../station/mobile' {
  interface Mobile {
    readonly service: ServiceRequest;
  }
}
