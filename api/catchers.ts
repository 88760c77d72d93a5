import { Case, Plan } from '../harness/compile/plan';
import { Target } from '../harness/device/target';
import { Runner } from '../harness/run/runner';
import { Catcher, catchersOf } from '../harness/time/catches';
import { Estimate } from '../harness/time/estimate';
import type { Seed } from '../reference/faults/ms/toolkit';

/** Gives a stand-in for an MS, to which `seed` is applied at the start of each case. */
export type Seeded = (seed: Seed) => Target;

/** Works out what each of the estimated cases catches. The basic faults are those of an MS, so a network has no `seeded`. */
export async function findCatchers(plan: Plan, estimate: Estimate, seeded?: Seeded): Promise<Catcher[]> {
  if (!seeded) return catchersOf(estimate, plan, []);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a run without a budget starts sooner without them
  const { BASIC_FAULTS } = require('../reference/faults/basic') as typeof import('../reference/faults/basic');
  let current: Seed | undefined;
  // A stand-in that talks without end must not end the trials of the other faults.
  const runner = new Runner(plan, { ...seeded((ms) => current?.(ms)), giveUpAfter: Infinity });
  const faults = BASIC_FAULTS.map(({ seed, does, ...fault }) => ({
    ...fault,
    name: `${fault.clause} ${does}`,
    async isCaughtBy(testCase: Case): Promise<boolean> {
      current = seed;
      return (await runner.run(testCase)).verdict === 'fail';
    },
  }));
  try {
    await runner.start();
    return await catchersOf(estimate, plan, faults);
  } finally {
    await runner.close();
  }
}
