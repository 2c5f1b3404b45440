import type { RowResult } from './row-result.ts';

const sentencesOf = (cautions?: string) => cautions?.replace(/\. (?=\p{Lu})/gu, '.\0').split('\0') ?? [];

/** A list with rings on both sides has the same caution in two wordings. */
const eitherSide = (sentence: string) => sentence.replace(/^No (shaft|housing) /, 'No shaft or housing ');

/** The sentences of caution that every checked ring has, if there are several rings. */
export function sharedCautions(results: RowResult[]): string[] {
  const checked = results.filter(({ diameter }) => diameter);
  if (checked.length < 2) return [];
  const isMixed = checked.some(({ shaft }) => shaft) && checked.some(({ housing }) => housing);
  const kinds = [...new Set(checked.map(({ cautions }) => cautions))].map((cautions) =>
    sentencesOf(cautions).map((sentence) => (isMixed ? eitherSide(sentence) : sentence)),
  );
  const common = (kinds[0] ?? []).filter((sentence) => kinds.every((own) => own.includes(sentence)));
  // One that only ever follows a row's own sentence may be the end of that caution, such as "Enter one."
  const standsAlone = (sentence: string) =>
    sentence.endsWith(' is assumed.') ||
    kinds.some((own) => own.slice(0, own.indexOf(sentence)).every((before) => common.includes(before)));
  return common.filter(standsAlone);
}

/** What is left to say on a row. */
export const ownCautions = ({ cautions }: RowResult, shared: string[]) =>
  sentencesOf(cautions)
    .filter((sentence) => !shared.includes(sentence) && !shared.includes(eitherSide(sentence)))
    .join(' ');
