import { designForm } from '../../formats/design-form.ts';
import { toRecord } from '../../formats/stored.ts';
import { saveDesign } from '../../state/saved-designs.ts';
import { pageOf, useUnits } from '../../state/store.ts';
import { NameDialog } from '../common/NameDialog.tsx';

interface Props {
  suggestion: string;
  onSaved: () => void;
  onClose: () => void;
}

export default function SaveDialog({ suggestion, onSaved, onClose }: Props) {
  const units = useUnits();
  const save = (name: string) => {
    saveDesign({ name, ...toRecord(designForm, pageOf(designForm).texts, units) });
    onSaved();
  };
  return <NameDialog title="Save on this device" suggestion={suggestion} onName={save} onClose={onClose} />;
}
