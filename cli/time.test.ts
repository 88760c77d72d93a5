import { l3check, verdictsOf } from '../dev/testing/cli';
import { scratchFile } from '../dev/testing/scratch';

const caseOf = (id, wait) => `
  - id: ${id}
    purpose: A test
    preamble: [{ use: attach-requested }]
    steps: [{ send: ATTACH ACCEPT }, { silence: ${wait} }, { use: still-alive }]`;
const suiteOf = (...cases) => scratchFile('suite.yaml', `role: ms\nclause: t\ncases:${cases.join('')}`);
const targetOf = (adapter, pixit = '') =>
  scratchFile('target.yaml', `adapter: { type: reference-ms, ${adapter} }\npixit: { ${pixit} }`);
const idsOf = ({ results }) => results.cases.map(({ id }) => id);

test('list and probe give the time for the target', async () => {
  const args = [suiteOf(caseOf('a', '1min'), caseOf('b', '10s')), '--target', targetOf('', 'power-on-time: 20s')];
  const [list, json, probe] = await Promise.all(
    [['list'], ['list', '--json'], ['probe']].map((command) => l3check([...command, ...args])),
  );
  const total = 'expected time on a real clock: 1min 50s for 2 cases (1min 10s of waiting, and 2 power-ons of 20s)';
  expect(list.stdout).toBe(`t/a  ms  1min 20s  A test\nt/b  ms  30s       A test\n\n${total}\n`);
  expect(JSON.parse(json.stdout)).toMatchObject({ expectedSeconds: 110, cases: [{ expected: { seconds: 80 } }, {}] });
  expect(probe.stdout).toContain(total);
});

test("a budget makes the same choice of a user's cases on both clocks, and says what it left out", async () => {
  const suite = suiteOf(caseOf('long', '1h'), caseOf('short', '100ms'));
  const [virtual, real] = await Promise.all(
    ['virtual', 'real'].map((clock) =>
      l3check(['run', suite, '--budget', '5min', '--target', targetOf(`clock: ${clock}`)]),
    ),
  );
  for (const run of [virtual, real]) {
    expect(run).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^expected time on a real clock: 5s for 1 case/),
    });
    expect(idsOf(run)).toEqual(['t/short']);
    expect(run.results).toMatchObject({
      deselected: ['t/long'],
      budget: { seconds: 300, expectedSeconds: 5.1, leftOut: ['t/long'], cutShort: [] },
    });
  }
});

test('a device that is slower than expected loses the last cases, and the run keeps to its budget', async () => {
  const retry = (id) => `
  - { id: ${id}, purpose: A test, preamble: [{ use: attach-requested }], steps: [{ expect: ATTACH REQUEST }] }`;
  const suite = suiteOf(...[...'abcdefghijklmnopqrst'].map(retry));
  const pixit = 't3310: 10s, response-time: 20s, registration-time: 1s, power-on-time: 0s';
  const { code, results } = await l3check([
    'run',
    suite,
    '--budget',
    '4min',
    '--target',
    targetOf('t3310: 20s', pixit),
  ]);
  expect(code).toBe(0);
  expect(results.cases).toHaveLength(12);
  expect(results.budget.cutShort).toHaveLength(8);
});

test('on a real clock the end of the budget also ends the case under way, which then counts as left out', async () => {
  const suite = suiteOf(`
  - { id: slow, purpose: A test, preamble: [{ use: attach-requested }], steps: [{ expect: ATTACH REQUEST, within: 1h }] }`);
  const target = targetOf('clock: real, t3310: 30min', 't3310: 10ms, power-on-time: 0s');
  const { code, stdout, results } = await l3check(['run', suite, '--budget', '1s', '--target', target]);
  expect([code, results.cases, results.budget.cutShort]).toEqual([3, [], ['t/slow']]);
  expect(stdout).not.toContain('ERROR');
});

test.each([
  ['a wait', '{ expect: ATTACH REQUEST, within: 1h }', '30min'],
  ['a power-on', '{ expect: ATTACH REQUEST, within: 1h }, { use: power-cycle }, { use: expect-attach }', '52s'],
])('on a virtual clock the end of the budget ends the case under way too, at %s', async (_, steps, t3310) => {
  const suite = suiteOf(`
  - { id: slow, purpose: A test, preamble: [{ use: attach-requested }], steps: [${steps}] }`);
  const target = targetOf(`t3310: ${t3310}`, 't3310: 1s');
  const { code, results } = await l3check(['run', suite, '--budget', '1min', '--target', target]);
  expect([code, results.cases, results.budget.cutShort]).toEqual([3, [], ['t/slow']]);
});

test('the time of a case that the device skips goes to one that does not need the same action', async () => {
  const needy = (id) => caseOf(id, '25s').replace('steps: [', 'steps: [{ do: change-capability }, ');
  const suite = suiteOf(needy('first'), needy('second'), caseOf('third', '30s'));
  const { results } = await l3check(['run', suite, '--budget', '1min', '--target', 'reference-ms:gmm-library']);
  expect(verdictsOf(results.cases)).toEqual({ 't/first': 'skipped', 't/third': 'pass' });
  expect(results.budget.leftOut).toEqual(['t/second']);
});

test('--strict refuses a run that a budget has thinned out', async () => {
  const args = ['run', '--clause', '4.7.3.1.5', '--target', 'reference-ms', '--budget', '2min'];
  const [plain, strict] = await Promise.all([l3check(args), l3check([...args, '--strict'])]);
  expect([plain.code, strict.code]).toEqual([0, 3]);
  expect(idsOf(strict)).toEqual(idsOf(plain));
});

test.each([['20'], ['0s'], ['soon']])('--budget %s is bad usage', async (time) => {
  expect(await l3check(['run', '--budget', time])).toMatchObject({ code: 2, stderr: expect.stringContaining('20min') });
});
