import { valueOctets } from '../../../harness/codec/coding';
import { drx as drxCoding } from '../../../harness/codec/elements/small-fields';
import { tablesNamed } from '../../../harness/codec/registry';
import { coerce } from '../../../harness/values/coerce';
import { toHex } from '../../../harness/values/hex';
import { ValueRecord } from '../../../harness/values/value';
import { DeviceHost, LooseParams } from '../../in-process/device';
import { encode, Received } from '../l3';
import { DeviceSetup } from '../profiles';
import { Air, Timers } from '../timers';
import { CommonProcedures } from './common-procedures';
import { Detach } from './detach';
import { dispatch } from './dispatch';
import { MmContext } from './mm-context';
import { Msc } from './msc';
import { OldSgsnRole } from './old-sgsn-role';
import { NetworkProfile, NetworkTimer } from './profile';
import { Registration } from './registration';
import { Sessions } from './sessions';

export type NetworkSetup = DeviceSetup<NetworkProfile, NetworkTimer>;

const MOST_TRANSMISSIONS = 5;

/** An SGSN and an MSC/VLR that serve one subscriber. The HLR, the VLR behind Gs and other SGSNs are ports. */
export class Network {
  readonly profile: NetworkProfile;
  readonly timers: Timers<NetworkTimer>;
  readonly air: Air;

  readonly common = new CommonProcedures(this);
  readonly registration = new Registration(this);
  readonly detach = new Detach(this);
  readonly sessions = new Sessions(this);
  readonly oldSgsnRole = new OldSgsnRole(this);
  readonly msc = new Msc(this);

  context?: MmContext;
  cell: { rai: string; mode: 'a-gb' | 'iu' };
  /** The routing areas of the cells that it has seen; any other belongs to another SGSN. */
  readonly ownAreas = new Set<string>();
  /** In Iu mode, the PS signalling connection that is up, and the one that the last message came on. */
  connection?: string;
  lastConnection = '1';
  private identitiesMade = 0;

  constructor(
    private readonly setup: NetworkSetup,
    homeRai: string,
    host: DeviceHost,
  ) {
    this.profile = setup.profile;
    this.timers = new Timers(setup.clock);
    this.air = this.timers.stoppingAtEvents(host);
    this.cell = { rai: homeRai, mode: 'a-gb' };
    this.ownAreas.add(homeRai);
  }

  /** TS 23.003, 2.4: the top two bits are 11 in a P-TMSI, and anything else in a TMSI. */
  newIdentity(kind: 'ptmsi' | 'tmsi' | 'signature'): string {
    const serial = (0x5a0000 + ++this.identitiesMade).toString(16);
    return { ptmsi: `c0${serial}`, tmsi: `01${serial}`, signature: serial }[kind];
  }

  startTimer(name: NetworkTimer, onExpiry: () => void): void {
    this.timers.start(name, (this.setup.timerValues[name] * this.profile.timerPercent) / 100, onExpiry);
  }

  /** Sends a message, and again at each of the first four expiries of its timer. */
  supervise(timer: NetworkTimer, name: string, fields: ValueRecord, onGiveUp: () => void, transmission = 1): void {
    this.startTimer(timer, () =>
      transmission < MOST_TRANSMISSIONS ? this.supervise(timer, name, fields, onGiveUp, transmission + 1) : onGiveUp(),
    );
    this.send(name, fields);
  }

  releaseConnection(connection = this.connection): void {
    if (this.cell.mode === 'iu' && connection) this.send('rrc release', { connection });
    if (connection === this.connection) this.connection = undefined;
  }

  receive(message: Received): void {
    dispatch(this, message);
  }

  /** A name in lower case is a port and a subject, such as `hlr update-location`. */
  send(name: string, fields: ValueRecord = {}): void {
    if (name === name.toLowerCase())
      return this.air.signal(...(name.split(' ') as [string, string]), fields as LooseParams);
    const drx = tablesNamed(name)[0].protocol !== 'mm' && this.cell.mode === 'a-gb' ? this.context?.drx : undefined;
    const octets = drx && valueOctets(drxCoding, coerce(drxCoding.type, drx, 'drx'));
    this.air.pdu(encode(name, fields, 'dl'), { drx: octets ? toHex(octets) : undefined });
  }
}
