import { evaluate } from '../engine/select/evaluate.ts';
import { memoize } from '../helpers/memoize.ts';
import type { DesignWork } from './design-boxes.ts';
import { designForm, designOf } from './design-form.ts';

/** A design is never changed in place, so a keystroke in a job assesses only the groove that it replaced. */
export const assessDesign = memoize((work: DesignWork) => {
  const { values, errors } = designForm.read(work);
  const design = designOf(values, work);
  return { values, errors, assessment: design && evaluate(design) };
});
