import { length } from '../../engine/figures/figures.ts';
import { MOST_PARTS, readStackRow, rowsOf, textOfRows, type StackRow } from '../../inputs/stack-field.ts';
import { printRange } from '../../quantities/print.ts';
import type { Units } from '../../quantities/units.ts';
import { useUnits } from '../../state/app.ts';
import { FieldNote, useField } from './FormFields.tsx';
import './stack-field.css';

const PLAIN_TEXT = { type: 'text', autoComplete: 'off', autoCorrect: 'off', spellCheck: false } as const;

/** What a row was read as, or what is wrong with it. */
function noteOn(
  row: StackRow,
  index: number,
  units: Units,
  display: Units,
): { hint?: string; error?: string } {
  if (!row.name.trim() && !row.size.trim()) return {};
  const part = readStackRow(row, index, units);
  if (part.error !== undefined) return { error: part.error };
  const { min, max, bearing } = part.value;
  const range = printRange({ min: length(min), max: length(max) }, display);
  return { hint: `${bearing ? 'Bearing, ' : ''}${range} ${display}` };
}

/** The stack's parts, a row for each and an empty one for the next. They are all one input. */
export default function StackField() {
  const { label, text, units, error, boxRef, actions } = useField('stack');
  const display = useUnits();
  const entered = rowsOf(text);
  const rows = entered.length < MOST_PARTS ? [...entered, { name: '', size: '' }] : entered;
  const notes = rows.map((row, index) => noteOn(row, index, units, display));
  const type = (index: number, change: Partial<StackRow>) =>
    actions.type('stack', textOfRows(rows.map((row, at) => (at === index ? { ...row, ...change } : row))));
  const arrange = (order: number[]) =>
    actions.set({ stack: textOfRows(order.flatMap((index) => entered[index] ?? [])) });
  const places = entered.map((_, index) => index);
  return (
    <fieldset className="stack-field">
      <legend>{label}</legend>
      <p className="field-hint">
        In order, ending at the ring. Each has a width such as 6 ±0.05, or a bearing’s number.
      </p>
      {rows.map(({ name, size }, index) => {
        const part = `part ${index + 1}`;
        const id = index ? `stack-${index}` : 'stack';
        const note = notes[index];
        return (
          <div key={index} className="stack-row" data-empty={index >= entered.length || undefined}>
            <input
              {...PLAIN_TEXT}
              aria-label={`Name of ${part}`}
              placeholder={`Part ${index + 1}`}
              value={name}
              onChange={({ target }) => type(index, { name: target.value })}
            />
            <input
              {...PLAIN_TEXT}
              id={`field-${id}`}
              ref={index ? undefined : boxRef}
              aria-label={`Width of ${part}`}
              aria-invalid={note?.error ? true : undefined}
              aria-describedby={(note?.error ?? note?.hint) && `note-${id}`}
              placeholder={`Width, ${units}`}
              value={size}
              onChange={({ target }) => type(index, { size: target.value })}
            />
            <FieldNote name={id} {...note} />
            {index < entered.length && (
              <div className="stack-row-tools">
                <button
                  type="button"
                  className="quiet"
                  aria-label={`Move ${part} up`}
                  disabled={!index}
                  onClick={() =>
                    arrange(places.map((at) => (at === index ? at - 1 : at === index - 1 ? index : at)))
                  }
                >
                  ↑
                </button>
                <button
                  type="button"
                  className="quiet"
                  aria-label={`Remove ${part}`}
                  onClick={() => arrange(places.filter((at) => at !== index))}
                >
                  ×
                </button>
              </div>
            )}
          </div>
        );
      })}
      {!notes.some((note) => note.error) && <FieldNote name="stack-whole" error={error} />}
    </fieldset>
  );
}
