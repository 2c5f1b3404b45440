import { useEffect, useRef, useState } from 'react';
import type { BatchRequest } from '../../formats/batch/check-list.ts';
import type { RowResult } from '../../formats/batch/check-row.ts';
import type { Column } from '../../formats/batch/columns.ts';
import { checkListSize } from '../../formats/batch/limits.ts';
import { messageOf } from '../../state/storage.ts';
import { appUrl } from '../../state/store.ts';
import type { WorkerMessage } from './worker-messages.ts';

export type Job = Omit<BatchRequest, 'source' | 'appUrl'> & { source: string | File };

export type Run =
  | { type: 'running'; done: number; total?: number }
  | { type: 'cancelled' }
  | Extract<WorkerMessage, { type: 'failed' }>
  | (Extract<WorkerMessage, { type: 'done' }> & { results: RowResult[] });

const TYPING_PAUSE_MS = 150;

/** Checks a list in a worker, so that the page stays alive. Returns a function that stops it. */
function start(job: Job, report: (run: Run) => void): () => void {
  let worker: Worker | undefined;
  let stopped = false;
  const finish = (run: Run) => {
    worker?.terminate();
    if (!stopped) report(run);
  };
  const begin = async () => {
    const { source } = job;
    checkListSize(typeof source === 'string' ? source.length : source.size);
    const contents = typeof source === 'string' ? source : new Uint8Array(await source.arrayBuffer());
    if (stopped) return;
    const results: RowResult[] = [];
    worker = new Worker(new URL('./batch.worker.ts', import.meta.url), { type: 'module' });
    worker.onerror = () =>
      finish({ type: 'failed', problem: 'The checker could not start. Reload the page and try again.' });
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      if (data.type !== 'progress') return finish(data.type === 'done' ? { ...data, results } : data);
      results.push(...data.results);
      if (!stopped) report({ type: 'running', done: results.length, total: data.total });
    };
    worker.postMessage({ ...job, source: contents, appUrl: appUrl() } satisfies BatchRequest);
  };
  const timer = setTimeout(
    () => void begin().catch((error: unknown) => finish({ type: 'failed', problem: messageOf(error) })),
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
  const [lastRead, setLastRead] = useState<{ source: Job['source']; columns: Column[] }>();
  const stop = useRef<() => void>(undefined);
  useEffect(() => {
    stop.current =
      job &&
      start(job, (run) => {
        setLatest({ job, run });
        if (run.type === 'done') setLastRead({ source: job.source, columns: run.summary.columns });
      });
    return stop.current;
  }, [job]);
  const cancel = () => {
    stop.current?.();
    if (job) setLatest({ job, run: { type: 'cancelled' } });
  };
  const run: Run | undefined = job && (latest?.job === job ? latest.run : { type: 'running', done: 0 });
  // The columns stay while the same list is checked again, so that a choice keeps the focus and can be undone.
  const columns = job && lastRead?.source === job.source ? lastRead.columns : undefined;
  return { run, columns, cancel };
}
