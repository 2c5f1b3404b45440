import { useState } from 'react';
import { capitalised } from '../../helpers/words.ts';
import { calloutOfRow } from '../../lists/rows/row-callout.ts';
import {
  count,
  loadsText,
  placementText,
  seatText,
  type RowResult,
  type RowStatus,
} from '../../lists/rows/row-result.ts';
import { ownCautions } from '../../lists/rows/shared-cautions.ts';
import type { Units } from '../../quantities/units.ts';
import type { Tone } from '../primitives/Icon.tsx';
import { Status } from '../primitives/Status.tsx';

export const TONES: Record<RowStatus, Tone> = {
  pass: 'pass',
  fail: 'fail',
  unrated: 'unrated',
  question: 'caution',
  error: 'fail',
  'no ring': 'fail',
  'choose shaft': 'caution',
  'choose bore': 'caution',
  'no load': 'idle',
  skipped: 'idle',
};

function Callout({ result, units }: { result: RowResult; units: Units }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="batch-callout no-print" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Callout</summary>
      {isOpen && <p>{calloutOfRow(result, units)}</p>}
    </details>
  );
}

export function SkippedRow({ result: { line, status, message } }: { result: RowResult }) {
  return (
    <tbody data-row={line} data-status={status}>
      <tr className="muted">
        <th scope="row">{count(line)}</th>
        <td>
          <Status tone={TONES[status]} word={capitalised(status)} />
        </td>
        <td colSpan={7}>{message}</td>
      </tr>
    </tbody>
  );
}

export function ResultRow({ result, shared, units }: { result: RowResult; shared: string[]; units: Units }) {
  const { line, status, part, governing, margin, message, listed, substitutes, link, inferred = [] } = result;
  const mark = (name: string) => (inferred.includes(name) ? '†' : '');
  const range = (name: string, limits?: { min: string; max: string }) =>
    limits && `${limits.min} to ${limits.max}${mark(name)}`;
  return (
    <tbody data-row={line} data-status={status}>
      <tr>
        <th scope="row">{count(line)}</th>
        <td>
          <Status tone={TONES[status]} word={capitalised(status)} />
        </td>
        <td className="batch-load">{loadsText(result)}</td>
        <td className="nowrap">{link ? <a href={link}>{part || 'Open'}</a> : part.slice(0, 40)}</td>
        <td className="number nowrap" data-label={`Diameter, ${units}`}>
          {seatText(result)}
        </td>
        <td data-label="Governing">{governing}</td>
        <td className="number" data-label="Margin">
          {margin && `${margin}×${mark('margin')}`}
        </td>
        <td className="nowrap" data-label="Groove diameter">
          {range('groove diameter', result.diameter)}
        </td>
        <td className="nowrap" data-label="Groove width">
          {range('groove width', result.width)}
        </td>
      </tr>
      <tr className="message">
        <td />
        <td colSpan={8}>
          <div className="batch-notes">
            <p>
              {listed && <span className="muted">{listed}: </span>}
              {substitutes && <strong>Inactive number. Substitutes: {substitutes}. </strong>}
              {message} {placementText(result, units)} {ownCautions(result, shared)}
            </p>
            {result.diameter && <Callout result={result} units={units} />}
          </div>
          {result.choices && (
            <p className="row">
              <span className="muted">Write the right one in your list:</span>
              {result.choices.map((choice, index) => (
                <a key={index} className="button" href={choice.link}>
                  {choice.name}
                </a>
              ))}
            </p>
          )}
        </td>
      </tr>
    </tbody>
  );
}
