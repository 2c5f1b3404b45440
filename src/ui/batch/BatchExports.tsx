import { useState } from 'react';
import { messageOf } from '../../helpers/errors.ts';
import type { ExportFormat } from '../../lists/export-list.ts';

export function BatchExports({ onExport }: { onExport: (format: ExportFormat) => Promise<void> }) {
  const [{ busy, problem }, setState] = useState<{ busy?: ExportFormat; problem?: string }>({});
  const start = (format: ExportFormat) => {
    if (busy) return;
    setState({ busy: format });
    onExport(format).then(
      () => setState({}),
      (error: unknown) => setState({ problem: messageOf(error) }),
    );
  };
  return (
    <div className="row no-print">
      {problem && (
        <p className="field-error" role="alert">
          The export failed. {problem}
        </p>
      )}
      <button className="primary" onClick={() => start('xlsx')}>
        {busy === 'xlsx' ? 'Exporting…' : 'Export workbook'}
      </button>
      <button onClick={() => start('csv')}>{busy === 'csv' ? 'Exporting…' : 'Export CSV'}</button>
    </div>
  );
}
