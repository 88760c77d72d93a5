// What the bundle starts from: the command, and the modules that it would otherwise load from disk as it runs.
const { readdirSync } = require('node:fs');
const { createRequire, Module } = require('node:module');
const { basename, join } = require('node:path');
const { PREBUILT_FOLDER } = require('../../harness/source/prebuilt');

const { cache } = createRequire(__filename);

function standInFor(path, load) {
  cache[path] = Object.defineProperties(new Module(path), { loaded: { value: true }, exports: { get: load } });
}

// A user's module that imports l3check gets the copy that is already running.
standInFor(join(__dirname, '../index.js'), () => require('../../index'));
for (const name of readdirSync(PREBUILT_FOLDER).filter((each) => each.endsWith('.js')))
  standInFor(join(PREBUILT_FOLDER, name), () => require(`../../dist/prebuilt/${basename(name, '.js')}.js`));

module.exports = require('../../cli/main');
