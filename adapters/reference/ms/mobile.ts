import { tablesNamed } from '../../../harness/codec/registry';
import { SubscriberKeys } from '../../../harness/security/milenage';
import { ValueRecord } from '../../../harness/values/value';
import { DeviceHost, LooseParams } from '../../in-process/device';
import { encode, Received } from '../l3';
import { DeviceSetup } from '../profiles';
import { Air, Timers } from '../timers';
import { Attach } from './attach';
import { Calls } from './calls';
import { Cell, HOME_CELL } from './cell';
import { CommonProcedures } from './common-procedures';
import { Coordinator } from './coordinator';
import { Detach } from './detach';
import { dispatch } from './dispatch';
import { EmergencyNumbers } from './emergency-numbers';
import { Equipment } from './equipment';
import { Gmm } from './gmm';
import { LocationUpdate } from './location-update';
import { Mm } from './mm';
import { NetworkSelection } from './network-selection';
import { PacketLink } from './packet-link';
import { MS_TIMERS, MsProfile, MsTimer } from './profile';
import { RoutingAreaUpdate } from './routing-area-update';
import { S1State } from './s1-state';
import { Sessions } from './sessions';
import { Sim } from './sim';

export type ReleaseCause = 'normal' | 'directed-re-establishment';

export interface MobileSetup extends DeviceSetup<MsProfile, keyof typeof MS_TIMERS> {
  readonly imsi: string;
  readonly keys: SubscriberKeys;
}

/** A mobile station: its parts, its power switch, and its way to the air. It starts switched off, with a blank SIM. */
export class Mobile {
  readonly profile: MsProfile;
  readonly isR99OrLater: boolean;
  readonly timers: Timers<MsTimer>;
  readonly air: Air;
  readonly sim: Sim;
  readonly equipment: Equipment;

  readonly coordinator = new Coordinator(this);
  readonly selection = new NetworkSelection(this);
  readonly emergencyNumbers = new EmergencyNumbers(this);
  readonly common = new CommonProcedures(this);
  readonly gmm = new Gmm(this);
  readonly attach = new Attach(this);
  readonly update = new RoutingAreaUpdate(this);
  readonly detach = new Detach(this);
  readonly packetLink = new PacketLink(this);
  readonly sessions = new Sessions(this);
  readonly mm = new Mm(this);
  readonly locationUpdate = new LocationUpdate(this);
  readonly calls = new Calls(this);
  readonly s1 = new S1State();

  cell: Cell;
  isOn = false;
  hasSim = true;
  /** The services that the user wants. */
  readonly wishes = { ps: false, cs: false };
  private hasFailedInS1 = false;

  constructor(
    private readonly setup: MobileSetup,
    host: DeviceHost,
  ) {
    this.profile = setup.profile;
    this.isR99OrLater = !['97', '98'].includes(setup.profile.release);
    this.timers = new Timers(setup.clock, () => this.coordinator.review());
    this.air = this.timers.stoppingAtEvents(host);
    this.sim = new Sim(setup.imsi, setup.keys);
    this.equipment = new Equipment(setup.profile);
    this.cell = { ...HOME_CELL, mode: setup.profile.aGb ? 'a-gb' : 'iu' };
  }

  powerOn(): void {
    if (this.isOn) return;
    this.isOn = true;
    this.wishes.cs = this.profile.msMode !== 'c';
    this.wishes.ps = this.profile.autoAttach;
  }

  powerOff(): void {
    if (this.isOn) this.leave();
    this.isOn = false;
  }

  removeSim(): void {
    if (this.isOn) this.leave();
    this.hasSim = false;
  }

  /** Detaches, and forgets all that is neither on the SIM nor in non-volatile memory. */
  private leave(): void {
    this.detach.leave();
    this.timers.stopAll();
    for (const part of [
      this.selection,
      this.emergencyNumbers,
      this.common,
      this.gmm,
      this.attach,
      this.update,
      this.packetLink,
      this.sessions,
      this.mm,
      this.locationUpdate,
      this.calls,
      this.s1,
    ]) {
      part.clear();
    }
  }

  moveTo(cell: Cell): void {
    const old = this.cell;
    this.cell = cell;
    if (this.isOn) this.coordinator.cellChanged(old);
    if (this.hasFailedInS1 && cell.mode !== 's1') this.update.trigger('from-s1');
    this.hasFailedInS1 &&= cell.mode === 's1';
  }

  /** The PS signalling connection ends, or in S1 mode the RRC connection. */
  psConnectionEnded(cause: ReleaseCause | 'failure'): void {
    const { gmm } = this;
    if (this.cell.mode === 's1') return void (this.hasFailedInS1 = this.profile.s1 && cause === 'failure');
    if (this.cell.mode !== 'iu' && cause !== 'failure') return;
    if (gmm.state === 'registered-initiated') this.attach.failed();
    else if (gmm.state === 'routing-area-updating-initiated') this.update.failed();
    else if (gmm.state === 'deregistered-initiated') this.detach.completed();
    if (this.cell.mode === 'iu') this.packetLink.released();
    if (cause === 'directed-re-establishment') this.update.trigger('re-establishment');
  }

  storeAccessTechnology(): void {
    if (this.profile.draftAccessTechnology) this.sim.accessTechnology = this.cell.mode === 'iu' ? 'utran' : 'gsm';
  }

  startTimer(name: MsTimer, onExpiry: () => void, ms = this.setup.timerValues[name as keyof typeof MS_TIMERS]): void {
    this.timers.start(name, (ms * this.profile.timerPercent) / 100, onExpiry);
  }

  receive(message: Received): void {
    dispatch(this, message);
  }

  /** The domain goes with the protocol, but a short message can take either. */
  send(name: string, fields: ValueRecord = {}, params: LooseParams = {}, domain?: 'ps'): void {
    const [{ protocol }] = tablesNamed(name);
    const isPs = domain === 'ps' || protocol === 'gmm' || protocol === 'sm';
    const header = protocol === 'mm' || protocol === 'cc' ? { 'sequence-number': this.mm.nextSequenceNumber() } : {};
    if (isPs) this.packetLink.frameSent();
    const tlli = isPs && this.cell.mode === 'a-gb' ? this.packetLink.tlli() : undefined;
    this.air.pdu(encode(name, { ...header, ...fields }, 'ul'), { tlli, ...params });
  }

  signal(port: string, name: string): void {
    this.air.signal(port, name);
  }
}
