import { isInput, writeChoice, type ColumnChoice } from '../../inputs/column-choices.ts';
import { designFields } from '../../inputs/design-fields.ts';
import { titleOf } from '../../lists/columns/column-names.ts';
import type { Column } from '../../lists/columns/columns.ts';
import { unitsOf } from '../../quantities/units.ts';
import { Status } from '../primitives/Status.tsx';

const MARKS = [
  ['point', 'Point: 1,234.5'],
  ['comma', 'Comma: 1.234,5'],
] as const;

interface AnswerProps {
  id: string;
  label: string;
  sample: string[];
  question?: string;
  value?: string;
  options: readonly (readonly [value: string, words: string])[];
  onAnswer: (value: string) => void;
}

/** It stays once it is answered, so that it keeps the focus and the answer can be changed. */
function Answer({ id, label, sample, question, value, options, onAnswer }: AnswerProps) {
  if (!question && !value) return null;
  return (
    <div className={`field batch-column ${value ? '' : 'open tone-caution'}`}>
      <label htmlFor={id}>{label}</label>
      <p className="field-hint sample">{sample.join(' · ')}</p>
      <select
        id={id}
        value={value ?? ''}
        aria-describedby={`${id}-note`}
        onChange={({ target }) => onAnswer(target.value)}
      >
        {!value && <option value="">Choose…</option>}
        {options.map(([option, words]) => (
          <option key={option} value={option}>
            {words}
          </option>
        ))}
      </select>
      <p id={`${id}-note`} className="field-hint">
        {value ? (
          'Your answer, which is kept with this list.'
        ) : (
          <>
            <Status tone="caution" word="Question" /> {question}
          </>
        )}
      </p>
    </div>
  );
}

interface Props {
  column: Column;
  choice?: ColumnChoice;
  onChoose: (choice: string) => void;
}

/** The unit and the decimal mark of a column of loads, where the list does not show them. */
export function LoadQuestions({ column, choice, onChoose }: Props) {
  const { index, use } = column;
  const kind = isInput(use) && designFields[use].kind;
  if (!kind) return null;
  const units = unitsOf(kind);
  const answer = (change: Partial<ColumnChoice>) => onChoose(writeChoice({ ...choice, use, ...change }));
  return (
    <>
      <Answer
        id={`column-${index}-unit`}
        label={`Unit of “${titleOf(column)}”`}
        sample={column.sample}
        question={column.unitQuestion}
        value={choice?.unit?.id}
        options={units.map(({ id, label }) => [id, label])}
        onAnswer={(value) => answer({ unit: units.find(({ id }) => id === value) })}
      />
      <Answer
        id={`column-${index}-mark`}
        label={`Decimal mark of “${titleOf(column)}”`}
        sample={column.sample}
        question={column.markQuestion}
        value={choice?.mark}
        options={MARKS}
        onAnswer={(value) => answer({ mark: value as ColumnChoice['mark'] })}
      />
    </>
  );
}
