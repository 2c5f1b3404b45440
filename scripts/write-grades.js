// Renews the count of cells by grade in docs/method.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { runnerImport } from 'vite';
import { gradeTable } from './grade-table.js';

const PAGE = 'docs/method.md';

const { module } = await runnerImport('./tooling/load-data.ts');
const table = await gradeTable(module.loadData('data'));
writeFileSync(
  PAGE,
  readFileSync(PAGE, 'utf8').replace(/(<!-- grades -->\n\n).*(\n<!-- \/grades -->)/s, `$1${table}$2`),
);
