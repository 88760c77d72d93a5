import { Case, Plan } from '../harness/compile/plan';
import { Role } from '../harness/device/device-port';
import { Target } from '../harness/device/target';
import { CaseResult } from '../harness/results/results';
import { Runner } from '../harness/run/runner';
import { costOfPath, costOfTrace, powerOnMsOf, totalMs } from '../harness/time/cost';
import { CaseEstimate, Estimate } from '../harness/time/estimate';
import { likeliestPath } from '../harness/time/likeliest-path';
import { standInFor } from './stand-in';

function basisOf({ verdict, reason }: CaseResult): CaseEstimate['basis'] {
  if (verdict === 'pass') return 'rehearsed';
  // The stand-in has the capabilities of the device, but its own actions and reports.
  return verdict === 'skipped' && !/does not (support|report)/.test(reason) ? 'skipped' : 'steps';
}

/**
 * Works out what the cases take on a real clock, whichever clock the target has, and asks the device nothing.
 * The steps alone do not say whether an optional message comes, or when within its window a message does, so each case
 * is rehearsed on a stand-in. One that the stand-in does not pass, such as a vendor's own, goes by its steps.
 * @param likeTarget What `standInFor` gives.
 */
export async function estimateCases(plan: Plan, cases: readonly Case[], likeTarget: Target): Promise<Estimate> {
  const standIn = new Runner(plan, likeTarget);
  try {
    await standIn.start();
    const offered = standIn.settings();
    const settings = offered.copy(new Set([...offered.can].filter((verb) => verb !== 'advance')));
    const powerOnMs = powerOnMsOf(settings);
    const estimates: CaseEstimate[] = [];
    for (const testCase of cases) {
      if (testCase.needs.includes('advance') || standIn.skipReason(testCase)) continue;
      const result = await standIn.run(testCase);
      const basis = basisOf(result);
      const { waitMs, powerOns } =
        basis === 'steps' ? costOfPath(likeliestPath(testCase, settings)) : costOfTrace(result.trace);
      estimates.push({ testCase, waitMs, powerOns, ms: totalMs({ waitMs, powerOns }, powerOnMs), basis });
    }
    return { cases: estimates, powerOnMs, settings };
  } finally {
    await standIn.close();
  }
}

/** Estimates the cases of the plan on the target of their role. The device is asked for its `hello`, and nothing else. */
export async function estimatePlan(
  plan: Plan,
  targets: readonly Target[],
  notify: (text: string) => void = () => {},
): Promise<Map<Role, Estimate>> {
  const estimates = new Map<Role, Estimate>();
  for (const target of targets) {
    if (target.role && !plan.cases.some(({ role }) => role === target.role)) continue;
    const runner = new Runner(plan, target);
    const said = await runner.start().finally(() => runner.close());
    if (runner.unreachable) notify(`warning: ${runner.unreachable}; going by the PICS of the target file alone`);
    for (const role of said ? [said] : new Set(plan.cases.map((each) => each.role))) {
      const cases = plan.cases.filter((each) => each.role === role);
      estimates.set(role, await estimateCases(plan, cases, standInFor(target, runner, role)));
    }
  }
  return estimates;
}
