// The example tests alone: a property test is too slow to run once for each mutant.
import.meta.glob(['../../tests/{engine,quantities,formats}/**/*.test.js', '../../tests/api.test.js'], {
  eager: true,
});
