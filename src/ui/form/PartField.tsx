import { useEffect } from 'react';
import {
  renamed,
  ringNamed,
  ringTitle,
  type Candidate,
  type NameReading,
} from '../../engine/names/reading.ts';
import { candidateInputs, inputsNamed, withPartNumber } from '../../inputs/named-ring.ts';
import { splitFragment } from '../../persistence/link.ts';
import { FieldNote, idsFor, useField } from './FormFields.tsx';
import { usePageView } from './use-page.ts';

interface Props {
  hint?: string;
  list?: string;
  /** In a link, the input that takes a diameter which the name gives, if not the shaft or the bore. */
  sizeKey?: string;
}

/** Takes a ring's name as people write it. A link gets the number that it is read as, so none depends on how names are read. */
export default function PartField({ hint, list, sizeKey }: Props) {
  const { form, errors, warnings } = usePageView();
  const { field, label, text, error: fault, boxRef, actions } = useField('part');
  const named = text.trim() ? inputsNamed(text) : undefined;

  function choose(reading: NameReading, candidate: Candidate): void {
    const name = renamed(reading, candidate.part);
    const { inputs } = inputsNamed(name);
    actions.type('part', name, inputs && { ...candidateInputs(candidate), ...inputs });
    actions.leaveBox();
  }

  // A link that was written by hand may describe its ring.
  const isUnread = warnings.length > 0 && Boolean(errors.part);
  useEffect(() => {
    const { query = '' } = splitFragment(location.hash);
    const numbered = isUnread ? withPartNumber(query, sizeKey) : query;
    if (numbered !== query) location.replace(`#/${form.route}?${numbered}`);
  }, [isUnread, form, sizeKey, text]);

  const error = fault && (named?.problem ?? fault);
  const ring = named?.inputs && ringNamed(named.reading);
  const isRenamed = ring && ![ring.number, ring.name].includes(text.trim());
  const note =
    [isRenamed && `Read as ${ringTitle(ring)}.`, named?.caution, hint].filter(Boolean).join(' ') || undefined;
  return (
    <div className="field">
      <label htmlFor="field-part">{label}</label>
      <div className="field-box">
        <input
          ref={boxRef}
          name="part"
          type="text"
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          placeholder={field.placeholder}
          list={list}
          value={text}
          onChange={({ target: { value } }) => actions.type('part', value, inputsNamed(value).inputs)}
          {...idsFor('part', note, error)}
        />
      </div>
      <FieldNote name="part" hint={note} error={error} />
      {error && named?.reading.candidates && (
        <div className="row">
          {named.reading.candidates.map((candidate) => (
            <button
              key={candidate.part.number}
              type="button"
              onClick={() => choose(named.reading, candidate)}
            >
              {ringTitle(candidate.part)}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
