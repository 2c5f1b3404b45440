import { messageOf } from '../../helpers/errors.ts';
import { checkList, type CheckedList } from '../../lists/check-list.ts';
import { exportFile } from '../../lists/export-list.ts';
import { systemOfList } from '../../lists/list-system.ts';
import { openList } from '../../lists/files/read-list.ts';
import type { WorkerMessage, WorkerRequest } from './worker-messages.ts';

const post = (message: WorkerMessage) => postMessage(message);

let checked: CheckedList | undefined;

async function answer(request: WorkerRequest): Promise<void> {
  if (request.type === 'check') {
    const table = await openList(
      request.source,
      request.sheet,
      (choice) => post({ type: 'sheets', ...choice }),
      { encoding: request.encoding, onEncoding: (encoding) => post({ type: 'encoding', encoding }) },
    );
    const display = request.display ?? systemOfList({ ...request, table });
    checked = checkList({ ...request, table, display }, (progress) =>
      post({ type: 'progress', ...progress }),
    );
    post({ type: 'done', summary: checked.summary });
  } else if (checked) {
    post({ type: 'exported', file: await exportFile(checked.exported(), request.format) });
  }
}

addEventListener('message', ({ data }: MessageEvent<WorkerRequest>) => {
  answer(data).catch((error: unknown) => post({ type: 'failed', problem: messageOf(error) }));
});
