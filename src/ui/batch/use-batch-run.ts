import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../helpers/errors.ts';
import type { Encoding } from '../../helpers/legacy-encodings.ts';
import type { BatchSummary } from '../../lists/check-list.ts';
import type { Column } from '../../lists/columns/columns.ts';
import type { ExportFormat } from '../../lists/export-list.ts';
import { checkListSize } from '../../lists/files/limits.ts';
import type { SheetChoice } from '../../lists/files/read-list.ts';
import type { RowResult } from '../../lists/rows/row-result.ts';
import { appUrl } from '../../state/app.ts';
import { takeChecker, prepareChecker, dropSpareChecker } from './checkers.ts';
import type { CheckRequest, WorkerMessage, WorkerRequest } from './worker-messages.ts';

export type Job = Omit<CheckRequest, 'source' | 'appUrl'> & { source: string | Blob };

export type Run =
  | { type: 'running'; done: number; total?: number }
  | { type: 'cancelled' }
  | Extract<WorkerMessage, { type: 'failed' }>
  | {
      type: 'done';
      summary: BatchSummary;
      results: RowResult[];
      exportAs: (format: ExportFormat) => Promise<Blob>;
    };

/** What the user may choose about a file, known once it is opened. */
export interface OpenedFile {
  workbook?: SheetChoice;
  /** The one that was used, if the file is not Unicode. */
  encoding?: Encoding;
}

const TYPING_PAUSE_MS = 150;

/** Asks the worker that has checked a list for its export. */
const exportFrom = (worker: Worker, format: ExportFormat) =>
  new Promise<Blob>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      if (data.type === 'exported') resolve(data.file);
      else if (data.type === 'failed') reject(new Error(data.problem));
    };
    worker.postMessage({ type: 'export', format } satisfies WorkerRequest);
  });

/** Checks a list in a worker, so that the page stays alive. Returns a function that stops it. */
function start(job: Job, report: (run: Run) => void, onOpened: (file: OpenedFile) => void): () => void {
  let worker: Worker | undefined;
  let stopped = false;
  const fail = (problem: string) => {
    worker?.terminate();
    if (!stopped) report({ type: 'failed', problem });
  };
  const begin = async () => {
    const { source } = job;
    checkListSize(typeof source === 'string' ? source.length : source.size);
    const contents = typeof source === 'string' ? source : new Uint8Array(await source.arrayBuffer());
    if (stopped) return;
    const results: RowResult[] = [];
    const checker = takeChecker();
    worker = checker;
    checker.onerror = () => fail('The checker could not start. Reload the page and try again.');
    checker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      if (stopped) return;
      if (data.type === 'sheets') onOpened({ workbook: data });
      else if (data.type === 'encoding') onOpened({ encoding: data.encoding });
      else if (data.type === 'failed') fail(data.problem);
      else if (data.type === 'done')
        report({ ...data, results, exportAs: (format) => exportFrom(checker, format) });
      else if (data.type === 'progress') {
        results.push(...data.results);
        report({ type: 'running', done: results.length, total: data.total });
      }
    };
    checker.postMessage({
      ...job,
      type: 'check',
      source: contents,
      appUrl: appUrl(),
    } satisfies WorkerRequest);
  };
  const timer = setTimeout(
    () => void begin().catch((error: unknown) => fail(messageOf(error))),
    typeof job.source === 'string' ? TYPING_PAUSE_MS : 0,
  );
  return () => {
    stopped = true;
    clearTimeout(timer);
    worker?.terminate();
  };
}

/** The run of `job`. A result is never shown for any other job than the one that made it. */
export function useBatchRun(job: Job | undefined) {
  const [latest, setLatest] = useState<{ job: Job; run: Run }>();
  const [lastRead, setLastRead] = useState<{ job: Job; columns: Column[] }>();
  const [opened, setOpened] = useState<OpenedFile & { source: Job['source'] }>();
  const stop = useRef<() => void>(undefined);
  useEffect(() => {
    stop.current =
      job &&
      start(
        job,
        (run) => {
          setLatest({ job, run });
          if (run.type === 'done') setLastRead({ job, columns: run.summary.columns });
        },
        (file) => setOpened({ ...file, source: job.source }),
      );
    return stop.current;
  }, [job]);
  const cancel = () => {
    stop.current?.();
    if (job) setLatest({ job, run: { type: 'cancelled' } });
  };
  const run: Run | undefined = job && (latest?.job === job ? latest.run : { type: 'running', done: 0 });
  const running = run?.type === 'running';
  useEffect(() => (running ? undefined : prepareChecker()), [running]);
  useEffect(() => dropSpareChecker, []);
  // The columns stay while the same list is checked again, so that a choice keeps the focus and can be undone.
  const same =
    job &&
    lastRead?.job.source === job.source &&
    lastRead.job.sheet === job.sheet &&
    lastRead.job.encoding === job.encoding;
  const columns = same ? lastRead.columns : undefined;
  const file: OpenedFile = opened && opened.source === job?.source ? opened : {};
  return { run, columns, file, cancel };
}
