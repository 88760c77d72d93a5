// All that junit-report-builder asks of lodash, which takes as long to load as 100 cases take to run.
const { types } = require('node:util');

module.exports = { forEach: (items, visit) => items.forEach(visit), isDate: types.isDate };
