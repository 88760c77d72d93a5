// The second half of the build, after tsc: it makes the command start fast. Everything works without it, only slower.
const { buildSync } = require('esbuild');
const { execFileSync } = require('node:child_process');
const { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { dirname, join } = require('node:path');
const standaloneCode = require('ajv/dist/standalone');
const { SUITE_SCHEMA } = require('../dist/harness/compile/suite-schema');
const { loadSuiteFiles } = require('../dist/harness/compile/suite-files');
const { TARGET_SCHEMA } = require('../dist/harness/compile/target-file');
const { PACKAGE_ROOT, SHIPPED_SUITES } = require('../dist/harness/package-root');
const { Diagnostics } = require('../dist/harness/source/diagnostics');
const { packTree } = require('../dist/harness/source/packed-tree');
const { PREBUILT_FOLDER, prebuiltPath } = require('../dist/harness/source/prebuilt');
const { createAjv } = require('../dist/harness/source/validators');

function storeValidators() {
  for (const schema of [SUITE_SCHEMA, TARGET_SCHEMA]) {
    const ajv = createAjv({ keepsSource: true });
    writeFileSync(prebuiltPath(JSON.stringify(schema), 'js'), standaloneCode(ajv, ajv.compile(schema)));
  }
}

function storeParsedSuites() {
  const diagnostics = new Diagnostics();
  const files = loadSuiteFiles([SHIPPED_SUITES], diagnostics);
  // A stored tree is taken to have passed the parser and the schema.
  if (diagnostics.reported > 0) return;
  for (const { root } of files)
    writeFileSync(prebuiltPath(root.node.file.text, 'json'), JSON.stringify(packTree(root.node)));
}

/** One file loads several times faster than hundreds. It takes the place of tsc's, so it can never be the older one. */
function bundleCommand() {
  const { metafile } = buildSync({
    absWorkingDir: PACKAGE_ROOT,
    entryPoints: ['scripts/bundle/entry.js'],
    outfile: 'dist/cli/main.js',
    bundle: true,
    platform: 'node',
    target: 'node20',
    alias: {
      // yaml's build for Node reads the environment at every token.
      yaml: join(dirname(require.resolve('yaml/package.json')), 'browser/index.js'),
      'junit-report-builder': require.resolve('junit-report-builder/dist/index.es.js'),
      lodash: './scripts/bundle/lodash.js',
      'make-dir': './scripts/bundle/make-dir.js',
    },
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: 'none',
    metafile: true,
  });
  // V8 takes in ASCII faster, and esbuild leaves other characters in regular expressions and templates.
  const path = join(PACKAGE_ROOT, 'dist/cli/main.js');
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[\u0080-\uffff]/g, escape));
  const packages = new Set(Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/[^/]+/.exec(path) ?? []));
  const licences = [...packages].map((folder) => {
    const name = readdirSync(join(PACKAGE_ROOT, folder)).find((each) => /^licen[cs]e/i.test(each));
    return `${folder.split('/').at(-1)}\n\n${readFileSync(join(PACKAGE_ROOT, folder, name), 'utf8')}`;
  });
  writeFileSync(join(PACKAGE_ROOT, 'dist/cli/main.licences.txt'), licences.join('\n\n'));
}

/** V8 keeps the code of the functions that have run, so a small run comes first. */
function storeCompiledCode() {
  const folder = mkdtempSync(join(tmpdir(), 'l3check-build-'));
  const starter = join(PACKAGE_ROOT, 'examples/starter');
  const args = ['run', join(starter, 'my-suites'), '--target', join(starter, 'target.yaml'), '--out', folder];
  try {
    execFileSync(process.execPath, [join(PACKAGE_ROOT, 'bin/l3check.js'), ...args], {
      env: { ...process.env, L3CHECK_STORE_CODE: '1' },
      stdio: 'pipe',
    });
  } catch {
    console.error('note: the starter example does not pass, so the command may start more slowly');
  }
  rmSync(folder, { recursive: true });
}

rmSync(PREBUILT_FOLDER, { recursive: true, force: true });
mkdirSync(PREBUILT_FOLDER);
storeValidators();
storeParsedSuites();
bundleCommand();
storeCompiledCode();
