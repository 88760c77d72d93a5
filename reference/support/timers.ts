import { DeviceHost } from '../../adapters/in-process/device';

export type Clock = 'virtual' | 'real';
export type Air = Pick<DeviceHost, 'pdu' | 'signal'>;

interface Running {
  readonly dueMs: number;
  readonly expire: () => void;
  readonly handle?: NodeJS.Timeout;
  readonly restart: () => void;
}

/** The named timers of a reference device, on either clock. */
export class Timers<Name extends string> {
  private readonly running = new Map<Name, Running>();
  private readonly suspended = new Map<Name, Running['restart']>();
  private nowMs = 0;
  private hasSpoken = false;

  constructor(
    private readonly clock: Clock,
    private readonly afterExpiry: () => void = () => {},
  ) {}

  start(name: Name, ms: number, onExpiry: () => void): void {
    this.cancel(name);
    const expire = (): void => {
      this.running.delete(name);
      onExpiry();
      this.afterExpiry();
    };
    const handle = this.clock === 'real' ? setTimeout(expire, ms) : undefined;
    const restart = (): void => this.start(name, ms, onExpiry);
    this.running.set(name, { dueMs: this.now() + Math.round(ms), expire, handle, restart });
  }

  stop(...names: Name[]): void {
    for (const name of names) this.cancel(name);
  }

  stopAll(spared: readonly Name[] = []): void {
    for (const name of this.running.keys()) if (!spared.includes(name)) this.cancel(name);
    this.suspended.clear();
  }

  /** Stops those that run, so that `resume` can start them afresh. One that is stopped meanwhile stays so. */
  suspend(...names: Name[]): void {
    for (const name of names) {
      const timer = this.running.get(name);
      if (!timer) continue;
      this.cancel(name);
      this.suspended.set(name, timer.restart);
    }
  }

  resume(...names: Name[]): void {
    for (const name of names) this.suspended.get(name)?.();
  }

  isRunning(...names: Name[]): boolean {
    return names.some((name) => this.running.has(name));
  }

  /** Undefined for a timer that is not running. */
  remainingMs(name: Name): number | undefined {
    const timer = this.running.get(name);
    return timer && Math.max(0, timer.dueMs - this.now());
  }

  /** The way for the device to speak, so that `advance` hears it. */
  stoppingAtEvents(host: Air): Air {
    return {
      pdu: (message, params) => {
        this.hasSpoken = true;
        host.pdu(message, params);
      },
      signal: (port, name, params) => {
        this.hasSpoken = true;
        host.signal(port, name, params);
      },
    };
  }

  /** Runs the virtual clock for `ms`, or until the device speaks, and gives the time that passed. */
  advance(ms: number): number {
    const startMs = this.nowMs;
    this.hasSpoken = false;
    while (this.clock === 'virtual' && !this.hasSpoken) {
      let next: Running | undefined;
      for (const timer of this.running.values()) if (!next || timer.dueMs < next.dueMs) next = timer;
      this.nowMs = Math.min(next?.dueMs ?? Infinity, startMs + ms);
      if (next?.dueMs !== this.nowMs) break;
      next.expire();
    }
    return this.nowMs - startMs;
  }

  private now(): number {
    return this.clock === 'real' ? performance.now() : this.nowMs;
  }

  private cancel(name: Name): void {
    clearTimeout(this.running.get(name)?.handle);
    this.running.delete(name);
    this.suspended.delete(name);
  }
}
