import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inputTable } from '../../scripts/input-table.js';
import { designFields } from '../../src/inputs/design-fields.ts';
import { formAt, forms } from '../../src/inputs/forms.ts';
import { isJobQuery, readJobLink, writeJobLink } from '../../src/persistence/job-link.ts';
import { readLink, splitFragment, writeLink } from '../../src/persistence/link.ts';

const PAGE = readFileSync('docs/formats.md', 'utf8');

test('the formats page lists the inputs that are declared; `npm run docs:inputs` renews it', async () => {
  expect(PAGE).toContain(await inputTable());
});

test.each(forms)('the formats page names each key that $route has beside the design’s', ({ fields }) => {
  const own = Object.keys(fields).filter((key) => !(key in designFields));
  expect(own.filter((key) => !PAGE.includes(`\`${key}\``))).toEqual([]);
});

test.each(PAGE.match(/^#\/.*/gm))('the example %s is a link as the app writes it', (link) => {
  const { route, query } = splitFragment(link);
  const { work, job, display, warnings } = isJobQuery(query)
    ? readJobLink(query)
    : readLink(formAt(route), query);
  expect([warnings, job ? writeJobLink(job, display) : writeLink(formAt(route), work, display)]).toEqual([
    [],
    link,
  ]);
});
