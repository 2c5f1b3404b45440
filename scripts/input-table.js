import { format } from 'prettier';
import { FINISHES } from '../src/engine/catalogue/finishes.ts';
import { DEFAULTS } from '../src/engine/design/design.ts';
import { DESIGN_INPUTS } from '../src/engine/design/inputs.ts';
import { standards } from '../src/engine/standards/index.ts';
import { leastVersionOf } from '../src/inputs/released-inputs.ts';
import { displayUnit, unitsOf } from '../src/quantities/units.ts';

const codes = (words) => words.map((word) => `\`${word}\``).join(', ');
const dataFile = (name) => `[\`data/${name}.csv\`](../data/${name}.csv)`;

const VALUES = {
  quantity: ({ kind }) =>
    displayUnit(kind, 'in').id ? codes(unitsOf(kind).map(({ id }) => id)) : 'A plain number',
  flag: () => '`1` or `0`',
  text: ({ longest = 80 }) => `Up to ${longest} characters`,
  choice: ({ options }) => codes(Object.keys(options)),
  bearing: () => `A number from ${dataFile('bearings')}`,
  deviations: () => '`±0.1 mm`, `+0/-0.002 in`',
  family: () => codes(standards.map(({ id }) => id)),
  finish: () => codes(Object.keys(FINISHES)),
  fit: () => `An ISO class from ${dataFile('fits')}`,
  material: () => `An id or alias from ${dataFile('shaft-materials')}`,
  part: () => 'A part number',
  stack: () => 'Parts, between semicolons',
  system: () => '`inch`, `metric`',
};

const SIDES = { shaft: 'Shaft', bore: 'Bore' };

function rowOf([key, declared]) {
  const { type, kind, label, side, fallback = DEFAULTS[key] } = declared;
  const unit = kind ? displayUnit(kind, 'in').id : '';
  return [
    codes([key]),
    label,
    VALUES[type](declared),
    fallback === undefined ? '' : codes([fallback + unit]),
    SIDES[side] ?? '',
    // Text that is no value implies only the version of its key.
    leastVersionOf({ [key]: '?' }),
  ];
}

/** A Markdown table of a design's inputs, from their declarations. */
export function inputTable() {
  const headings = ['Key', 'Input', 'Value', 'Default', 'Only for', 'Since'];
  const lines = [headings, headings.map(() => '-'), ...Object.entries(DESIGN_INPUTS).map(rowOf)];
  return format(lines.map((line) => `| ${line.join(' | ')} |`).join('\n'), { parser: 'markdown' });
}
