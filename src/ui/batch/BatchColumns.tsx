import { useState } from 'react';
import {
  INPUT_KEYS,
  isInput,
  labelOf,
  OTHER_USES,
  readChoice,
  type ColumnChoices,
  type ColumnUse,
} from '../../inputs/column-choices.ts';
import { titleOf } from '../../lists/columns/column-names.ts';
import type { Column } from '../../lists/columns/columns.ts';
import { Status } from '../primitives/Status.tsx';
import { LoadQuestions } from './LoadQuestions.tsx';

const options = (uses: ColumnUse[]) =>
  uses.map((use) => (
    <option key={use} value={use}>
      {labelOf(use)}
    </option>
  ));

interface ColumnProps {
  column: Column;
  choice?: ColumnUse;
  onChoose: (use: ColumnUse) => void;
}

function ColumnField({ column, choice, onChoose }: ColumnProps) {
  const { index, sample, use, unit, question } = column;
  const id = `column-${index}`;
  const value = choice ?? use ?? '';
  const hint = [choice && 'Your choice.', isInput(use) && unit?.label && `Read in ${unit.label}.`];
  return (
    <div
      className={`field batch-column ${question ? 'open tone-caution' : ''}`}
      data-column={titleOf(column)}
    >
      <label htmlFor={id}>{titleOf(column)}</label>
      <p className="field-hint sample">{sample.join(' · ') || 'Empty'}</p>
      <select
        id={id}
        value={value}
        aria-describedby={`${id}-note`}
        onChange={(event) => onChoose(event.target.value as ColumnUse)}
      >
        {!value && <option value="">Choose…</option>}
        {options(Object.keys(OTHER_USES) as ColumnUse[])}
        <optgroup label="Design inputs">{options(INPUT_KEYS)}</optgroup>
      </select>
      <p id={`${id}-note`} className="field-hint">
        {question ? (
          <>
            <Status tone="caution" word="Question" /> {question}
          </>
        ) : (
          hint.filter(Boolean).join(' ')
        )}
      </p>
    </div>
  );
}

interface Props {
  columns: Column[];
  choices: ColumnChoices;
  onChange: (choices: ColumnChoices) => void;
}

export function BatchColumns({ columns, choices, onChange }: Props) {
  // Choices for other lists' columns are dropped at the next change, so that the link stays short.
  const names = new Set(columns.map(({ name }) => name));
  const own = new Map(Object.entries(choices).filter(([name]) => names.has(name)));
  const choiceOf = ({ name }: Column) => readChoice(own.get(name));
  const choose = ({ name }: Column, choice: string) => onChange(Object.fromEntries([...own, [name, choice]]));
  const loads = columns.filter(
    (column) =>
      column.unitQuestion ?? column.markQuestion ?? choiceOf(column)?.unit ?? choiceOf(column)?.mark,
  );
  const open = columns.filter(({ question }) => question).length;
  const dismissed = columns.filter(({ chosen, use }) => chosen && use === 'none');
  // Folded while there is nothing to decide, so that the results start on the first screen.
  const [shown, setShown] = useState(false);
  const needed = open > 0 || columns.some((column) => own.has(column.name) && !loads.includes(column));
  const read = columns.flatMap((column) =>
    column.use && column.use !== 'none' ? `“${titleOf(column)}” as ${labelOf(column.use).toLowerCase()}` : [],
  );
  return (
    <>
      {loads.length > 0 && (
        <section className="panel batch-columns batch-loads no-print" aria-label="How the loads are written">
          {loads.map((column) => (
            <LoadQuestions
              key={column.index}
              column={column}
              choice={choiceOf(column)}
              onChoose={(choice) => choose(column, choice)}
            />
          ))}
        </section>
      )}
      <details
        className="panel batch-reading no-print"
        open={needed || shown}
        onToggle={({ currentTarget }) => setShown(currentTarget.open)}
      >
        <summary>
          <span>
            What each column is read as
            {!needed && !shown && <span className="muted small"> {read.join('; ')}</span>}
          </span>
        </summary>
        <p className="small" aria-live="polite">
          {open
            ? `No row passes until you answer ${open === 1 ? 'the question' : `the ${open} questions`} below: an unread column might hold a load.`
            : 'Every column is accounted for, and is copied to the export.'}{' '}
          {dismissed.length > 0 && (
            <strong>Left out by your choice: {dismissed.map(titleOf).join(', ')}.</strong>
          )}
        </p>
        <div className="batch-columns">
          {columns.map((column) => (
            <ColumnField
              key={column.index}
              column={column}
              choice={choiceOf(column)?.use}
              onChoose={(use) => choose(column, use)}
            />
          ))}
        </div>
        {own.size > 0 && (
          <button className="quiet" onClick={() => onChange({})}>
            Reset the columns
          </button>
        )}
      </details>
    </>
  );
}
