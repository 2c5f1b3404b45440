import { JOB_LEFT_OUT } from '../../persistence/job-link.ts';
import { usePageView } from '../form/use-page.ts';
import { Notice } from '../primitives/Notice.tsx';
import { OpenJobFile } from './JobFiles.tsx';

export default function JobLeftOut() {
  const { actions } = usePageView();
  return (
    <div className="link-warning">
      <Notice tone="caution" alert>
        <h2>This job needs its file</h2>
        <p>{JOB_LEFT_OUT}</p>
        <OpenJobFile />
        <button onClick={actions.confirmLink}>Dismiss</button>
      </Notice>
    </div>
  );
}
