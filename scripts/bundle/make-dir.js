// All that junit-report-builder asks of make-dir, which loads semver to find out whether Node can do this.
const { mkdirSync } = require('node:fs');

module.exports = { sync: (path) => mkdirSync(path, { recursive: true }) };
