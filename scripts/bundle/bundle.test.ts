import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../harness/package-root';
import * as library from '../../index';
import { junitXml } from '../../reports/junit';
import { l3check } from '../../testing/cli';
import { scratch } from '../../testing/scratch';

const SUITE = `role: ms
clause: x
cases:
  - { id: request, purpose: It attaches, steps: [{ do: power-on }, { expect: ATTACH REQUEST }] }
  - { id: detach, purpose: It <detaches>, steps: [{ do: power-on }, { expect: DETACH REQUEST }] }
`;

const DEVICE = `(host) => ({
  hello: () => ({ role: 'ms', api: Object.keys(l3check).sort().join(), files: Object.keys(require.cache).join() }),
  reset() {},
  do: () => host.pdu(l3check.encodeUnchecked(l3check.decodeMessage(Buffer.from(
    '080102e5e071000008091010103254769800f110000101061453422a8040', 'hex'), 'ul'))),
  pdu() {},
})`;

const MODULES = {
  'device.cjs': `const l3check = require('l3check');\nexports.createDevice = ${DEVICE};`,
  'device.mjs': `import * as l3check from 'l3check';
import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
export const createDevice = ${DEVICE};`,
};

function runWith(module) {
  const target = `adapter: { type: in-process, module: ${module} }`;
  const cwd = scratch({ ...MODULES, 'suite.yaml': SUITE, 'target.yaml': target, 'node_modules/.keep': '' });
  symlinkSync(PACKAGE_ROOT, join(cwd, 'node_modules/l3check'), 'junction');
  return l3check(['run', 'suite.yaml', '--target', 'target.yaml'], { cwd });
}

test.each(Object.keys(MODULES))('%s gets the whole library from the running command', async (module) => {
  const { results } = await runWith(module);
  expect(results.cases.map(({ verdict }) => verdict)).toEqual(['pass', 'fail']);
  const { api, files } = results.targets[0].hello;
  expect(api.split(',')).toEqual(expect.arrayContaining(Object.keys(library)));
  expect(files).toContain('index.js');
  expect(files).not.toContain('decode.js');
});

test('the bundle, with its stand-ins for lodash and make-dir, writes the JUnit that the library does', async () => {
  const { results, read } = await runWith('device.cjs');
  expect(read('junit.xml')).toBe(junitXml(results));
});
