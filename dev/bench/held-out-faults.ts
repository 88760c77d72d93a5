// Basic faults that play no part in the ranking of --budget, and so measure it. Write them from the text of TS 24.008,
// without sight of reference/faults/basic/ or of the chosen cases. Once one has led to a change, move it there.
import { Seed } from '../../reference/faults/ms/toolkit';

export const HELD_OUT_FAULTS: readonly (readonly [does: string, seed: Seed])[] = [];
