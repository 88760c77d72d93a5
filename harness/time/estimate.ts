import { Case } from '../compile/plan';
import { Bindings } from '../run/bindings';
import { Cost } from './cost';

export interface CaseEstimate extends Cost {
  readonly testCase: Case;
  /** The waits and the power-ons together. */
  readonly ms: number;
  /** A stand-in passed it, or skipped it half way for lack of a capability, or else the cost goes by the steps alone. */
  readonly basis: 'rehearsed' | 'skipped' | 'steps';
}

/** What some cases will take on one device with a real clock. */
export interface Estimate {
  /** Of the cases that the device would not skip. */
  readonly cases: readonly CaseEstimate[];
  readonly powerOnMs: number;
  /** The PICS, PIXIT and capabilities that it holds for. */
  readonly settings: Bindings;
}

export const sumOf = (cases: readonly CaseEstimate[], part: 'ms' | 'waitMs' | 'powerOns' = 'ms'): number =>
  cases.reduce((sum, each) => sum + each[part], 0);
