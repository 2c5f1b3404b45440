// Renews the table of design keys in docs/formats.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { runnerImport } from 'vite';

const PAGE = 'docs/formats.md';

const { module: tooling } = await runnerImport('./tooling/ring-data-plugin.ts');
const { module } = await runnerImport('./scripts/input-table.js', { plugins: [tooling.ringData()] });
const table = await module.inputTable();
writeFileSync(
  PAGE,
  readFileSync(PAGE, 'utf8').replace(/(<!-- inputs -->\n\n).*(\n<!-- \/inputs -->)/s, `$1${table}$2`),
);
