import type { Encoding } from '../../helpers/legacy-encodings.ts';
import type { BatchProgress, BatchRequest, BatchSummary } from '../../lists/check-list.ts';
import type { ExportFormat } from '../../lists/export-list.ts';
import type { SheetChoice } from '../../lists/files/read-list.ts';

export type CheckRequest = Omit<BatchRequest, 'table'> & {
  source: string | Uint8Array;
  sheet?: string;
  encoding?: Encoding;
};

/** A worker checks one list, and then exports it as often as it is asked. */
export type WorkerRequest = ({ type: 'check' } & CheckRequest) | { type: 'export'; format: ExportFormat };

export type WorkerMessage =
  | ({ type: 'sheets' } & SheetChoice)
  | { type: 'encoding'; encoding: Encoding }
  | ({ type: 'progress' } & BatchProgress)
  | { type: 'done'; summary: BatchSummary }
  | { type: 'exported'; file: Blob }
  | { type: 'failed'; problem: string };
