import type { DesignWork } from '../../inputs/design-boxes.ts';
import { designForm, designTitle, ringOf } from '../../inputs/design-form.ts';
import { toRecord } from '../../persistence/stored.ts';
import { saveDesign } from '../../state/saved-designs.ts';
import { NameDialog } from '../primitives/NameDialog.tsx';

interface Props {
  work: DesignWork;
  onSaved: () => void;
  onClose: () => void;
}

export function SaveDialog({ work, onSaved, onClose }: Props) {
  const suggestion = designTitle(work.inputs) || (ringOf(work)?.seat.part.name ?? '');
  const save = (name: string) => {
    saveDesign({ name, ...toRecord(designForm, work) });
    onSaved();
  };
  return <NameDialog title="Save on this device" suggestion={suggestion} onName={save} onClose={onClose} />;
}
