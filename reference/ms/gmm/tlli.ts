// The three kinds of TLLI that GMM uses (TS 23.003, 2.6).

/** The first draw. The sequence is fixed, so that runs can be compared. */
export const RANDOM_TLLI = '7a5c31e4';

/** The draw after this one. The odd step goes through all values of the 27 random bits. */
export const nextRandomTlli = (last: string): string =>
  (0x78000000 + ((parseInt(last, 16) + 0x4f1bbcd) & 0x7ffffff)).toString(16);

const derived = (ptmsi: string, kind: number): string => ((parseInt(ptmsi, 16) & 0x3fffffff) + kind).toString(16);

export const foreignTlli = (ptmsi: string): string => derived(ptmsi, 0x80000000);
export const localTlli = (ptmsi: string): string => derived(ptmsi, 0xc0000000);
