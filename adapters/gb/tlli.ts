import { randomInt } from 'node:crypto';
import { Message } from '../../harness/codec/message';
import { sameValue, Value, ValueRecord } from '../../harness/values/value';

/** TS 23.003, 2.6 */
const randomTlli = (): number => 0x78000000 + randomInt(2 ** 27);
const foreignTlli = (ptmsi: number): number => 0x80000000 + (ptmsi & 0x3fffffff);
const localTlli = (ptmsi: number): number => 0xc0000000 + (ptmsi & 0x3fffffff);

export const formatTlli = (tlli: number): string => tlli.toString(16).padStart(8, '0');

function parsePtmsi(value: Value | undefined): number | undefined {
  return typeof value === 'string' ? parseInt(value, 16) : undefined;
}

/** Follows the messages of one MS, and picks the TLLI that a real one would use (TS 24.008, 4.7.1.4.1). */
export class TlliTracker {
  private current = randomTlli();
  private ptmsi?: number;
  /** The network may go on using any TLLI that the MS has had. */
  private readonly known = new Set<number>();

  /** `forced` is a TLLI that the case has chosen for this one message. */
  forUplink({ name, fields }: Message, servingRai: Value, forced?: number): number {
    if (name === 'ATTACH REQUEST') {
      const wasRandom = this.ptmsi === undefined;
      this.ptmsi = parsePtmsi((fields.identity as ValueRecord | undefined)?.ptmsi);
      if (this.ptmsi !== undefined) this.current = foreignTlli(this.ptmsi);
      else if (!wasRandom) this.current = randomTlli();
    } else if (name === 'ROUTING AREA UPDATE REQUEST') {
      this.ptmsi = parsePtmsi(fields.ptmsi) ?? this.ptmsi;
      // A request that is cut short names no area, and is taken to come from where the MS is.
      const derive = sameValue(fields['old-rai'] ?? servingRai, servingRai) ? localTlli : foreignTlli;
      if (this.ptmsi !== undefined) this.current = derive(this.ptmsi);
    }
    const tlli = forced ?? this.current;
    this.known.add(tlli);
    return tlli;
  }

  isOurs(tlli: number): boolean {
    return this.known.has(tlli);
  }

  sawDownlink({ name, fields }: Message): void {
    if (!['ATTACH ACCEPT', 'ROUTING AREA UPDATE ACCEPT', 'P-TMSI REALLOCATION COMMAND'].includes(name)) return;
    this.ptmsi = parsePtmsi(fields['allocated-ptmsi']) ?? this.ptmsi;
    if (this.ptmsi === undefined) return;
    this.current = localTlli(this.ptmsi);
    this.known.add(this.current);
  }
}
