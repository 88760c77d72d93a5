// Devices that the self-test cannot model, because they differ in what they declare or are rightly inconclusive.
import { runOn } from './fault-trials';
import { compileSuites } from '../harness/compile/compile';
import { patch } from '../reference/faults/seeding/seeded-fault';
import { later, onReceive } from '../reference/faults/ms/toolkit';
import { timerAt } from '../reference/faults/ms/sm/toolkit';
import { createMsAdapter } from '../reference/ms/ms-adapter';
import { offeringOnly } from '../reference/ms/partial-devices';

const plan = compileSuites();
const cases = plan.cases.filter(({ role, id }) => role === 'ms' && id.startsWith('6.'));

async function verdictOf(id, settings, seed) {
  const chosen = cases.filter((each) => each.id === id);
  const [{ verdict }] = await runOn(plan, chosen, (pixit) => createMsAdapter(settings, pixit, seed));
  return verdict;
}

describe('a stack that chooses its own context', () => {
  const actions = ['power-on', 'power-off', 'attach', 'detach', 'activate-pdp', 'deactivate-context'];
  async function executed(hello) {
    const results = await runOn(plan, cases, (pixit) =>
      offeringOnly(
        { can: ['cell', 'rr', 'rrc', 'llc', 'ps'], actions, hello },
        createMsAdapter({ profile: 'r19' }, pixit),
      ),
    );
    return results.filter(({ verdict }) => verdict !== 'skipped');
  }

  test('passes the cases that need no particular one, if it says so', async () => {
    const results = await executed({ 'own-pdp-context': 'true' });
    expect(results.filter(({ verdict }) => verdict !== 'pass').map(({ id }) => id)).toEqual([]);
    const ids = results.map(({ id }) => id);
    expect(ids).toEqual(expect.arrayContaining(['6.1.3.1.5/ms-t3380', '6.1.3.4.1/ms-deactivates']));
    expect(ids).not.toContain('6.1.3.1/type-ipv4');
  });

  test('has them all skipped otherwise', async () => {
    expect(await executed({})).toEqual([]);
  });
});

test.each([
  [true, 'fail'],
  [false, 'inconc'],
])('an MS that waits on after T3396, with asks-when-free %s, gets %s', async (declared, verdict) => {
  const settings = { 'asks-when-free': declared };
  expect(await verdictOf('6.1.3.1.3.2/only-context-held-apn', settings, timerAt('T3396', 120_000))).toBe(verdict);
});

test('an MS that refuses the QoS of the preamble is not failed for it', async () => {
  const refuses = onReceive('ACTIVATE PDP CONTEXT ACCEPT', (ms, { ti }, proceed) => {
    proceed();
    ms.send('DEACTIVATE PDP CONTEXT REQUEST', { ti, cause: 37 });
  });
  expect(await verdictOf('6.1.3.4.1/ms-deactivates', {}, refuses)).toBe('inconc');
});

test('an MS that detaches when its last context is refused or deactivated fails no case', async () => {
  const detaches = (ms) =>
    patch(ms.sessions, 'drop', (drop, ...ended) => {
      drop(...ended);
      if (ended.length > 0) later(ms, 1, () => ms.sessions.contexts.length > 0 || ms.coordinator.wish('ps', false));
    });
  const results = await runOn(plan, cases, (pixit) => createMsAdapter({ profile: 'mtc' }, pixit, detaches));
  const having = (wanted) => results.filter(({ verdict }) => verdict === wanted).map(({ id }) => id);
  expect([...having('fail'), ...having('error')]).toEqual([]);
  expect(having('inconc')).toEqual(expect.arrayContaining(['6.1.3.1.3.1/ms-reject-stops-t3380', '6.1.3.4.3/ms-t3390']));
});
