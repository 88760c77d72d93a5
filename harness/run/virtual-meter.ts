import { Exchange } from '../device/device-port';
import { Stop } from './stops';

/** Counts on a virtual clock the time that a real one would take, and breaks off the case that reaches the limit. */
export class VirtualMeter {
  spentMs = 0;

  constructor(
    private readonly limitMs: number,
    private readonly powerOnMs: number,
    private readonly reasonAtLimit: string,
  ) {}

  /** @throws Stop if there is no time left for the command. */
  charge({ verb, subject }: Exchange): void {
    if (verb !== 'do' || subject !== 'power-on') return;
    if (this.spentMs + this.powerOnMs > this.limitMs) throw new Stop('error', this.reasonAtLimit);
    this.spentMs += this.powerOnMs;
  }

  /**
   * How much of a wait there is time for.
   * @throws Stop if there is none.
   */
  allow(waitMs: number): number {
    const leftMs = Math.floor(this.limitMs - this.spentMs);
    if (leftMs <= 0) throw new Stop('error', this.reasonAtLimit);
    return Math.min(waitMs, leftMs);
  }

  waited(ms: number): void {
    this.spentMs += ms;
  }
}
