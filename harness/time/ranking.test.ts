import { findCatchers } from '../../api/catchers';
import { estimateCases } from '../../api/estimate';
import { runOn } from '../../api/fault-trials';
import { scratchFile } from '../../dev/testing/scratch';
import { compileText } from '../../dev/testing/suites';
import { BASIC_FAULTS } from '../../reference/faults/basic';
import { createMsAdapter } from '../../reference/ms/ms-adapter';
import { refusing } from '../../reference/support/refusing';
import { SHIPPED_SUITES } from '../base/package-root';
import { compileSuites } from '../compile/compile';
import { sumOf } from './estimate';
import { chooseWithin } from './ranking';

const MINUTE = 60_000;

const seeded = (seed?) => ({
  name: '',
  createAdapter: (pixit) => refusing('get', createMsAdapter({}, pixit, seed)),
  isShielded: () => true,
});
const catchersIn = async (plan) => findCatchers(plan, await estimateCases(plan, plan.cases, seeded()), seeded);
const idsOf = (chosen) => chosen.map(({ testCase }) => testCase.id);

function suiteOf(bodies, { preamble = '{ use: attach-requested }', covers = '' } = {}) {
  const cases = Object.entries(bodies).map(
    ([id, steps]) =>
      `  - { id: ${id}, purpose: A test, covers: [${covers}], preamble: [${preamble}], steps: [${steps}] }`,
  );
  return `role: ms\nclause: t\ncases:\n${cases.join('\n')}`;
}

const faultsOf = ({ faults }) => faults.map(({ name }) => name);

const ACCEPT = '{ send: ATTACH ACCEPT, with: { allocated-ptmsi: c0000007 } }, { expect: ATTACH COMPLETE }';
const SHOWS_PTMSI = '{ use: power-cycle }, { expect: ATTACH REQUEST, with: { identity: { ptmsi: c0000007 } } }';
const covers = '4.7.3.1.3/ptmsi-stored';

describe('what a case catches', () => {
  test('the faults of its clause that it fails a stand-in for, and the exchanges that it judges', async () => {
    const [one] = await catchersIn(compileText(suiteOf({ one: ACCEPT }, { covers })));
    expect(faultsOf(one)).toContain('4.7.3.1.3 sends no COMPLETE');
    expect(faultsOf(one)).not.toContain('4.7.3.1.3 does not store the P-TMSI');
    expect(one.judged).toEqual(['ATTACH ACCEPT > ATTACH COMPLETE']);
  });

  test('nothing that its preamble would trip over first', async () => {
    const preamble = `{ use: attach-requested }, ${ACCEPT}, ${SHOWS_PTMSI}`;
    const [one] = await catchersIn(compileText(suiteOf({ one: ACCEPT }, { preamble, covers })));
    expect(faultsOf(one)).not.toContain('4.7.3.1.3 sends no COMPLETE');
    expect(one.judged).toEqual([]);
  });

  test('no fault, if it fails a sound device too', async () => {
    const [one] = await catchersIn(compileText(suiteOf({ one: `${ACCEPT}, { expect: ATTACH COMPLETE }` }, { covers })));
    expect(one.faults).toEqual([]);
  });

  test('no fault, if a case that is needed anyway catches all that it does', async () => {
    const suite = suiteOf({ part: ACCEPT, whole: `${ACCEPT}, ${SHOWS_PTMSI}` }, { covers });
    const [part, whole] = await catchersIn(compileText(suite));
    expect(part.faults).toEqual([]);
    expect(faultsOf(whole)).toEqual(
      expect.arrayContaining(['4.7.3.1.3 sends no COMPLETE', '4.7.3.1 loses its P-TMSI at power-off']),
    );
  });
});

test('a case that catches faults comes before a quicker one that catches none', async () => {
  const suite = suiteOf(
    {
      quick: '{ send: ATTACH ACCEPT }, { silence: 4s }, { use: still-alive }',
      timer: '{ expect: ATTACH REQUEST, after: $pixit.t3310 }',
    },
    { covers: '4.7.3.1.5/five-transmissions' },
  );
  const catchers = await catchersIn(compileText(suite));
  expect(idsOf(chooseWithin(catchers, 21_000))).toEqual(['t/timer']);
  expect(idsOf(chooseWithin(catchers, 10_000))).toEqual(['t/quick']);
  expect(idsOf(chooseWithin(catchers, MINUTE))).toEqual(['t/timer', 't/quick']);
  expect(chooseWithin(catchers, 1000)).toEqual([]);
});

describe("the shipped cases and a user's own, with no get", () => {
  let plan, catchers, chosen;
  beforeAll(async () => {
    plan = compileSuites([`${SHIPPED_SUITES}/ms`, scratchFile('own.yaml', suiteOf({ own: ACCEPT }))]);
    catchers = await catchersIn(plan);
    chosen = chooseWithin(catchers, 20 * MINUTE);
  }, 300_000);

  test('have a case for each basic fault', () => {
    const credited = new Set(catchers.flatMap(faultsOf));
    expect(BASIC_FAULTS.map(({ clause, does }) => `${clause} ${does}`).filter((name) => !credited.has(name))).toEqual(
      [],
    );
  });

  test('fill twenty minutes, and catch every basic fault of full weight that shows within three', () => {
    expect(idsOf(chosen)).toContain('t/own');
    expect(sumOf(chosen) / MINUTE).toBeGreaterThan(19);
    expect(sumOf(chosen) / MINUTE).toBeLessThanOrEqual(20);
    const missed = catchers
      .filter(({ estimate }) => !chosen.includes(estimate) && estimate.ms < 3 * MINUTE)
      .flatMap(({ faults }) => faults);
    expect(missed.filter(({ weight }) => weight >= 1).map(({ name }) => name)).toEqual([]);
  });

  test.each(['4.4.4.6', '4.7.3.1.3', '4.7.5.1.3'])(
    'fail a device that registers without end for a wrong area in the accept of %s',
    async (clause) => {
      const { seed } = BASIC_FAULTS.find((each) => each.clause === clause && each.does.startsWith('stores a wrong'));
      const hasFailed = ({ verdict }) => verdict === 'fail';
      const cases = chosen.map(({ testCase }) => testCase);
      expect((await runOn(plan, cases, seeded(seed).createAdapter, hasFailed)).some(hasFailed)).toBe(true);
    },
    60_000,
  );
});
