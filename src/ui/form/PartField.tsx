import { useEffect, useState } from 'react';
import {
  renamed,
  ringNamed,
  ringTitle,
  type Candidate,
  type NameReading,
} from '../../engine/names/reading.ts';
import { fieldLabel, type Texts } from '../../inputs/fields.ts';
import { splitFragment } from '../../persistence/link.ts';
import { candidateInputs, inputsNamed, withPartNumber } from '../../inputs/named-ring.ts';
import { edit } from '../../state/store.ts';
import { useInputs } from './InputForm.tsx';

interface Props {
  hint?: string;
  placeholder?: string;
  list?: string;
  /** The input that takes a diameter which the name gives, if not the shaft or the bore. */
  sizeKey?: string;
}

/** What was typed, and the inputs that it was turned into. */
interface Typed {
  text: string;
  inputs: Texts;
}

const blanked = (texts: Texts) => Object.fromEntries(Object.keys(texts).map((key) => [key, '']));

/** Takes a ring's name as people write it, but stores its number, so that no link depends on how names are read. */
export default function PartField({ hint, placeholder, list, sizeKey }: Props) {
  const { page, change } = useInputs();
  const { form, texts, errors, warnings } = page;
  const [last, setLast] = useState<Typed>();
  const typed = last?.inputs.part === (texts.part ?? '') ? last : undefined;
  const text = typed?.text ?? texts.part ?? '';
  // What the name itself put there must not count against its next reading.
  const brought = Object.fromEntries(
    Object.entries(typed?.inputs ?? {}).filter(([key, value]) => texts[key] === value),
  );
  const others = Object.fromEntries(
    Object.entries(texts).filter(([key]) => !(key in brought) && key !== 'finish'),
  );
  const named = text.trim() ? inputsNamed(text, others) : undefined;

  function store(written: string, { part = '', shaft, housing, ...rest }: Texts): void {
    const size = shaft ?? housing;
    const more = { ...rest, ...(size && { [sizeKey ?? (shaft ? 'shaft' : 'housing')]: size }) };
    setLast({ text: written, inputs: { part, ...more } });
    change('part', part);
    edit(form, { ...blanked(brought), ...more, part });
  }

  function choose(reading: NameReading, candidate: Candidate): void {
    const name = renamed(reading, candidate.part);
    const hasSeat = !sizeKey && Boolean(others.shaft ?? others.housing);
    const { inputs } = inputsNamed(name, others);
    store(name, inputs ? { ...(!hasSeat && candidateInputs(candidate)), ...inputs } : { part: name });
  }

  // A link that was written by hand may describe its ring.
  const isUnread = warnings.length > 0 && Boolean(errors.part);
  useEffect(() => {
    const { query = '' } = splitFragment(location.hash);
    const numbered = isUnread ? withPartNumber(query, sizeKey) : query;
    if (numbered !== query) location.replace(`#/${form.route}?${numbered}`);
  }, [isUnread, form, sizeKey, texts.part]);

  const error = errors.part && (named?.problem ?? errors.part);
  const ring = named?.inputs && ringNamed(named.reading);
  const isRenamed = ring && ![ring.number, ring.name].includes(text.trim());
  const note =
    error ?? [isRenamed && `Read as ${ringTitle(ring)}.`, named?.caution, hint].filter(Boolean).join(' ');
  return (
    <div className="field">
      <label htmlFor="field-part">{fieldLabel(form, 'part', texts)}</label>
      <div className="field-box">
        <input
          id="field-part"
          name="part"
          type="text"
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          placeholder={placeholder}
          list={list}
          aria-invalid={error ? true : undefined}
          aria-describedby={note ? 'note-part' : undefined}
          value={text}
          onChange={({ target: { value } }) =>
            store(value, inputsNamed(value, others).inputs ?? { part: value })
          }
        />
      </div>
      {note && (
        <p
          key={error ? 'error' : 'hint'}
          id="note-part"
          className={error ? 'field-error' : 'field-hint'}
          role={error ? 'alert' : undefined}
        >
          {note}
        </p>
      )}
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
