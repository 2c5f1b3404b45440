import { partNumbered } from '../../src/engine/names/part-number.ts';
import { readName } from '../../src/engine/names/read-name.ts';
import { partIn } from '../../src/engine/standards/parts.ts';
import { settleRing } from '../../src/inputs/named-ring.ts';

/** The ring that Find offers to design with, for a name. */
export function ringFound(name) {
  const { inputs, question, unrated, beforeRating } = settleRing(readName(name), {}, 3);
  const named = partNumbered(inputs.part);
  const [size] = named.sizes;
  const part = inputs.finish ? partIn(size, inputs.finish) : named;
  return { part, size, doubt: question ?? unrated ?? beforeRating };
}
