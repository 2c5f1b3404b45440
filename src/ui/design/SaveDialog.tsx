import type { DesignWork } from '../../inputs/design-boxes.ts';
import { designForm, designTitle, ringOf } from '../../inputs/design-form.ts';
import type { Job } from '../../inputs/job.ts';
import { unsavedJob } from '../../persistence/saved-design.ts';
import { toRecord } from '../../persistence/stored.ts';
import { saveDesign } from '../../state/saved-designs.ts';
import { NameDialog } from '../primitives/NameDialog.tsx';

interface Props {
  work: DesignWork;
  job?: Job;
  onSaved: () => void;
  onClose: () => void;
}

export default function SaveDialog({ work, job, onSaved, onClose }: Props) {
  const suggestion =
    designTitle(work.inputs) ||
    (job ? `Job of ${job.grooves.length} grooves` : (ringOf(work)?.seat.part.name ?? ''));
  const save = (name: string) => {
    saveDesign(job ? unsavedJob(name, job) : { name, ...toRecord(designForm, work) });
    onSaved();
  };
  return <NameDialog title="Save on this device" suggestion={suggestion} onName={save} onClose={onClose} />;
}
