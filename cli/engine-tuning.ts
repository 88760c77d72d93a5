import { setFlagsFromString } from 'node:v8';

const SHORT_RUN_MS = 1500;
/** A short run is over before optimised code, or a larger young heap, has paid for itself. */
const FOR_SHORT_RUN = '--interrupt-budget=1000000 --semi-space-growth-factor=1';
const V8_DEFAULTS = '--interrupt-budget=67584 --semi-space-growth-factor=2';

export function tuneEngine(): void {
  // Code that is stored under other flags would be of no use to the next start.
  if (process.env.L3CHECK_STORE_CODE) return;
  // Left alone, V8 lets a large heap grow to four times what is in use.
  setFlagsFromString('--heap-growing-percent=30');
  // Later versions of Node have other flags, and a compiler for short runs.
  if (!process.versions.node.startsWith('20.')) return;
  setFlagsFromString(FOR_SHORT_RUN);
  setTimeout(() => setFlagsFromString(V8_DEFAULTS), SHORT_RUN_MS).unref();
}
