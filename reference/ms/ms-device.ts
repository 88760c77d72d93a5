import { Memo } from '../../harness/base/memo';
import { raiType } from '../../harness/codec/elements/areas';
import { imsiType } from '../../harness/codec/elements/identities';
import { DISCRIMINATOR } from '../../harness/codec/registry';
import { Params, REFERENCE_DEVICE } from '../../harness/device/device-port';
import { duration, parseDuration } from '../../harness/values/duration';
import { toParameter } from '../../harness/values/parameter-text';
import { boolean, hex, integer, text, word } from '../../harness/values/types';
import { own, ValueType } from '../../harness/values/value';
import { Answer, Device, DeviceHost } from '../../adapters/in-process/device';
import { receive } from '../support/l3';
import { optionalParameter, parameter } from '../support/parameters';
import { announced } from '../support/profiles';
import { Cell, HOME_CELL } from './station/cell';
import { MobileSetup, MobileStation } from './mobile-station';
import { CC_ACTIONS, CC_SIGNALS } from './cc/actions';
import { CODEC_PICS } from './cc/bearers';
import { GMM_ACTIONS } from './gmm/actions';
import { PS_SIGNALS } from './gmm/signals';
import { readCellAccess } from './station/cell-access';
import { MM_ACTIONS } from './mm/actions';
import { readCellFeatures, REGISTRATION_ACTIONS, REGISTRATION_SIGNALS } from './registration/signals';
import { MM_SIGNALS, readAccessAndSharing } from './mm/signals';
import { SM_ACTIONS, SM_SETTINGS } from './sm/actions';
import { Input } from './station/input';
import { Mobile, ReleaseCause } from './station/mobile';
import { UNANNOUNCED } from './station/profile';
import { STATE_ITEMS } from './state-items';

/** These work on an MS that is switched off, too. */
const SWITCHES: Readonly<Record<string, Input>> = {
  'power-on': (ms) => ms.powerOn(),
  'power-off': (ms) => ms.powerOff(),
  'radio-off': (ms) => ms.powerOff(),
  'remove-sim': (ms) => ms.removeSim(),
  'insert-sim': (ms) => void (ms.hasSim = true),
  ...SM_SETTINGS,
};

const ACTIONS: Readonly<Record<string, Input>> = {
  ...MM_ACTIONS,
  ...GMM_ACTIONS,
  ...CC_ACTIONS,
  ...SM_ACTIONS,
  ...REGISTRATION_ACTIONS,
};

const SIGNALS: Readonly<Record<string, Input>> = {
  ...REGISTRATION_SIGNALS,
  ...MM_SIGNALS,
  ...CC_SIGNALS,
  'rr release': (ms, params) =>
    ms.mm.connectionEnded(optionalParameter<boolean>(params, 'gprs-resumed', boolean) ?? true),
  'rr failure': (ms) => ms.mm.connectionFailed(),
  'rr paging'(ms, params) {
    const tmsi = optionalParameter<string>(params, 'tmsi', hex(4));
    ms.mm.paged(tmsi === undefined ? { imsi: parameter<string>(params, 'imsi', imsiType) } : { tmsi });
  },
  'rrc release': (ms, params) =>
    ms.psConnectionEnded(
      optionalParameter<ReleaseCause>(params, 'cause', word(['normal', 'directed-re-establishment'])) ?? 'normal',
    ),
  'rrc failure': (ms) => ms.psConnectionEnded('failure'),
  ...PS_SIGNALS,
  'sndcp deliver': (ms, params) =>
    ms.sessions.deliver(parameter(params, 'nsapi', integer(0, 15)), parameter(params, 'count', integer(0, 255))),
};

/** The cases go round the same few cells. */
const cells = new Memo<Cell>(1024);

function readCell(params: Params): Cell {
  const read = <T extends string | number | boolean>(name: string, type: ValueType): T | undefined =>
    optionalParameter<T>(params, name, type);
  return {
    rai: read<string>('rai', raiType) ?? HOME_CELL.rai,
    id: read<number>('id', integer(0, 65535)) ?? HOME_CELL.id,
    mode: read<Cell['mode']>('mode', word(['a-gb', 'iu', 's1'])) ?? HOME_CELL.mode,
    nmo: read<Cell['nmo']>('nmo', integer(1, 3)) ?? HOME_CELL.nmo,
    att: read<boolean>('att', boolean) ?? false,
    t3212Ms: parseDuration(read<string>('t3212', duration) ?? ''),
    psBarred: read<boolean>('ps-barred', boolean) ?? false,
    csBarred: read<boolean>('cs-barred', boolean) ?? false,
    ...readAccessAndSharing(params),
    ...readCellAccess(params),
    ...readCellFeatures(params),
  };
}

/** The reference MS behind the verbs of the device protocol. */
export class MsDevice implements Device {
  private ms: Mobile;

  /** `prepare` sees each new MS first; the self-test seeds its faults there. */
  constructor(
    private readonly host: DeviceHost,
    private readonly setup: MobileSetup,
    private readonly prepare?: (ms: Mobile) => void,
  ) {
    this.ms = this.newMobile();
  }

  hello(): ReturnType<Device['hello']> {
    const { profile, clock } = this.setup;
    const pics = announced(profile, UNANNOUNCED);
    return {
      role: 'ms',
      clock,
      device: REFERENCE_DEVICE,
      can: 'rr,rrc,llc,sndcp,ps,ims',
      cs: true,
      'heeds-no-gprs': true,
      'queues-pdp-requests': true,
      'per-ms-t3212': this.ms.locationUpdate.periodicTimer.takesOwnValue,
      'no-reject-counters': !profile.rejectCounters,
      usim: profile.iu && !profile.gsmSim,
      ...CODEC_PICS,
      ...pics,
    };
  }

  reset(): void {
    this.close();
    this.ms = this.newMobile();
  }

  do(action: string, params: Params): Answer {
    const input = own(SWITCHES, action) ?? own(ACTIONS, action);
    if (!input) return 'unsupported';
    return this.apply((ms) => void ((ms.isOn || action in SWITCHES) && input(ms, params)));
  }

  pdu(bytes: Uint8Array, params: Params): void {
    const message = receive(bytes, 'dl');
    if (!message) return;
    const isPs = message.discriminator === DISCRIMINATOR.gmm || message.discriminator === DISCRIMINATOR.sm;
    if (isPs) this.ms.packetLink.frameReceived(message.name, optionalParameter<string>(params, 'tlli', hex(4)));
    this.apply((ms) => ms.receive(message));
  }

  cell(params: Params): void {
    this.apply((ms) => ms.moveTo(cells.get(JSON.stringify(params), () => readCell(params))));
  }

  signal(port: string, name: string, params: Params): Answer {
    const input = own(SIGNALS, `${port} ${name}`);
    return input ? this.apply((ms) => input(ms, params)) : 'unsupported';
  }

  preset(state: Params): Answer {
    const names = Object.keys(state);
    if (names.some((name) => !own(STATE_ITEMS, name)?.write)) return 'unsupported';
    const values = names.map((name) => optionalParameter(state, name, STATE_ITEMS[name].type ?? text));
    return names.forEach((name, index) => STATE_ITEMS[name].write?.(this.ms, values[index]));
  }

  get(name: string): string | undefined {
    const item = own(STATE_ITEMS, name);
    return item && toParameter(text, item.read(this.ms));
  }

  advance(ms: number): number {
    return this.ms.timers.advance(ms);
  }

  close(): void {
    this.ms.timers.stopAll();
  }

  private apply(input: (ms: Mobile) => void): void {
    input(this.ms);
    this.ms.coordinator.review();
  }

  private newMobile(): Mobile {
    const ms = new MobileStation(this.setup, this.host);
    this.prepare?.(ms);
    return ms;
  }
}
