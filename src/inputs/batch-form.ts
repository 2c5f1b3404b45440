import { NEWEST_VERSION } from '../engine/design/versions.ts';
import { fingerprint } from '../helpers/fingerprint.ts';
import { ENCODINGS, type Encoding } from '../helpers/legacy-encodings.ts';
import { columnChoices } from './column-choices.ts';
import { designFields } from './design-fields.ts';
import { choice, flag, freeText, oneOf } from './fields.ts';
import { defineForm, type KeyOf } from './form.ts';
import { leastVersionOf, toleranceOf } from './released-inputs.ts';
import type { Texts, Work } from './work.ts';

/** A text box lays out all of its text, so a longer paste is held as a file is. */
export const LONGEST_EDITABLE = 50_000;

export const PASTED_LIST = 'Pasted list';

const encodingIds = Object.fromEntries(Object.keys(ENCODINGS).map((id) => [id, id as Encoding]));

const batchFields = {
  material: designFields.material,
  decimal: oneOf('Decimal mark', ['point', 'comma']),
  machiningTol: { ...designFields.machiningTol, hint: 'The total tolerance of L, for rows that give none.' },
  columns: columnChoices,
  /** Without it, the list's units may be the locale's alone, and so say nothing of its loads. */
  bareLoads: flag('Loads with no unit are in the list’s units'),
  /** A list that is not in `rows`: its name, the id that this device keeps it under, and the sheet of a workbook. */
  file: freeText('File', 255),
  list: freeText('Kept list'),
  sheet: freeText('Sheet'),
  /** Of a file that is not Unicode. */
  encoding: choice('Encoding', encodingIds, (id) => ENCODINGS[id].aliases),
  rows: freeText('Parts list', LONGEST_EDITABLE),
};

export type BatchKey = KeyOf<typeof batchFields>;
export type BatchWork = Work<BatchKey>;

export const hasList = ({ inputs }: BatchWork) => Boolean(inputs.rows ?? inputs.list);

/** A link trims its values, and a leading tab is a column. */
const fitsInLink = ({ rows = '', columns = '' }: Texts<BatchKey>) =>
  rows.length <= 2000 &&
  new URLSearchParams({ rows, columns }).toString().length <= 7000 &&
  !/^\s/.test(rows);

/** The name of the list, if a link cannot hold it. */
export const listLeftOut = ({ inputs }: BatchWork) =>
  inputs.list ? (inputs.file ?? PASTED_LIST) : fitsInLink(inputs) ? undefined : PASTED_LIST;

export const batchForm = defineForm('batch', batchFields, {
  // The choice of columns came with bearings, in version 2.
  leastVersion: ({ material, columns, encoding, bareLoads }) =>
    (encoding ?? bareLoads) ? NEWEST_VERSION : leastVersionOf({ material, bearing: columns }),
  defaultsOf: ({ rows, list, machiningTol }, version) =>
    (rows ?? list) ? { machiningTol: machiningTol ?? toleranceOf(version), bareLoads: '1' } : {},
  keepsUnits: hasList,
  inLink: (inputs) =>
    fitsInLink(inputs)
      ? inputs
      : { ...inputs, rows: '', file: PASTED_LIST, list: fingerprint([inputs.rows ?? '']) },
});
