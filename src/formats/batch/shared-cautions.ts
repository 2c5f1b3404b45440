import type { RowResult } from './row-result.ts';

const sentencesOf = (cautions?: string) => cautions?.replace(/\. (?=\p{Lu})/gu, '.\0').split('\0') ?? [];

/** The sentences of caution that every checked ring has, if there are several rings. */
export function sharedCautions(results: RowResult[]): string[] {
  const checked = results.filter(({ diameter }) => diameter);
  if (checked.length < 2) return [];
  const kinds = [...new Set(checked.map(({ cautions }) => cautions))].map(sentencesOf);
  const common = (kinds[0] ?? []).filter((sentence) => kinds.every((own) => own.includes(sentence)));
  // One that only ever follows a row's own sentence may be the end of that caution, such as "Enter one."
  const standsAlone = (sentence: string) =>
    kinds.some((own) => own.slice(0, own.indexOf(sentence)).every((before) => common.includes(before)));
  return common.filter(standsAlone);
}

/** What is left to say on a row. */
export const ownCautions = ({ cautions }: RowResult, shared: string[]) =>
  sentencesOf(cautions)
    .filter((sentence) => !shared.includes(sentence))
    .join(' ');
