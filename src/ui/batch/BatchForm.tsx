import type { ClipboardEvent } from 'react';
import { ENCODINGS } from '../../helpers/legacy-encodings.ts';
import { rulesOf } from '../../engine/design/versions.ts';
import { batchForm, hasList, LONGEST_EDITABLE } from '../../inputs/batch-form.ts';
import { inUnits } from '../../inputs/edit.ts';
import template from '../../lists/template.csv?raw';
import type { Units } from '../../quantities/units.ts';
import { EarlierWork } from '../form/EarlierWork.tsx';
import { FieldNote, SelectField, TextField, useField } from '../form/FormFields.tsx';
import { InputForm } from '../form/InputForm.tsx';
import { MaterialField } from '../form/MaterialFields.tsx';
import { usePageView } from '../form/use-page.ts';
import { download } from '../primitives/download.ts';
import { FileButton } from '../primitives/FileButton.tsx';
import type { OpenedFile } from './use-batch-run.ts';
import type { useList } from './use-list.ts';

type List = ReturnType<typeof useList>;

const DECIMAL_OPTIONS = [
  ['', 'Detect from the list'],
  ['point', 'Point: 1,234.5'],
  ['comma', 'Comma: 1.234,5'],
] as const;

const ENCODING_OPTIONS = Object.entries(ENCODINGS).map(
  ([id, { name, script }]) => [id, `${name} (${script})`] as const,
);

const BARE_UNITS = { in: 'inches, lbf and psi', mm: 'mm, N and MPa' };

const useBatch = usePageView<typeof batchForm.fields>;

function ListBox({ list }: { list: List }) {
  const { file } = useBatch().work.inputs;
  const openFile = list.isMissing ? undefined : file;
  const { label, text, error, boxRef } = useField('rows');
  /** A paste over all of the list is a new list, so the old one is kept. */
  const paste = (event: ClipboardEvent<HTMLTextAreaElement>) => {
    const pasted = event.clipboardData.getData('text/plain');
    const { selectionStart, selectionEnd } = event.currentTarget;
    const replacesAll = text && selectionEnd - selectionStart === text.length;
    if (!pasted.trim() || (pasted.length <= LONGEST_EDITABLE && !replacesAll)) return;
    event.preventDefault();
    list.replaceText(pasted);
  };
  return (
    <div className="field">
      <label htmlFor="parts-list">{label}</label>
      {openFile && (
        <p className="open-file">
          Open file: <strong>{openFile}</strong>
        </p>
      )}
      <textarea
        ref={boxRef}
        id="parts-list"
        rows={6}
        spellCheck={false}
        aria-describedby="list-hint"
        placeholder={openFile ? 'Paste here to check another list' : 'Paste a table, or a list of rings'}
        value={text}
        onChange={(event) => list.type(event.target.value)}
        onPaste={paste}
      />
      <FieldNote name="rows" error={error} />
    </div>
  );
}

/** The list's own units. Neither the display nor a link ever changes them. */
function BareUnitsField() {
  const { work, values, actions } = useBatch();
  const { assumesLoadUnit } = rulesOf(work);
  const coversLoads = assumesLoadUnit || values?.bareLoads;
  const stated = assumesLoadUnit ? {} : { bareLoads: '1' };
  const state = (units: Units) =>
    actions.change((held) => inUnits(batchForm, { ...held, inputs: { ...held.inputs, ...stated } }, units));
  return (
    <div className="field">
      <label htmlFor="bare-units">Numbers with no unit</label>
      <select
        id="bare-units"
        value={coversLoads ? work.units : ''}
        onChange={({ target }) => state(target.value as Units)}
      >
        {!coversLoads && (
          <option value="">{work.units === 'in' ? 'In inches' : 'In mm'}; ask about loads</option>
        )}
        {Object.entries(BARE_UNITS).map(([units, words]) => (
          <option key={units} value={units}>
            In {words}
          </option>
        ))}
      </select>
    </div>
  );
}

export function BatchForm({ list, file: { workbook, encoding } }: { list: List; file: OpenedFile }) {
  const { work, errors } = useBatch();
  const sheets = (workbook?.sheets ?? []).map(
    ({ name, hidden }) => [name, hidden ? `${name} (hidden)` : name] as const,
  );
  return (
    <InputForm label="List to check" className="panel batch-form">
      <div className="stack tight">
        <ListBox list={list} />
        <EarlierWork noun="list" />
      </div>
      <div className="stack tight">
        {sheets.length > 1 && (
          <SelectField
            name="sheet"
            options={workbook?.chosen ? sheets : [['', 'Choose…'], ...sheets]}
            fallback={workbook?.chosen}
          />
        )}
        {(encoding ?? errors.encoding) && (
          <SelectField
            name="encoding"
            options={ENCODING_OPTIONS}
            fallback={encoding}
            hint="The file is not Unicode. Choose another if its names look wrong."
          />
        )}
        <MaterialField />
        <p className="field-hint">
          Used for shafts and housings whose row gives no material or yield strength.
        </p>
        <SelectField name="decimal" options={DECIMAL_OPTIONS} />
        {hasList(work) && <BareUnitsField />}
        {(work.inputs.machiningTol ?? work.typedIn === 'machiningTol') && <TextField name="machiningTol" />}
      </div>
      <div className="batch-help">
        <p id="list-hint" className="field-hint">
          A whole bill of materials will do, as .xlsx, CSV or Markdown: rings are found by number or
          description, and other rows are skipped. For a verdict, add a “thrust” column; “shaft”, “housing”
          and any other input of the Design screen may follow. Give each unit in its cell or heading, as in
          “thrust (kN)”.
        </p>
        <div className="row">
          <FileButton
            label="Open a file"
            accept=".xlsx,.xlsm,.csv,.tsv,.md,.txt,text/*"
            onFile={(file) => void list.openFile(file)}
          />
          {!hasList(work) && (
            <button type="button" onClick={() => list.replaceText(template, { columns: '' })}>
              Try an example
            </button>
          )}
          <button type="button" onClick={() => download('ringseat-template.csv', template, 'text/csv')}>
            Download the template
          </button>
          {hasList(work) && (
            <button type="button" className="quiet" onClick={() => list.replaceText('', { columns: '' })}>
              Clear the list
            </button>
          )}
        </div>
      </div>
    </InputForm>
  );
}
