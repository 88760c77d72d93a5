export const HEX_OF_OCTET: readonly string[] = Array.from({ length: 256 }, (_, n) => n.toString(16).padStart(2, '0'));
const DIGIT_OF_CODE = Uint8Array.from({ length: 128 }, (_, code) => parseInt(String.fromCharCode(code), 16));

export function toHex(bytes: Uint8Array, start = 0, end = bytes.length): string {
  let hex = '';
  for (let i = start; i < end; i++) hex += HEX_OF_OCTET[bytes[i]];
  return hex;
}

/** Accepts hex as people paste it (spaces, colons, 0x, capitals); gives undefined for anything else. */
export function normaliseHex(text: string): string | undefined {
  const groups = text.toLowerCase().split(/[\s:]+/);
  const digits = groups.map((group) => group.replace(/^0x(?=.)/, ''));
  return digits.every((group) => group.length % 2 === 0 && /^[0-9a-f]*$/.test(group)) ? digits.join('') : undefined;
}

/** Takes hex that is already normalised. */
export function fromHex(hex: string): Buffer {
  return Buffer.from(hex, 'hex');
}

/** Takes hex that is already normalised. */
export function pushHex(out: number[], hex: string): void {
  for (let i = 0; i < hex.length; i += 2)
    out.push((DIGIT_OF_CODE[hex.charCodeAt(i)] << 4) | DIGIT_OF_CODE[hex.charCodeAt(i + 1)]);
}

export function digitAt(hex: string, index: number): number {
  return DIGIT_OF_CODE[hex.charCodeAt(index)];
}
