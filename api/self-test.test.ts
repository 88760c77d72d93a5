import { refusing } from '../reference/support/refusing';
import { compileSuites } from '../harness/compile/compile';
import { runPlan } from '../harness/run/run-plan';
import { l3check } from '../dev/testing/cli';
import { isAboutAtReports, selfTest, SUBJECTS } from './self-test';

const plan = compileSuites();
const [ms] = SUBJECTS;

test('"selftest" finds no problem in the shipped suites', async () => {
  const { code, stdout } = await l3check(['selftest']);
  expect(stdout).not.toContain('PROBLEM');
  expect(stdout).toMatch(/network: (\d+) of \1 seeded faults caught/);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/ms: (\d{4}) of \1 seeded faults caught/)]);
  for (const profile of ['gmm-library', 'phone'])
    expect(stdout).toMatch(new RegExp(`profile ${profile} .*: \\d{3} passed, 0 failed`));
}, 900_000);

const SHOWN_BY_NO_MESSAGE = [
  // What the MS keeps for itself, or for another system.
  /access-technology|emergency-whole|cts-deleted|auth-reject-emm|\/tin(-stored)?$|dcn-id|equivalents-after-emergency/,
  // An update status or a state, alone or as one of the requirement's faults.
  /update-status|csg-(cs-)?status|reject-status|status-(stays|and-ban)/,
  /gprs-part|\/imsi-unknown$|cs-waits-for-call|extended-wait-not-updated/,
  /retry-at-t3311|other-cause-in-accept|\/deregistered$|\/cs-kept$/,
  /3\.2\/(congestion|sms-via-gprs)$|4a\/failed$|new-area-in-back-off|7\.7\/reject-bars-sim|13\.4\/waits-for-call/,
  // A list of PLMNs, or the status beside it, at a time when the MS has no ordinary registration to show it by.
  /home-plmn-spared|erased-after-emergency-attach|(eplmn|forbidden-kept)-in-emergency|4\/equivalent-plmns$/,
  // What the radio does.
  /drx-used|keeps-edrx|^4\.7\.2\.10\/|user-connection|^5\.3\.4\.3\.(2\/network-request|4\.1\/rejected)/,
];

test('every stored value and every COMPLETE of an MS is judged by behaviour alone', async () => {
  const { judgedByBehaviour } = await selfTest(plan, { ...ms, profiles: {} });
  const shalls = plan.requirements
    .filter(({ role, strength, untestable }) => role === 'ms' && strength === 'shall' && !untestable)
    .map(({ id }) => id)
    .filter((id) => !isAboutAtReports(id));
  const needGet = shalls.filter((id) => !judgedByBehaviour.includes(id));
  expect(needGet.length / shalls.length).toBeLessThan(0.15);
  expect(needGet.filter((id) => !SHOWN_BY_NO_MESSAGE.some((pattern) => pattern.test(id)))).toEqual([]);
}, 600_000);

test.each(['rr', 'rrc'])('the reference MS fails no case without its %s port', async (port) => {
  const createAdapter = (pixit) => {
    const adapter = refusing(port, ms.profiles.default(pixit));
    const request = async (command) => {
      const reply = await adapter.request(command);
      if (command.verb !== 'hello' || reply.status !== 'ok') return reply;
      const can = reply.params.can.split(',').filter((verb) => verb !== port);
      return { ...reply, params: { ...reply.params, can: can.join() } };
    };
    return { ...adapter, request };
  };
  const { cases } = await runPlan(plan, [{ name: '', role: 'ms', createAdapter, isShielded: () => true }]);
  const executed = cases.filter(({ verdict }) => verdict !== 'skipped');
  expect(executed.filter(({ verdict }) => verdict !== 'pass').map(({ id, reason }) => `${id}: ${reason}`)).toEqual([]);
  expect(executed.length).toBeGreaterThan(500);
});

test('the self-test notices a missing case, a missing fault and a failing profile', async () => {
  const fault = ms.faults.find(({ requirement }) => requirement === '4.7.3.1.3/ptmsi-kept');
  const cases = plan.cases.filter(({ id }) => id === '4.7.3.1.3/ptmsi-kept');
  const other = ms.faults.find(({ requirement }) => requirement === '4.7.4/switch-off');
  const { problems } = await selfTest(
    { ...plan, cases },
    { role: 'ms', profiles: { broken: fault.createAdapter }, faults: [fault, other] },
  );
  expect(problems).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^profile broken: 4.7.3.1.3\/ptmsi-kept: fail/),
      'no profile passes 4.7.3.1.3/ptmsi-kept',
      'no fault is seeded for 4.7.3.1.3/ptmsi-stored',
      'not caught: 4.7.4/switch-off: sends no detach',
    ]),
  );
  expect(problems.join()).not.toContain('not caught: 4.7.3.1.3/ptmsi-kept');
});

test('a COMPLETE for an accept with the IMSI is a warning, not a failure', async () => {
  const selected = plan.cases.filter(({ id }) => /^4\.[47]\.[345].*imsi-deletes-tmsi$/.test(id));
  const warned = new Set();
  for (const { createAdapter } of ms.faults.filter(({ does }) => does.startsWith('always sends COMPLETE'))) {
    const { cases } = await runPlan(plan, [{ name: '', createAdapter, isShielded: () => true }], {}, { selected });
    expect(cases.filter(({ verdict }) => verdict !== 'pass')).toEqual([]);
    for (const { clause, warnings } of cases) if (warnings.join().includes('allocates nothing')) warned.add(clause);
  }
  expect([...warned].sort()).toEqual(['4.4.4.6', '4.7.3.2.3.1', '4.7.5.2.3.1']);
});
