import type { BatchProgress, BatchSummary } from '../../formats/batch/check-list.ts';

export type WorkerMessage =
  | ({ type: 'progress' } & BatchProgress)
  | { type: 'done'; summary: Omit<BatchSummary, 'csv'>; csv: Blob }
  | { type: 'failed'; problem: string };
