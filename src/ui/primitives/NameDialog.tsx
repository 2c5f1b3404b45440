import { useState, type SubmitEvent } from 'react';
import { messageOf } from '../../helpers/errors.ts';
import { LONGEST_NAME } from '../../persistence/saved-design.ts';
import { Dialog } from './Dialog.tsx';

interface Props {
  title: string;
  suggestion: string;
  /** Throws to keep the dialog open, with the message and the typed name. */
  onName: (name: string) => void;
  onClose: () => void;
}

export function NameDialog({ title, suggestion, onName, onClose }: Props) {
  const [name, setName] = useState(suggestion.slice(0, LONGEST_NAME));
  const [problem, setProblem] = useState<string>();
  const submit = (event: SubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    if (!name.trim()) return setProblem('Give the design a name.');
    try {
      onName(name.trim());
      event.currentTarget.closest('dialog')?.close();
    } catch (error) {
      setProblem(messageOf(error));
    }
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <form className="stack tight" onSubmit={submit}>
        <div className="field">
          <label htmlFor="design-name">Name</label>
          <input
            id="design-name"
            data-autofocus
            autoComplete="off"
            maxLength={LONGEST_NAME}
            value={name}
            onChange={(event) => setName(event.target.value)}
            onFocus={(event) => event.target.select()}
          />
          {problem && (
            <p className="field-error" role="alert">
              {problem}
            </p>
          )}
        </div>
        <button className="primary">Save</button>
      </form>
    </Dialog>
  );
}
