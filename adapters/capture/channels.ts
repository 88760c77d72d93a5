import { RecentMap } from '../../harness/analysis/recent-map';
import { Observation, Sighting } from '../../harness/analysis/sighting';
import { BSSGP } from '../gb/bssgp';
import { GMM_SAPI } from '../gb/llc';
import { formatTlli } from '../gb/tlli';
import { Frame } from './capture-parser';
import { Origin } from './frame-content';
import { Fields, L3_FIELD } from './tshark';

type Headers = Partial<Record<string, string>>;
type Carrier = Pick<Sighting, 'leg' | 'channel' | 'dir' | 'sender' | 'tlli'>;

/** Wireshark's names for the same thing in different protocols. */
const ALIASES: readonly [RegExp, string][] = [
  [/^ip(v6)?\./, 'ip.'],
  [/^(udp|tcp|sctp)\.(?=...port)/, ''],
  [/^sua\.source.*/, 'sccp.slr'],
  [/^sua\.destination.*/, 'sccp.dlr'],
];
const OF_THE_PACKET = ['ip.src', 'ip.dst', 'srcport', 'dstport'];

/** Works out from the layers below L3 which channel each message that tshark has found is on. */
export class Channels {
  /** The connection that each local reference of an SCCP or SUA node stands for. */
  private readonly connections = new RecentMap<string>();

  observations({ number, ms }: Frame, fields: Fields, origin?: Origin): Observation[] {
    return parts(fields).flatMap(({ headers, messages }): Observation[] => {
      const carrier = origin
        ? { leg: origin.phone, channel: origin.phone, dir: origin.dir }
        : this.carrier(headers, number);
      const isCiphered = ['1', 'True'].includes(headers['llcgprs.e'] ?? '');
      // A context id that is registered anew may now be another phone's.
      if (headers['hnbap.Context_ID'] || (isCiphered && Number(headers['llcgprs.sapib']) === GMM_SAPI))
        return [{ kind: 'gap', place: carrier }];
      return messages.map((hex) => ({
        kind: 'message',
        frame: number,
        ms,
        bytes: Buffer.from(hex, 'hex'),
        ...carrier,
      }));
    });
  }

  private carrier(headers: Headers, frame: number): Carrier {
    const node = (...names: string[]): string => names.flatMap((name) => headers[name] ?? []).join(':');
    const sender = node('ip.src', 'srcport', 'm3ua.protocol_data_opc');
    const receiver = node('ip.dst', 'dstport', 'm3ua.protocol_data_dpc');
    const leg = [sender, receiver].sort().join(' - ');

    const context = headers['rua.Context_ID'] ?? headers['hnbap.Context_ID'];
    if (context) return { leg, sender, channel: `RUA context ${context.replaceAll(':', '')}` };
    if (headers['bssgp.pdu_type'] && headers['gsm_a.rr.tlli']) {
      const tlli = Number(headers['gsm_a.rr.tlli']);
      const dir = Number(headers['bssgp.pdu_type']) === BSSGP.uplinkUnitdata ? 'ul' : 'dl';
      return { leg, dir, tlli, channel: `TLLI ${formatTlli(tlli)}` };
    }

    // Each end picks a reference of its own, and only the set-up shows that the two belong together.
    const [source, destination] = [headers['sccp.slr'], headers['sccp.dlr']];
    const channel = destination
      ? this.connections.get(`${leg} ${receiver} ${destination}`)
      : source && `connection ${source} of frame ${frame}`;
    if (source) this.connections.set(`${leg} ${sender} ${source}`, channel ?? '');
    return { leg, sender: sender === receiver ? undefined : sender, channel: channel || undefined };
  }
}

/** Splits a frame at each SCTP chunk, because each can be for another subscriber. */
function parts(fields: Fields): { headers: Headers; messages: string[] }[] {
  const all = [{ headers: {} as Headers, messages: [] as string[] }];
  for (const [field, value] of fields) {
    const { headers, messages } = all[all.length - 1];
    const name = ALIASES.reduce((text, [pattern, alias]) => text.replace(pattern, alias), field);
    // A second TLLI in BSSGP is the old one.
    if (name === 'gsm_a.rr.tlli' && headers[name]) continue;
    if (name === L3_FIELD) messages.push(value);
    else if (name === 'sctp.chunk_type') {
      all.push({ headers: Object.fromEntries(OF_THE_PACKET.map((key) => [key, headers[key]])), messages: [] });
    } else headers[name] = value;
  }
  return all;
}
