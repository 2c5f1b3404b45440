import { useMemo, useState } from 'react';
import { NEWEST_VERSION } from '../../engine/design/versions.ts';
import { batchForm } from '../../inputs/batch-form.ts';
import { writeChoices, type ColumnChoices } from '../../inputs/column-choices.ts';
import { valueOf } from '../../inputs/fields.ts';
import { rowsInWords } from '../../lists/rows/row-result.ts';
import { fileName } from '../../outputs/file-name.ts';
import { useApp } from '../../state/app.ts';
import { LinkWarning } from '../form/LinkWarning.tsx';
import { PageContext, useFollowedSystem, usePage } from '../form/use-page.ts';
import { download } from '../primitives/download.ts';
import { Notice } from '../primitives/Notice.tsx';
import './batch.css';
import { BatchColumns } from './BatchColumns.tsx';
import { BatchForm } from './BatchForm.tsx';
import { BatchResults } from './BatchResults.tsx';
import { useBatchRun } from './use-batch-run.ts';
import { useList } from './use-list.ts';

export default function BatchScreen() {
  const page = usePage(batchForm);
  const { values, work, errors, actions, pinned, upgradedFrom } = page;
  const { inputs: texts, units, version } = work;
  const list = useList(page);
  const { source } = list;
  const [attempt, setAttempt] = useState(0);
  const picked = useApp((state) => state.picked);
  // With no units asked for, the checker prints the results in the list's own system.
  const display = pinned ?? picked;
  const [ready, material, decimal, encoding, sheet] = [
    values !== undefined,
    values?.material?.id,
    values?.decimal,
    values?.encoding,
    texts.sheet,
  ];
  const machiningTol =
    texts.machiningTol && batchForm.fields.machiningTol.spell(texts.machiningTol.trim(), units);
  const bareLoads = values?.bareLoads ? ('stated' as const) : undefined;
  const compareWith = upgradedFrom?.version;
  // Read from its text, so that an edit of another input does not make new choices.
  const choices = useMemo(
    () => valueOf(batchForm.fields.columns, texts.columns, 'in') ?? {},
    [texts.columns],
  );
  const choose = (changed: ColumnChoices) => actions.set({ columns: writeChoices(changed) });
  const job = useMemo(
    () =>
      ready && source && (typeof source !== 'string' || source.trim())
        ? {
            source,
            sheet,
            encoding,
            units,
            bareLoads,
            display,
            material,
            machiningTol,
            decimal,
            columns: choices,
            version,
            compareWith,
            attempt,
          }
        : undefined,
    [
      ready,
      source,
      sheet,
      encoding,
      units,
      bareLoads,
      display,
      material,
      machiningTol,
      decimal,
      choices,
      version,
      compareWith,
      attempt,
    ],
  );
  const { run, columns, file, cancel } = useBatchRun(job);
  const summary = run?.type === 'done' ? run.summary : undefined;
  useFollowedSystem(actions.follow, display ? undefined : summary?.display);
  const reset = <button onClick={() => choose({})}>Reset the columns</button>;

  return (
    <PageContext value={page}>
      <div className="stack">
        <BatchForm list={list} file={file} />
        <LinkWarning />
        {list.problem && (
          <Notice tone="fail" alert>
            <p>{list.problem}</p>
          </Notice>
        )}
        {list.isMissing && (
          <Notice tone="caution" alert>
            <p>
              This link does not hold its list, “{texts.file}”, and the list is not on this device. Ask the
              sender for the file, and open it here: the link’s settings will apply to it.
            </p>
          </Notice>
        )}
        {summary && summary.differing.length > 0 && (
          <Notice tone="info">
            <p>
              Your edit moved this list from version {compareWith} of the rules to version {NEWEST_VERSION}.
              That changes the ring or the verdict in {rowsInWords(summary.differing)}.
            </p>
          </Notice>
        )}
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
              const name = fileName([texts.file?.replace(/\.\w+$/, '') ?? 'parts list', 'checked'], format);
              const contents = await run.exportAs(format);
              download(name, contents, contents.type);
            }}
          />
        )}
      </div>
    </PageContext>
  );
}
