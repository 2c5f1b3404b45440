import { useEffect, useMemo, useState } from 'react';
import { writeChoices, type ColumnChoices } from '../../inputs/column-choices.ts';
import template from '../../lists/template.csv?raw';
import { versionOf } from '../../inputs/fields.ts';
import { fileName } from '../../outputs/file-name.ts';
import { batchForm } from '../../inputs/forms.ts';
import { chooseSheet, holdList, restoreList, useHeldList } from '../../state/held-list.ts';
import { edit, pageOf } from '../../state/store.ts';
import { download } from '../primitives/download.ts';
import { FileButton } from '../primitives/FileButton.tsx';
import { SelectField } from '../form/FormFields.tsx';
import { InputForm } from '../form/InputForm.tsx';
import { LinkWarning } from '../form/LinkWarning.tsx';
import { MaterialField } from '../form/MaterialFields.tsx';
import { Notice } from '../primitives/Notice.tsx';
import { usePage } from '../form/use-page.ts';
import './batch.css';
import { BatchColumns } from './BatchColumns.tsx';
import { BatchResults } from './BatchResults.tsx';
import { SheetField } from './SheetField.tsx';
import { useBatchRun } from './use-batch-run.ts';

const DECIMAL_OPTIONS = [
  ['', 'Detect from the list'],
  ['point', 'Point: 1,234.5'],
  ['comma', 'Comma: 1.234,5'],
] as const;
/** A text box lays out all of its text, so a longer paste is held as a file is. */
const LONGEST_EDITABLE = 50_000;

/** A link trims its values, and a leading tab is a column. */
const fitsInLink = (text: string, columns: string) =>
  text.length <= 2000 &&
  new URLSearchParams({ text, columns }).toString().length <= 7000 &&
  !/^\s/.test(text);

function setList(list: string | File, columns = pageOf(batchForm).texts.columns ?? ''): void {
  const linked = typeof list === 'string' && fitsInLink(list, columns);
  const long = typeof list === 'string' && list.length > LONGEST_EDITABLE;
  holdList(linked ? undefined : long ? new File([list], 'Pasted list') : list);
  edit(batchForm, { rows: linked ? list : '', columns });
}

export default function BatchScreen() {
  const page = usePage(batchForm);
  const { list: held, sheet, restored } = useHeldList();
  const [attempt, setAttempt] = useState(0);
  useEffect(() => void restoreList(), []);
  const { values, texts, units, errors } = page;
  const source = texts.rows ?? held ?? '';
  const [ready, material, decimal] = [values !== undefined, values?.material?.id, values?.decimal];
  const version = versionOf(batchForm, texts);
  // Read from its text, so that an edit of another input does not make new choices.
  const choices = useMemo(
    () => batchForm.read({ columns: texts.columns ?? '' }, 'in').values?.columns ?? {},
    [texts.columns],
  );
  const choose = (changed: ColumnChoices) => setList(source, writeChoices(changed));
  const job = useMemo(
    () =>
      ready && (typeof source !== 'string' || source.trim())
        ? { source, sheet, units, material, decimal, columns: choices, version, attempt }
        : undefined,
    [ready, source, sheet, units, material, decimal, choices, version, attempt],
  );
  const { run, columns, workbook, cancel } = useBatchRun(job);
  const file = typeof source === 'string' ? undefined : source;
  const reset = <button onClick={() => choose({})}>Reset the columns</button>;

  return (
    <div className="stack">
      <InputForm page={page} label="List to check" className="panel batch-form">
        <div className="field">
          <label htmlFor="parts-list">Parts list</label>
          <textarea
            id="parts-list"
            rows={6}
            spellCheck={false}
            aria-describedby="list-hint"
            placeholder={file ? `Checking ${file.name}` : 'Paste a table, or a list of rings'}
            value={file ? '' : (source as string)}
            onChange={(event) => setList(event.target.value)}
            onPaste={(event) => {
              const text = event.clipboardData.getData('text/plain');
              if (text.length <= LONGEST_EDITABLE) return;
              event.preventDefault();
              setList(text);
            }}
          />
          {errors.rows && (
            <p className="field-error" role="alert">
              {errors.rows}
            </p>
          )}
        </div>
        <div className="stack tight">
          {workbook && workbook.sheets.length > 1 && (
            <SheetField sheets={workbook.sheets} value={sheet ?? workbook.chosen} onChange={chooseSheet} />
          )}
          <MaterialField />
          <p className="field-hint">
            Used for shafts and housings whose row gives no material or yield strength.
          </p>
          <SelectField name="decimal" options={DECIMAL_OPTIONS} />
        </div>
        <div className="batch-help">
          <p id="list-hint" className="field-hint">
            A whole bill of materials will do, as .xlsx, CSV or Markdown: rings are found by number or
            description, and other rows are skipped. For a verdict, add a “thrust” column; “shaft”, “housing”
            and any other input of the Design screen may follow. A number with no unit in its cell or heading
            is read in {units === 'in' ? 'inches, lbf and psi' : 'mm, N and MPa'}.
          </p>
          <div className="row">
            <FileButton label="Open a file" accept=".xlsx,.xlsm,.csv,.tsv,.md,.txt,text/*" onFile={setList} />
            {source === '' && restored && (
              <button type="button" onClick={() => setList(template, '')}>
                Try an example
              </button>
            )}
            <button type="button" onClick={() => download('ringseat-template.csv', template, 'text/csv')}>
              Download the template
            </button>
            {source !== '' && (
              <button type="button" className="quiet" onClick={() => setList('', '')}>
                Clear the list
              </button>
            )}
          </div>
        </div>
      </InputForm>
      <LinkWarning page={page} />
      {errors.columns && (
        <Notice tone="fail">
          <p>The column choices cannot be read. {errors.columns}</p>
          {reset}
        </Notice>
      )}
      {columns && <BatchColumns columns={columns} choices={choices} onChange={choose} />}
      {run?.type === 'running' && (
        <div className="panel row">
          <progress aria-label="Rows checked" max={run.total} value={run.total && run.done} />
          <span>
            {run.total
              ? `${run.done.toLocaleString('en-US')} of ${run.total.toLocaleString('en-US')} rows`
              : 'Reading the list…'}
          </span>
          <button onClick={cancel}>Cancel</button>
        </div>
      )}
      {run?.type === 'cancelled' && (
        <Notice tone="info">
          <p>Cancelled. The list is kept.</p>
          <button onClick={() => setAttempt(attempt + 1)}>Check it again</button>
        </Notice>
      )}
      {run?.type === 'failed' && (
        <Notice tone="fail" alert>
          <p>{run.problem}</p>
          {!columns && texts.columns && reset}
        </Notice>
      )}
      {run?.type === 'done' && (
        <BatchResults
          results={run.results}
          summary={run.summary}
          onExport={async (format) => {
            const name = fileName([file?.name.replace(/\.\w+$/, '') ?? 'parts list', 'checked'], format);
            const contents = await run.exportAs(format);
            download(name, contents, contents.type);
          }}
        />
      )}
    </div>
  );
}
