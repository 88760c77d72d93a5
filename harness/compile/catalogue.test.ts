import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, relative } from 'node:path';
import { sharedPath, testWith, testWithShared } from '../../dev/testing/outside';
import { compileText, diagnosticsOf } from '../../dev/testing/suites';
import { PACKAGE_ROOT, SHIPPED_SUITES } from '../base/package-root';
import { compileSuites } from './compile';

const { requirements, outlines } = compileSuites([], () => []);
const withText = testWithShared('spec/clause', testWith('python3'));

test('every requirement cites TS 24.008, or says where else it comes from', () => {
  const open = requirements.filter(
    ({ basis, sources, origin }) => basis === 'unchecked' || !(sources.length > 0 || origin),
  );
  expect(open.map(({ id }) => id)).toEqual([]);
});

withText('every cited paragraph exists', () => {
  const versions = readdirSync(sharedPath('spec/24008')).map((name) => basename(name, '.txt'));
  const paragraphs = new Set(
    versions.flatMap((version) =>
      execFileSync('python3', [sharedPath('spec/clause'), '--find', '^', version], {
        maxBuffer: 2 ** 26,
        encoding: 'utf8',
      })
        .split('\n')
        .map((line) => /^\S+ \S+ \d+/.exec(line)?.[0]),
    ),
  );
  const exists = (source) => {
    const [version, clause, range] = source.split(' ');
    const [first, last = first] = range.split('-').map(Number);
    return first <= last && [first, last].every((number) => paragraphs.has(`${version} ${clause} ${number}`));
  };
  expect(exists('19.5.0 4.7.3.1.4 5-7') && !exists('19.5.0 4.7.3.1.4 999')).toBe(true);
  expect(
    requirements.flatMap(({ id, sources }) => sources.filter((each) => !exists(each)).map((each) => `${id}: ${each}`)),
  ).toEqual([]);
});

withText('no sentence of the specification is copied', () => {
  expect(execFileSync('python3', [sharedPath('spec/copied')], { cwd: PACKAGE_ROOT, encoding: 'utf8' })).toBe('');
});

test('a case is in a file that is named for its clause or for one above or below it, in the folder of its role and protocol', () => {
  const isUnder = (clause, name = '') => {
    const [a, b] = [`${clause}.`, `${name.replace(/-[a-z].*/, '')}.`];
    return a.startsWith(b) || b.startsWith(a);
  };
  const isMisfiled = ({ role, clause, position }) => {
    const [folder, protocol, name] = relative(SHIPPED_SUITES, position.file.path).split(/[\\/]/);
    return folder !== role || !['mm', 'gmm', 'cc', 'sm'].includes(protocol) || !isUnder(clause, name);
  };
  expect([
    ...new Set(
      outlines.filter(isMisfiled).map(({ clause, position }) => `${clause} in ${basename(position.file.path)}`),
    ),
  ]).toEqual([]);
});

test('each file of cases imports what it needs, and so can be run alone', () => {
  const paths = new Set(outlines.map(({ position }) => position.file.path));
  expect(paths.size).toBeGreaterThan(400);
  for (const path of paths) expect(compileSuites([path]).cases).not.toEqual([]);
}, 600_000);

test('a citation in another form is refused at its line', () => {
  const text = 'role: ms\nrequirements:\n  t/a: { strength: shall, text: T, sources: [4.7.3.1.4] }';
  expect(diagnosticsOf(() => compileText(text))).toMatchObject([
    { location: { line: 3 }, message: expect.stringContaining('expected a citation') },
  ]);
});
