import { memo, type MouseEvent } from 'react';
import { withGrooveDeleted, withGrooveDuplicated, withGrooveMoved } from '../../inputs/job-edits.ts';
import { LONGEST_GROOVE_NAME, MOST_GROOVES, withGrooveOnShow, type Job } from '../../inputs/job.ts';
import { QUANTITY_ERROR, readQuantityOf } from '../../outputs/schedule.ts';
import { FieldNote, idsFor } from '../form/FormFields.tsx';

interface Props {
  name: string;
  quantity: string;
  shown: number;
  count: number;
  onChange: (action: (job: Job) => Job) => void;
}

/** For the groove on show. A button at its limit is only marked as disabled, so that it keeps the keyboard's focus. */
export const GrooveTools = memo(function GrooveTools({ name, quantity, shown, count, onChange }: Props) {
  const error = readQuantityOf({ quantity }) ? undefined : QUANTITY_ERROR;
  // The next groove comes on show at once, and a double click was not meant for it.
  const remove = ({ detail }: MouseEvent) => detail < 2 && onChange(withGrooveDeleted);
  return (
    <div className="groove-tools">
      <div className="groove-labels">
        <label htmlFor="groove-name">Groove name</label>
        <input
          id="groove-name"
          autoComplete="off"
          maxLength={LONGEST_GROOVE_NAME}
          value={name}
          onChange={({ target }) => onChange((job) => withGrooveOnShow(job, { name: target.value }))}
        />
        <label htmlFor="field-quantity">Quantity</label>
        <input
          inputMode="numeric"
          autoComplete="off"
          maxLength={10}
          placeholder="1"
          value={quantity}
          onChange={({ target }) => onChange((job) => withGrooveOnShow(job, { quantity: target.value }))}
          {...idsFor('quantity', undefined, error)}
        />
      </div>
      <div className="row">
        <button
          aria-label="Move groove left"
          title="Move groove left"
          aria-disabled={shown === 0}
          onClick={() => onChange((job) => withGrooveMoved(job, -1))}
        >
          ←
        </button>
        <button
          aria-label="Move groove right"
          title="Move groove right"
          aria-disabled={shown === count - 1}
          onClick={() => onChange((job) => withGrooveMoved(job, 1))}
        >
          →
        </button>
        <button
          aria-label="Duplicate groove"
          aria-disabled={count >= MOST_GROOVES}
          onClick={() => onChange(withGrooveDuplicated)}
        >
          Duplicate
        </button>
        <button aria-label="Delete groove" onClick={remove}>
          Delete
        </button>
      </div>
      <FieldNote name="quantity" error={error} />
    </div>
  );
});
