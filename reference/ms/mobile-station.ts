import { Mobile, ReleaseCause } from './station/mobile';
import { isSince } from '../support/versions';
import { tablesNamed } from '../../harness/codec/registry';
import { SubscriberKeys } from '../../harness/security/milenage';
import { ValueRecord } from '../../harness/values/value';
import { DeviceHost, LooseParams } from '../../adapters/in-process/device';
import { encode, Received } from '../support/l3';
import { DeviceSetup } from '../support/profiles';
import { Air, Timers } from '../support/timers';
import { Attach } from './gmm/attach';
import { Calls } from './mm/calls';
import { Cell, HOME_CELL } from './station/cell';
import { GmmCommonProcedures } from './gmm/common-procedures';
import { MmCommonProcedures } from './mm/common-procedures';
import { BACK_OFF_TIMERS } from './registration/back-off';
import { Acdc } from './registration/acdc';
import { ClosedGroups } from './registration/csg';
import { EmergencyBearer } from './registration/emergency-bearer';
import { PowerSaving } from './registration/power-saving';
import { Subscription } from './registration/subscription';
import { Coordinator } from './registration/coordinator';
import { Detach } from './gmm/detach';
import { dispatch } from './dispatch';
import { EmergencyNumbers } from './registration/emergency-numbers';
import { Equipment } from './station/equipment';
import { Gmm } from './gmm/gmm';
import { IntersystemChange } from './gmm/intersystem-change';
import { Paging } from './gmm/paging';
import { ServiceRequest } from './gmm/service-request';
import { UserData } from './gmm/user-data';
import { LocationUpdate } from './mm/location-update';
import { Mm } from './mm/mm';
import { NetworkSelection } from './registration/network-selection';
import { PacketLink } from './gmm/packet-link';
import { MS_TIMERS, MsProfile, MsTimer } from './station/profile';
import { RoutingAreaUpdate } from './gmm/routing-area-update';
import { S1State } from './registration/s1-state';
import { Sessions } from './sm/sessions';
import { Sim } from './station/sim';

export interface MobileSetup extends DeviceSetup<MsProfile, keyof typeof MS_TIMERS> {
  readonly imsi: string;
  readonly keys: SubscriberKeys;
}

/** A mobile station: its parts, its power switch, and its way to the air. It starts switched off, with a blank SIM. */
export class MobileStation implements Mobile {
  readonly profile: MsProfile;
  readonly isR99OrLater: boolean;
  readonly timers: Timers<MsTimer>;
  readonly air: Air;
  readonly sim: Sim;
  readonly equipment: Equipment;

  readonly coordinator: Coordinator = new Coordinator(this);
  readonly selection: NetworkSelection = new NetworkSelection(this);
  readonly emergencyNumbers: EmergencyNumbers = new EmergencyNumbers(this);
  readonly gmmCommon: GmmCommonProcedures = new GmmCommonProcedures(this);
  readonly mmCommon: MmCommonProcedures = new MmCommonProcedures(this);
  readonly gmm: Gmm = new Gmm(this);
  readonly attach: Attach = new Attach(this);
  readonly update: RoutingAreaUpdate = new RoutingAreaUpdate(this);
  readonly detach: Detach = new Detach(this);
  readonly packetLink: PacketLink = new PacketLink(this);
  readonly service: ServiceRequest = new ServiceRequest(this);
  readonly paging: Paging = new Paging(this);
  readonly intersystem: IntersystemChange = new IntersystemChange(this);
  readonly userData: UserData = new UserData(this);
  readonly sessions: Sessions = new Sessions(this);
  readonly mm: Mm = new Mm(this);
  readonly locationUpdate: LocationUpdate = new LocationUpdate(this);
  readonly calls: Calls = new Calls(this);
  readonly emergency: EmergencyBearer = new EmergencyBearer(this);
  readonly powerSaving: PowerSaving = new PowerSaving(this);
  readonly csg: ClosedGroups = new ClosedGroups(this);
  readonly acdc: Acdc = new Acdc(this);
  readonly subscription: Subscription = new Subscription(this);
  readonly s1 = new S1State();

  cell: Cell;
  isOn = false;
  hasSim = true;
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

  since(version: string): boolean {
    return isSince(this.profile, version);
  }

  powerOn(): void {
    if (this.isOn) return;
    this.isOn = true;
    this.wishes.cs = this.profile.msMode !== 'c';
    this.wishes.ps = this.profile.gprs && this.profile.autoAttach;
  }

  powerOff(): void {
    if (this.isOn) this.leave();
    this.isOn = false;
  }

  removeSim(): void {
    // 4.3.4.3: the MS still has power, so it waits for the release after an IMSI detach.
    if (this.isOn && this.leave()) this.mm.awaitReleaseAfterDetach();
    this.hasSim = false;
    // 4.1.1.9
    this.selection.equivalentPlmns = [];
  }

  /**
   * Detaches. Each part with a `clear` then forgets what is neither on the SIM nor in non-volatile memory.
   * Gives true if that cut an IMSI detach short.
   */
  private leave(): boolean {
    this.detach.leave();
    const wasDetachingImsi = this.timers.isRunning('T3220');
    this.timers.stopAll([...BACK_OFF_TIMERS, 'T3245', ...this.sessions.backOff.lastingTimers]);
    for (const part of Object.values(this) as { clear?(): void }[]) part?.clear?.();
    return wasDetachingImsi;
  }

  moveTo(cell: Cell): void {
    const old = this.cell;
    this.cell = cell;
    this.mm.sharing.review();
    this.intersystem.cellChanged(old);
    if (this.isOn) this.coordinator.cellChanged(old);
    if (this.hasFailedInS1 && cell.mode !== 's1') this.update.trigger('from-s1');
    this.hasFailedInS1 &&= cell.mode === 's1';
  }

  psConnectionEnded(cause: ReleaseCause | 'failure'): void {
    const { gmm } = this;
    this.mm.integrity.isOff.ps = false;
    if (this.cell.mode === 's1') return void (this.hasFailedInS1 = this.profile.s1 && cause === 'failure');
    if (this.cell.mode !== 'iu' && cause !== 'failure') return;
    if (gmm.state === 'registered-initiated') gmm.connectionLost(this.attach, cause);
    else if (gmm.state === 'routing-area-updating-initiated') gmm.connectionLost(this.update, cause);
    else if (gmm.state === 'deregistered-initiated') this.detach.connectionLost(cause);
    this.service.connectionLost(cause);
    if (this.cell.mode === 'iu') this.packetLink.released();
    if (cause === 'directed-re-establishment') this.update.trigger('re-establishment');
  }

  storeAccessTechnology(): void {
    if (this.profile.draftAccessTechnology) this.sim.accessTechnology = this.cell.mode === 'iu' ? 'utran' : 'gsm';
  }

  startTimer(
    name: MsTimer,
    onExpiry: () => void,
    ms = this.setup.timerValues[name.split(' ')[0] as keyof typeof MS_TIMERS],
  ): void {
    this.timers.start(name, (ms * this.profile.timerPercent) / 100, onExpiry);
  }

  receive(message: Received): void {
    dispatch(this, message);
  }

  send(name: string, fields: ValueRecord = {}, params: LooseParams = {}, domain?: 'ps'): void {
    const [{ protocol }] = tablesNamed(name);
    const isPs = domain === 'ps' || protocol === 'gmm' || protocol === 'sm';
    const isNumbered = protocol === 'mm' || protocol === 'cc';
    const all = isNumbered ? { 'sequence-number': this.mm.nextSequenceNumber(), ...fields } : fields;
    if (isPs) this.packetLink.frameSent();
    const tlli = isPs && this.cell.mode === 'a-gb' ? this.packetLink.tlli() : undefined;
    this.air.pdu(encode(name, all, 'ul'), { tlli, ...params });
  }

  signal(port: string, name: string, params?: LooseParams): void {
    this.air.signal(port, name, params);
  }
}
