import type { BatchProgress, BatchRequest, BatchSummary } from '../../formats/batch/check-list.ts';
import type { ExportFormat } from '../../formats/batch/export-list.ts';
import type { SheetChoice } from '../../formats/batch/read-list.ts';

export type CheckRequest = Omit<BatchRequest, 'table'> & { source: string | Uint8Array; sheet?: string };

/** A worker checks one list, and then exports it as often as it is asked. */
export type WorkerRequest = ({ type: 'check' } & CheckRequest) | { type: 'export'; format: ExportFormat };

export type WorkerMessage =
  | ({ type: 'sheets' } & SheetChoice)
  | ({ type: 'progress' } & BatchProgress)
  | { type: 'done'; summary: BatchSummary }
  | { type: 'exported'; file: Blob }
  | { type: 'failed'; problem: string };
