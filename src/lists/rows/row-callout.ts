import { evaluateChosen } from '../../engine/select/evaluate.ts';
import { designForm, readDesign } from '../../inputs/design-form.ts';
import { calloutOf } from '../../outputs/callout.ts';
import { readLink, splitFragment } from '../../persistence/link.ts';
import type { Units } from '../../quantities/units.ts';
import type { RowResult } from './row-result.ts';

/** Few callouts of a long list are ever read, so a row's is worked out from its link when it is wanted. */
export function calloutOfRow({ callout, link, diameter }: RowResult, units: Units): string | undefined {
  if (callout !== undefined || !link || !diameter) return callout;
  const { design } = readDesign(readLink(designForm, splitFragment(link).query ?? '').work);
  const ring = design && evaluateChosen(design).chosen.ring;
  return ring && calloutOf(ring, units);
}
