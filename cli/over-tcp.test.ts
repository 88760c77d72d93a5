import { l3check, startL3check, verdictsOf } from '../dev/testing/cli';
import { junitProblems } from '../dev/testing/junit';
import { testWith } from '../dev/testing/outside';
import { serveOddMs } from '../dev/testing/proxy';
import { scratchFile } from '../dev/testing/scratch';

// Several of these run every case over TCP.
jest.setTimeout(300_000);

const count = ({ results }, verdict) => results.cases.filter((each) => each.verdict === verdict).length;
const runOn = (target, ...more) => l3check(['run', '--target', target, ...more]);
const withSettings = (target, settings) =>
  scratchFile(
    'target.yaml',
    `adapter: { type: tcp, connect: ${target.slice(6)}, connect-timeout: 200ms }\n${settings}`,
  );
const FEW = ['request', 'state', 't3330', 'periodic-with-signature'].flatMap((name) => ['--only', `4.7.5.1.1/${name}`]);

test.each(['ms', 'network'])(
  '"serve %s" over TCP gives the verdicts and the traces of the in-process run',
  async (role) => {
    const server = startL3check(['serve', role, '--listen', '127.0.0.1:0']);
    const [address] = await server.printed(/127\.0\.0\.1:\d+/);
    const shielded = scratchFile('target.yaml', `adapter: { type: tcp, connect: ${address} }\nshielded: true\n`);
    const [remote, local] = await Promise.all([runOn(shielded), runOn(`reference-${role}`)]);
    server.child.kill();

    const outcomes = ({ results }) => results.cases.map(({ id, verdict, trace }) => ({ id, verdict, trace }));
    expect(outcomes(remote)).toEqual(outcomes(local));
    expect([remote.code, (await server.finished).code]).toEqual([0, 0]);
  },
);

test('a run can listen for its device', async () => {
  const run = startL3check([
    'run',
    '--target',
    scratchFile('target.yaml', 'adapter: { type: tcp, listen: 0 }'),
    ...FEW,
  ]);
  const [address] = await run.printed(/127\.0\.0\.1:\d+/);
  const device = l3check(['serve', 'ms', '--connect', address]);
  expect(count(await run.finished, 'pass')).toBe(4);
  expect((await device).code).toBe(0);
});

test('on a real clock, timers are judged against the PIXIT', async () => {
  const pixit = 'pixit: { t3310: 1s, timer-tolerance: 45%, own-start-time: 50ms }';
  const verdictWith = async (t3310) => {
    const target = withSettings(await serveOddMs({ settings: { clock: 'real', t3310 } }), pixit);
    return (await runOn(target, '--only', '4.7.3.1.1/t3310')).results.cases[0].verdict;
  };
  expect(await Promise.all(['1s', '10ms', '1min'].map(verdictWith))).toEqual(['pass', 'fail', 'fail']);
});

test('with every "get" refused no case fails, and most pass', async () => {
  const run = await runOn(
    await serveOddMs({ command: (line) => (line.startsWith('get ') ? ['unsupported'] : undefined) }),
  );
  expect(run.code).toBe(0);
  expect(count(run, 'pass')).toBeGreaterThan(250);
  expect(run.results.cases.filter(({ skip }) => skip === 'not-testable').length).toBeGreaterThan(10);
});

test('a device with only the mandatory verbs and a clock is still judged', async () => {
  const run = await runOn(
    await serveOddMs({ command: (line) => (line.startsWith('hello') ? ['ok role=ms clock=virtual'] : undefined) }),
  );
  expect(run.code).toBe(0);
  expect(verdictsOf(run.results.cases)).toMatchObject({
    '4.7.3.1.3/new-ptmsi': 'pass',
    '4.7.3.1.1/with-ptmsi': 'pass',
    '4.7.5.1.1/request': 'skipped',
  });
});

const isPdu = (line) => line.startsWith('pdu ');
const always = (line) => (line.startsWith('advance') ? [`ok elapsed=${line.split(' ')[1]}`] : undefined);
let noise = 1;
const randomHex = (octets) =>
  Array.from({ length: octets }, () =>
    ((noise = (noise * 48271) % 2147483647) & 255).toString(16).padStart(2, '0'),
  ).join('');

test.each([
  ['sends no message', { line: (line) => (isPdu(line) ? undefined : line), command: always }],
  ['sends random octets', { line: (line) => (isPdu(line) ? `pdu ${randomHex(20)}` : line) }],
  ['sends the right headers and nothing else', { line: (line) => (isPdu(line) ? line.slice(0, 8) : line) }],
  [
    'sends the right headers and random octets',
    { line: (line) => (isPdu(line) ? line.slice(0, 8) + randomHex(30) : line) },
  ],
  ['sends lines that are not the protocol', { line: (line) => (isPdu(line) ? '\x1b[31m]]>]]>\x00 </x>' : line) }],
])('a device that %s passes no case', async (_, oddities) => {
  const run = await runOn(await serveOddMs(oddities));
  expect(run.results.cases.filter(({ verdict }) => verdict === 'pass').map(({ id }) => id)).toEqual([]);
  expect([1, 3]).toContain(run.code);
  expect(run.results.cases.length).toBeGreaterThan(300);
});

test('a crash costs one case', async () => {
  let requests = 0;
  const crashOnce = (line, socket) =>
    line.startsWith('pdu 0802') && ++requests === 2 ? (socket.destroy(), []) : undefined;
  const run = await runOn(await serveOddMs({ command: crashOnce }), ...FEW);
  expect(run.results.cases.map(({ verdict }) => verdict)).toEqual(['pass', 'error', 'pass', 'pass']);
  expect([run.code, run.results.cases[1].reason]).toEqual([3, 'the device closed the connection']);
});

test('a crash between two cases costs none, and is told', async () => {
  let resets = 0;
  const crashOnce = (line, socket) => (line === 'reset' && ++resets === 2 ? (socket.destroy(), []) : undefined);
  const run = await runOn(await serveOddMs({ command: crashOnce }), ...FEW);
  expect([count(run, 'pass'), run.results.cases[1].warnings]).toEqual([4, [expect.stringContaining('opened again')]]);
});

testWith('xmllint').each([
  ['hangs at hello', (line) => (line.startsWith('hello') ? [] : undefined), /no answer to "hello 1" within 300ms/],
  ['hangs mid-case', (line) => (line.startsWith('pdu') ? [] : undefined), /no answer to "pdu 0/],
  [
    'hangs up mid-case',
    (line, socket) => (line.startsWith('pdu') ? (socket.end(), []) : undefined),
    /closed the connection/,
  ],
  ['answers twice', (line) => (line.startsWith('do') ? ['ok\nok'] : undefined), /answers no command/],
  [
    'refuses a command',
    (line) => (line.startsWith('do') ? ['error \x1b[1mbusy]]>]]>'] : undefined),
    /refused "do power-on"/,
  ],
  [
    'has a clock that stands still',
    (line) => (line.startsWith('advance') ? ['ok elapsed=0'] : undefined),
    /a virtual clock/,
  ],
  [
    'never ends a line',
    (line, socket) => (line.startsWith('do') ? (socket.write('x'.repeat(70_000)), []) : undefined),
    /longer than 65536/,
  ],
  ['is no l3check device', () => ['ok'], /instead of "ok role=/],
])('a device that %s gives errors, valid JUnit and exit code 3', async (_, command, reason) => {
  const run = await runOn(
    withSettings(await serveOddMs({ command }), 'reply-timeout: 300ms\ngive-up-after: 2'),
    ...FEW,
  );
  expect(run.results.cases[0].reason).toMatch(reason);
  expect([run.code, count(run, 'error'), junitProblems(run.read('junit.xml'))]).toEqual([3, 4, '']);
  expect(run.stdout + run.stderr).not.toMatch(/\n +at /);
});

test('a device with two malformed requests fails the encoding cases, and is judged on the rest', async () => {
  // The faults of an open-source MS: no radio access capability in either request, and DRX without its IEI.
  const spoil = (line) => {
    const emptied = line.replace(/^(pdu 080[18]\w*?)061453422[2a]8040/, '$100');
    return emptied.replace(/^(pdu 0808\w*)/, '$10a00e5020000e1');
  };
  const { results } = await runOn(await serveOddMs({ line: spoil }));
  const troubled = results.cases.filter(({ verdict }) => verdict !== 'pass' && verdict !== 'skipped');
  expect(verdictsOf(troubled)).toEqual({
    '9.4.1/attach-request-by-imsi': 'fail',
    '9.4.1/attach-request-by-ptmsi': 'fail',
    '9.4.1/attach-request-combined': 'fail',
    '9.4.14/update-request-normal': 'fail',
    '9.4.14/update-request-combined': 'fail',
    '9.4.14/update-request-periodic': 'fail',
    // Their purpose is the very element that is missing.
    '4.7.5.1/new-capability': 'inconc',
    '4.7.5.1/triggers-in-a-row': 'inconc',
    '4.7.5.2.1/new-capability': 'inconc',
  });
  for (const { reason } of troubled.filter(({ verdict }) => verdict === 'fail'))
    expect(reason).toMatch(/octet offset \d+: radio-access-capability/);
  expect(results.cases.find(({ id }) => id === '4.7.5.1.3/new-signature')).toMatchObject({
    verdict: 'pass',
    warnings: expect.arrayContaining([expect.stringContaining('malformed')]),
  });
});
