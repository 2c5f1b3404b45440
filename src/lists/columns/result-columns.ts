import type { Table } from '../files/read-list.ts';

/** The export's own columns, in order. Earlier exports are known by these, so add only at the end. */
export const RESULT_HEADINGS = {
  verdict: 'Verdict',
  part: 'Checked part',
  shaft: 'Checked shaft (units)',
  governing: 'Governing check',
  margin: 'Margin',
  diameterMin: 'Groove diameter min (units)',
  diameterMax: 'Groove diameter max (units)',
  widthMin: 'Groove width min (units)',
  widthMax: 'Groove width max (units)',
  inferred: 'Rests on inferred figures',
  substitutes: 'Substitutes',
  message: 'Message',
  link: 'Link',
  housing: 'Checked bore (units)',
  cautions: 'Cautions from the check',
  load: 'Load as read',
  locationMin: 'Location L min (units)',
  locationMax: 'Location L max (units)',
  endPlayMin: 'Resulting end play min (units)',
  endPlayMax: 'Resulting end play max (units)',
  edgeMargin: 'Edge margin needed (units)',
  callout: 'Groove callout',
};

export type ResultId = keyof typeof RESULT_HEADINGS;

const IDS = Object.keys(RESULT_HEADINGS) as ResultId[];

/** Headings that only an export has. A user's own column might bear any of the others. */
const SIGNATURES: ResultId[] = ['part', 'shaft', 'housing', 'governing', 'inferred', 'cautions', 'load'];

/** Contents that mark a column as ours wherever it has been moved to. */
const CONTENTS: Partial<Record<ResultId, RegExp>> = {
  verdict: /^(pass|fail|unrated|question|no load|no ring|choose (shaft|bore)|error|skipped)$/,
  link: /#\/design\?/,
};

function idOf(heading: string): ResultId | undefined {
  const name = heading
    .trim()
    .toLowerCase()
    .replace(/\((in|mm)\)$/, '(units)');
  return IDS.find((id) => RESULT_HEADINGS[id].toLowerCase() === name);
}

/** The indexes of the columns that earlier exports wrote, even if some have since been moved or deleted. */
export function findEarlierResults({ headings, rows }: Table): Set<number> {
  const ids = headings.map(idOf);
  const ranks = ids.map((id) => (id ? IDS.indexOf(id) : NaN));
  const headed = (id: ResultId) => ids.flatMap((found, index) => (found === id ? [index] : []));
  const holdsOurs = (id: ResultId, index: number) => {
    const pattern = CONTENTS[id];
    const filled = pattern ? rows.map(({ cells }) => cells[index]?.trim() ?? '').filter(Boolean) : [];
    return filled.length > 0 && filled.every((cell) => pattern?.test(cell));
  };
  /** How well a column's neighbours agree with our order. */
  const placing = (index: number) => {
    const [before = NaN, rank = NaN, after = NaN] = [ranks[index - 1], ranks[index], ranks[index + 1]];
    const score = (step: number) => (Math.abs(step) === 1 ? 2 : Number(step > 0));
    return score(rank - before) + score(after - rank);
  };

  const proven = (id: ResultId) => headed(id).filter((index) => holdsOurs(id, index)).length;
  const exports = Math.max(
    ...SIGNATURES.map((id) => headed(id).length),
    Math.min(proven('verdict'), proven('link')),
  );
  // Each export wrote each heading once, so any more of that name are the user's.
  const likeliest = (id: ResultId) =>
    headed(id)
      .map((index) => ({ index, score: placing(index) + (holdsOurs(id, index) ? 2 : 0) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score || b.index - a.index)
      .slice(0, exports)
      .map(({ index }) => index);
  return new Set(IDS.flatMap((id) => (SIGNATURES.includes(id) ? headed(id) : likeliest(id))));
}
