import config from './vitest.config.js';

// The example tests alone: a property test is too slow to run once for each mutant.
export default {
  ...config,
  test: { ...config.test, include: ['tests/{engine,quantities,formats}/*.test.js', 'tests/api.test.js'] },
};
