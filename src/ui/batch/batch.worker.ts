import { checkList, type BatchRequest } from '../../formats/batch/check-list.ts';
import type { WorkerMessage } from './worker-messages.ts';

const post = (message: WorkerMessage) => postMessage(message);

addEventListener('message', ({ data: request }: MessageEvent<BatchRequest>) => {
  try {
    const { csv, ...summary } = checkList(request, (progress) => post({ type: 'progress', ...progress }));
    post({ type: 'done', summary, csv: new Blob([csv]) });
  } catch (error) {
    post({ type: 'failed', problem: error instanceof Error ? error.message : String(error) });
  }
});
