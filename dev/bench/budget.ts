// npx ts-node dev/bench/budget.ts [--profile NAME] [--sets held-out,basic,seeded] [--every N] [--cases] [MINUTES…]
// The share of faulty devices that a run with --budget fails, when every "get" is refused.
import { parseArgs } from 'node:util';
import { findCatchers } from '../../api/catchers';
import { estimateCases } from '../../api/estimate';
import { standInFor } from '../../api/stand-in';
import { compileSuites } from '../../harness/compile/compile';
import { Target } from '../../harness/device/target';
import { CaseResult } from '../../harness/results/results';
import { Runner } from '../../harness/run/runner';
import { Catcher } from '../../harness/time/catches';
import { CaseEstimate, Estimate, sumOf } from '../../harness/time/estimate';
import { Rounds } from '../../harness/time/rounds';
import { Timetable } from '../../harness/time/timetable';
import { BASIC_FAULTS } from '../../reference/faults/basic';
import { MS_FAULTS } from '../../reference/faults/ms';
import { Seed } from '../../reference/faults/ms/toolkit';
import { createMsAdapter } from '../../reference/ms/ms-adapter';
import { refusing } from '../../reference/support/refusing';
import { roughTime } from '../../reports/text/time-text';
import { HELD_OUT_FAULTS } from './held-out-faults';

type Create = Target['createAdapter'];

interface FaultSet {
  readonly title: string;
  readonly devices: readonly (readonly [name: string, create: Create])[];
  /** For a large set: a run ends at its first failure, and the misses are not named. */
  readonly isCountedOnly?: boolean;
}

const { values, positionals } = parseArgs({
  options: {
    profile: { type: 'string', default: 'default' },
    sets: { type: 'string', default: 'held-out,basic,seeded' },
    every: { type: 'string', default: '1' },
    cases: { type: 'boolean' },
  },
  allowPositionals: true,
});
const { profile } = values;
const plan = compileSuites([], ({ cases }) => cases.filter(({ role }) => role === 'ms'));

const seededWith =
  (seed?: Seed): Create =>
  (pixit) =>
    createMsAdapter({ profile }, pixit, seed);

const SETS: Readonly<Record<string, FaultSet>> = {
  'held-out': {
    title: 'held-out basic faults',
    devices: HELD_OUT_FAULTS.map(([does, seed]) => [does, seededWith(seed)]),
  },
  basic: {
    title: 'basic faults that the ranking knows',
    devices: BASIC_FAULTS.map(({ clause, does, seed }) => [`${clause}: ${does}`, seededWith(seed)]),
  },
  seeded: {
    title: 'seeded faults of the self-test',
    devices: MS_FAULTS.filter((each) => !each.kind && each.profile === profile)
      .filter((_, index) => index % Number(values.every) === 0)
      .map((fault) => [fault.does, (pixit) => fault.createAdapter(pixit)]),
    isCountedOnly: true,
  },
};

const withoutGet = (create: Create): Target => ({
  name: '',
  createAdapter: (pixit) => refusing('get', create(pixit)),
  isShielded: () => true,
});

/** Runs the cases as `run --budget` does, and gives the time that a real clock would have taken. */
async function trial(
  create: Create,
  chosen: Estimate,
  limitMs: number,
  stopsAtFailure: boolean,
): Promise<{ hasFailed: boolean; ms: number }> {
  const runner = new Runner(plan, withoutGet(create));
  const timetable = new Timetable(chosen, { repeat: 1, lanes: 1, isVirtual: true, limitMs });
  runner.meter = timetable.meter;
  let hasFailed = false;
  await runner.start();
  for (const { testCase } of chosen.cases) {
    if (!timetable.hasTimeFor(testCase.id) || (hasFailed && stopsAtFailure)) break;
    const result = await runner.run(testCase);
    timetable.caseFinished(result);
    hasFailed ||= result.verdict === 'fail';
  }
  await runner.close();
  return { hasFailed, ms: timetable.spentMs };
}

/** The cases of all the rounds, as the sound device skips those that need an action which it lacks. */
async function choose(target: Target, catchers: readonly Catcher[], ms: number): Promise<CaseEstimate[]> {
  const runner = new Runner(plan, target);
  const rounds = new Rounds(catchers, ms);
  const results = new Map<string, CaseResult>();
  const chosen: CaseEstimate[] = [];
  await runner.start();
  for (let round = rounds.next(results); round.length > 0; round = rounds.next(results)) {
    for (const { testCase } of round) results.set(testCase.id, await runner.run(testCase));
    chosen.push(...round);
  }
  await runner.close();
  return chosen;
}

const share = (part: number, whole: number): string => `${part} of ${whole} (${Math.round((100 * part) / whole)}%)`;

async function show({ title, devices, isCountedOnly = false }: FaultSet, chosen: Estimate, ms: number): Promise<void> {
  if (devices.length === 0) return;
  const missed: string[] = [];
  let longestMs = 0;
  for (const [name, create] of devices) {
    const outcome = await trial(create, chosen, ms, isCountedOnly);
    if (!outcome.hasFailed) missed.push(name);
    longestMs = Math.max(longestMs, outcome.ms);
  }
  const caught = share(devices.length - missed.length, devices.length);
  console.log(`  ${title}: ${caught}; longest run ${roughTime(longestMs)}`);
  for (const name of isCountedOnly ? [] : missed) console.log(`    missed ${name}`);
}

async function measure(): Promise<void> {
  const target = withoutGet(seededWith());
  const runner = new Runner(plan, target);
  await runner.start().finally(() => runner.close());
  const estimate = await estimateCases(plan, plan.cases, standInFor(target, runner, 'ms'));
  const catchers = await findCatchers(plan, estimate, (seed) => standInFor(target, runner, 'ms', seed));
  for (const minutes of positionals.length > 0 ? positionals.map(Number) : [5, 20, 60]) {
    const ms = minutes * 60_000;
    const chosen = { ...estimate, cases: await choose(target, catchers, ms) };
    console.log(
      `${minutes} min: ${chosen.cases.length} of ${estimate.cases.length} cases, ${roughTime(sumOf(chosen.cases))}`,
    );
    for (const each of values.cases ? chosen.cases : []) console.log(`  ${each.testCase.id}  ${roughTime(each.ms)}`);
    for (const [name, set] of Object.entries(SETS))
      if (values.sets.split(',').includes(name)) await show(set, chosen, ms);
  }
}

void measure();
