import type { Standard } from '../catalogue/standards/standard.ts';
import type { Rating } from './check.ts';

/** A rule is never borrowed from another sheet. */
export const noRule = ({ id }: Standard, load: string): Rating => ({
  clause: id,
  note: [`${id} gives no rating for ${load}. Choose a family that has one, or prove it by test.`],
});
