const camelcaseKeys = require('camelcase-keys').default;

require('./parsing.cjs')((value) => camelcaseKeys(value, { deep: true }));
