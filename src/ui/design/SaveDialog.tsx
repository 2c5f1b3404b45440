import { evaluate } from '../../engine/select/evaluate.ts';
import { designForm, readDesign, designTitle } from '../../inputs/design-form.ts';
import { toRecord } from '../../persistence/stored.ts';
import { saveDesign } from '../../state/saved-designs.ts';
import { pageOf, useUnits } from '../../state/store.ts';
import { NameDialog } from '../primitives/NameDialog.tsx';

interface Props {
  onSaved: () => void;
  onClose: () => void;
}

export function SaveDialog({ onSaved, onClose }: Props) {
  const units = useUnits();
  const { texts } = pageOf(designForm);
  const { design } = readDesign(texts, units);
  const suggestion = designTitle(texts) || ((design && evaluate(design).chosen.ring?.seat.part.name) ?? '');
  const save = (name: string) => {
    saveDesign({ name, ...toRecord(designForm, texts, units) });
    onSaved();
  };
  return <NameDialog title="Save on this device" suggestion={suggestion} onName={save} onClose={onClose} />;
}
