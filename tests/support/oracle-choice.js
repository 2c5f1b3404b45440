// Which ring leads in version 3, written out a second time.
import { isListedFor, isRatedNear } from './oracle-fit.js';
import { designOn } from './oracle-verdict.js';
import { ALL_ROWS, isERing, isInternal, isMetric, isPlain, partsOf } from './tables.js';

const systemOfRow = (row) => (isMetric(row) ? 'metric' : 'inch');

/** `typedIn` is the system of the unit in which the diameter was typed. */
export function systemOf({ system, bearing, shaft, housing }, typedIn) {
  if (system) return system;
  if (bearing) return bearing.startsWith('R') ? 'inch' : 'metric';
  const listing = ALL_ROWS.filter(
    (row) => isPlain(row) && isInternal(row) === Boolean(housing) && isListedFor(row, shaft ?? housing),
  ).map(systemOfRow);
  return listing.length && !listing.includes(typedIn) ? listing[0] : typedIn;
}

function place(row) {
  const copperOnly = partsOf(row).every(({ finish }) => finish.startsWith('becu'));
  const kind = isPlain(row) ? 0 : isERing(row) ? 2 : { MS3217: 1, MS16628: 3, MS3216: 4 }[row.id];
  return kind + (copperOnly ? 5 : 0);
}

/** Of `rings`, each with its `row`, those that may lead, in order. */
export function candidatesOf(rings, inputs, system) {
  const { bearing, torque, torqueAmplitude, moment, sideFit } = inputs;
  const fitting = rings.filter(({ row }) => {
    const design = designOn(row, inputs);
    const suits = isListedFor(row, design.S) || (design.estimates && isRatedNear(row, design));
    return suits && systemOfRow(row) === system;
  });
  const others = fitting.filter(({ row }) => !isERing(row));
  const sparesShaft = (bearing || torque || torqueAmplitude || moment) && !sideFit && others.length;
  return (sparesShaft ? others : fitting).toSorted((a, b) => place(a.row) - place(b.row));
}

export const leaderOf = ([first, ...rest]) =>
  first?.verdict === 'fail' ? (rest.find(({ verdict }) => verdict === 'pass') ?? first) : first;
