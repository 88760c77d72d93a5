import { parseDuration } from '../../../harness/values/duration';
import { GprsAccept } from '../station/fields';
import { Mobile } from '../station/mobile';
import { foreignTlli, localTlli, nextRandomTlli, RANDOM_TLLI } from './tlli';

/** 4.7.1.9 a */
const CAUSES_THAT_END_THE_CONNECTION = [11, 12, 13, 15, 25];

/** 4.7.1.9: the messages that stop T3340, each with the first text at hand that says so. */
const KEEPS_THE_CONNECTION: Readonly<Record<string, string | undefined>> = {
  'DETACH REQUEST': '12.15.0',
  'REQUEST PDP CONTEXT ACTIVATION': '13.13.0',
  'REQUEST SECONDARY PDP CONTEXT ACTIVATION': '13.13.0',
  'MODIFY PDP CONTEXT REQUEST': '13.13.0',
  'DEACTIVATE PDP CONTEXT REQUEST': '13.13.0',
};

/** What lies under GMM: the TLLI and READY timer in A/Gb mode, the PS signalling connection in Iu mode. */
export class PacketLink {
  connection: 'none' | 'requested' | 'open' | 'to-be-released' = 'none';
  usesNullFrame = false;
  private askedForFollowOn = false;
  /** Undefined for the default; Infinity when deactivated. */
  private readyMs?: number;
  private isReadyValueNew = false;
  /** The random TLLI, which serves until the MS sends with a P-TMSI. */
  private drawnTlli?: string;
  private nextDraw = RANDOM_TLLI;

  constructor(private readonly ms: Mobile) {}

  clear(): void {
    this.connection = 'none';
    this.usesNullFrame = false;
    this.readyMs = undefined;
  }

  /** TS 23.060, 6.5, and 4.7.1.4.1 */
  tlli(): string {
    const { sim, gmm, update } = this.ms;
    if (!sim.ptmsi) return (this.drawnTlli ??= this.drawTlli());
    this.drawnTlli = undefined;
    const isAtHome = gmm.state !== 'deregistered' && gmm.state !== 'registered-initiated' && update.isAreaUpdated();
    return isAtHome ? localTlli(sim.ptmsi) : foreignTlli(sim.ptmsi);
  }

  private drawTlli(): string {
    const drawn = this.nextDraw;
    this.nextDraw = nextRandomTlli(drawn);
    return drawn;
  }

  /** Called before the message is acted on. */
  frameReceived(name: string, tlli: string | undefined): void {
    this.ms.paging.frameReceived(tlli);
    this.ms.detach.networkHeard();
    const version = KEEPS_THE_CONNECTION[name];
    if (version) this.connectionKept(version);
  }

  /** 4.7.2.1, 4.7.2.2: every frame but the NULL frame makes the MS READY, and T3312 runs only while it is not. */
  frameSent(): void {
    const { ms } = this;
    ms.timers.stop('T3312');
    ms.intersystem.lastAccess = ms.cell.mode;
    if (ms.cell.mode === 'iu') {
      if (ms.gmm.isBusy) this.takenOverByProcedure();
      else if (this.connection === 'none') this.connection = 'open';
    } else if (this.readyMs === Infinity) ms.timers.stop('T3314');
    else ms.startTimer('T3314', () => this.standBy(), this.readyMs);
  }

  private takenOverByProcedure(): void {
    this.ms.service.abort();
    this.ms.timers.stop('T3340');
    this.connection = 'open';
  }

  isReady(): boolean {
    return this.ms.timers.isRunning('T3314') || this.readyMs === Infinity;
  }

  /** 4.7.2.1.1: a deactivated READY timer counts as running, whatever the network forces. */
  isAlwaysReady(): boolean {
    return this.ms.cell.mode === 'a-gb' && this.readyMs === Infinity;
  }

  standBy(): void {
    const { ms } = this;
    if (this.isAlwaysReady()) return;
    ms.timers.stop('T3314');
    if (ms.gmm.state !== 'registered' || ms.gmm.t3312Ms === undefined || ms.timers.isRunning('T3312')) return;
    const expired = (): void => {
      ms.update.trigger('periodic');
      ms.coordinator.timerExpiredInGmm('T3312');
    };
    ms.startTimer('T3312', expired, ms.gmm.t3312Ms);
  }

  /** 4.7.2.1.1, 4.7.4.1.4 e: a new cell of the same routing area. */
  cellChanged(): void {
    const { ms } = this;
    const isReady = ms.timers.isRunning('T3314') || this.isAlwaysReady();
    const hasContext = ms.gmm.state === 'registered' || ms.gmm.state === 'deregistered-initiated';
    if (ms.cell.mode !== 'a-gb' || !hasContext || !isReady || ms.intersystem.isInOtherAccess) return;
    if (!ms.coordinator.mayAccessPs() || ms.coordinator.isGprsSuspended()) return;
    if (this.usesNullFrame) ms.signal('llc', 'null');
    else this.sendCellUpdate();
  }

  /** 4.7.2.1.1: a new READY timer takes effect with a frame, where no COMPLETE is due to serve as one. */
  applyReadyTimer(accept: GprsAccept): void {
    const { cell, timers } = this.ms;
    if (cell.mode !== 'a-gb') return;
    if (this.isReadyValueNew && this.readyMs !== 0 && !accept['force-to-standby']) this.sendCellUpdate();
    else if (this.readyMs === 0 || !timers.isRunning('T3314')) this.standBy();
  }

  sendCellUpdate(): void {
    this.frameSent();
    this.ms.signal('llc', 'cell-update', { tlli: this.tlli() });
  }

  askForFollowOn(): boolean {
    const { cell, profile, sessions, userData } = this.ms;
    const hasMore = sessions.waiting.length > 0 || userData.waiting.length > 0;
    return (this.askedForFollowOn = cell.mode === 'iu' && profile.requestsFollowOn && hasMore);
  }

  accepted(accept: GprsAccept & { t3319?: string }): void {
    const { ms } = this;
    this.usesNullFrame = ms.isR99OrLater && accept['cell-notification'] === true;
    this.negotiateReadyTimer(accept['ready-timer']);
    this.takeExtendedT3312(accept);
    ms.service.registered(accept);
    if (!this.mayFollowOn(accept) && !(this.hasBearers() && ms.since('12.15.0'))) this.awaitRelease();
  }

  /** 4.7.3.1.3, 4.7.5.1.3: for an MS that offers extended periodic timers, this value outranks the plain one. */
  private takeExtendedT3312({ 't3312-extended': value }: GprsAccept & { 't3312-extended'?: string }): void {
    const { equipment, gmm } = this.ms;
    if (value && equipment.optionalElements()['extended-periodic-timers'])
      gmm.t3312Ms = parseDuration(value) || undefined;
  }

  /** 4.7.2.1.1: each attach and update settles the value anew. */
  negotiateReadyTimer(given: string | undefined): void {
    const { equipment, cell, timers } = this.ms;
    const value = given ?? (equipment.optionalElements()['ready-timer'] as string | undefined);
    const readyMs = value === undefined ? undefined : (parseDuration(value) ?? Infinity);
    this.isReadyValueNew = readyMs !== this.readyMs;
    this.readyMs = readyMs;
    if (cell.mode === 'iu' || this.isAlwaysReady()) timers.stop('T3314');
  }

  /** 10.5.5.1, 10.5.5.17. Before the bit existed, having asked was enough. */
  mayFollowOn(accept: GprsAccept): boolean {
    return this.ms.profile.followOnBit ? accept['follow-on-proceed'] : this.askedForFollowOn;
  }

  /** Whether CM messages can go out now. In Iu mode it asks for a connection if there is none (4.7.13). */
  prepareForCm(): boolean {
    const { ms } = this;
    if (ms.intersystem.updatesFirst()) return false;
    if (ms.cell.mode !== 'iu' || this.connection === 'open') return true;
    ms.service.start('signalling');
    return false;
  }

  /** The lower layers have completed security mode control (4.7.13.3). */
  secured(): void {
    this.ms.detach.networkHeard();
    // 4.7.7.2
    this.ms.timers.stop('T3316');
    if (this.connection === 'requested') this.ms.service.completed();
  }

  hasBearers(): boolean {
    return this.ms.userData.bearers.size > 0;
  }

  /** 4.7.1.9: the network has T3340 to release the connection, and then the MS does. */
  awaitRelease(): void {
    if (this.ms.cell.mode !== 'iu') return;
    this.connection = 'to-be-released';
    this.ms.startTimer('T3340', () => this.abort());
  }

  /** 4.7.1.9 a */
  causeReceived(cause: number | undefined): void {
    if (CAUSES_THAT_END_THE_CONNECTION.includes(cause ?? 0) && this.ms.since('7.15.0')) this.awaitRelease();
  }

  /** 4.7.1.9: the network has shown a further use for the connection, which counts from this version. */
  connectionKept(version: string): void {
    const { ms } = this;
    if (this.connection !== 'to-be-released' || !ms.update.isAreaUpdated() || !ms.since(version)) return;
    ms.timers.stop('T3340');
    this.connection = 'open';
  }

  abort(barsCell = false): void {
    this.ms.air.signal('ps', 'abort', { 'bar-cell': barsCell });
    this.released();
  }

  released(): void {
    const { ms } = this;
    ms.service.abort();
    ms.timers.stop('T3319', 'T3340');
    // 4.7.7.2
    if (ms.cell.mode === 'iu' && ms.since('11.17.1')) ms.timers.stop('T3316');
    // 4.7.7.6 f and g
    if (ms.since('13.13.0')) ms.timers.stop('T3318', 'T3320');
    ms.userData.bearers.clear();
    this.connection = 'none';
    this.standBy();
  }
}

declare module '../station/mobile' {
  interface Mobile {
    readonly packetLink: PacketLink;
  }
}
