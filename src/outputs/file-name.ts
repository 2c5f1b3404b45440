const LONGEST_STEM = 80;

/** Letters and digits only, so that a user's words cannot become a path, a hidden file or another extension. */
export function fileName(words: (string | undefined)[], extension: string): string {
  const stem =
    words
      .join(' ')
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join('-') ?? 'ringseat';
  return `${[...stem].slice(0, LONGEST_STEM).join('')}.${extension}`;
}
