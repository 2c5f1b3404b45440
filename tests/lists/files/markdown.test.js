import { expect, test } from 'vitest';
import { plainText } from '../../../src/lists/files/markdown-text.ts';
import { inputsOf, run } from '../../support/batch.js';

const answers = (page) => run(page).rows.map(({ line, status }) => `${line} ${status}`);

const PAGE = `# Winch, "mark 2

| Tool | Use |
|---|---|
| Shaft | Held in the vice |

\`\`\`md
| part | thrust |
|---|---|
| MS3217-3050 | 9000 |
\`\`\`

| **Part** | Thrust (lbf) | Notes |
|:--|--:|---|
| [\`MS3217-3050\`](https://example.test/a_(b)) | **100** | in \\| out |

| MS3217-3050 | 9000 |
## Drum

Part | Thrust (kN)
-- | --
MS3217-3050 | 40

That is all.`;

test('every list of a page is read, on the file’s lines, and the other tables are named', () => {
  expect(answers(PAGE)).toEqual(['15 pass', '17 fail', '22 fail']);
  expect(inputsOf(PAGE)[2]).toContain('thrust=40kN');
  const { notes, csv } = run(PAGE);
  expect(csv).toContain('MS3217-3050,100,in | out,,pass');
  expect(notes.slice(1)).toEqual([
    expect.stringMatching(/^Not checked.*no parts list.*lines 3 to 5/),
    expect.stringMatching(/^Not checked.*code block.*lines 8 to 10/),
  ]);
});

test.each([
  ['in a fence', '```\n|part|thrust|\n|-|-|\n|MS3217-3050|100|\n```', ['4 pass']],
  ['of CSV in a fence', '```csv\npart,thrust\nMS3217-3050,100\n```', ['3 pass']],
  ['in a quotation', '> |part|thrust|\r\n> |-|-|\r\n> |MS3217-3050|100|', ['3 pass']],
  ['under an empty header', '| | |\n|-|-|\n|part|thrust|\n|MS3217-3050|100|', ['4 pass']],
  [
    'with a row of dashes',
    '|part|thrust|\n|---|---|\n|MS3217-3050|9000|\n|---|---|\n|MS3217-3050|100|',
    ['3 fail', '5 pass'],
  ],
  ['with a cell too many', '|part|thrust|\n|-|-|\n|MS3217-3050|1|9000|', ['3 error']],
  ['with a struck-out load', '|part|thrust|\n|-|-|\n|MS3217-3050|~~1~~|', ['3 error']],
])('a table %s', (_, page, expected) => expect(answers(page)).toEqual(expected));

test.each([
  ['***a*** _b_ ![c](d) [e][f]', 'a b c e'],
  ['2*3*4 thrust_kN_max Load [kN]', '2*3*4 thrust_kN_max Load [kN]'],
  ['a<br>b &amp; &#189; \\* `&lt;`', 'a b & ½ * &lt;'],
])('%s reads as %s', (cell, text) => expect(plainText(cell)).toBe(text));

const FAILING = ['|part|thrust|', '|-|-|', '|MS3217-3050|9000 lbf|'];
const afterPassing = (...lines) => ['|part|thrust|', '|-|-|', '|MS3217-3050|1 lbf|', '', ...lines].join('\n');

test.each([
  ['after a fence that opens in a list item', ['2) ~~~sh', '   ls', '   ~~~', '', ...FAILING]],
  ['after a fence that never closes', ['```', 'ls', '', ...FAILING]],
  ['in a list item', FAILING.map((line, index) => (index ? '    ' : '* - ') + line)],
  ['in a list item, with no outer bars', ['1. part | thrust', '   --- | ---', '   MS3217-3050 | 9000 lbf']],
])('a table %s is checked', (_, lines) => {
  expect(run(afterPassing(...lines)).rows.map(({ status }) => status)).toEqual(['pass', 'fail']);
});
