import { partsByNumber, partsOf, withoutFinish, type Part } from '../standards/parts.ts';
import type { Size } from '../catalogue/sizes.ts';
import { standards } from '../standards/index.ts';
import type { Standard } from '../standards/standard.ts';

/** The numbers that links and stored designs hold. They are read without the reader of names, which loads on demand. */

export const sizeCoded = ({ sizes }: Standard, code: number) =>
  sizes.find((size) => Number(size.code) === code);

export function ringOfSize(size: Size | undefined): Part | undefined {
  const [part] = size ? partsOf(size) : [];
  return part && withoutFinish(part);
}

const MILITARY = /^(?:MS-?)?(1\d{4}|3\d{3})(?:(?:-REV)?-?[A-Z])?-?(\d{4})(?:-?(1))?$/;

/** A part's own number, however it is spaced; its printed name; or the trade number that leaves its finish open. */
export function partNumbered(typed: string): Part | undefined {
  const exact = partsByNumber.get(typed);
  if (exact) return exact;
  const text = typed
    .toUpperCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s_\p{Pd}−]+/gu, '-')
    .replace(/^-|-$/g, '');
  const [, sheet, dash, variant] = MILITARY.exec(text) ?? [];
  if (sheet) return partsByNumber.get(`MS${sheet}-${dash}${variant ? '-1' : ''}`);
  const [series, code, ...rest] = text.replace(/^DIN-/, 'DIN').split('-');
  const metric = partsByNumber.get(`${series}-${code}`);
  if (!rest.length ? metric : rest.join() === `X,${metric?.sizes[0].listedThickness}`) return metric;
  const traded = standards.find(({ system, tradeSeries }) => system === 'in' && tradeSeries[0] === series);
  return traded && /^\d+$/.test(code ?? '') && !rest.length
    ? ringOfSize(sizeCoded(traded, Number(code)))
    : undefined;
}
