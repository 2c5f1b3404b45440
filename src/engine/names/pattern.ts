/** Safari has no lookbehind before 16.4, so what may stand before a match is tested apart from it. */
export interface Pattern {
  /** Global. */
  regex: RegExp;
  mayFollow: (before: string) => boolean;
}

/** No condition looks further back than this, which keeps a search linear. */
const LOOK_BACK = 16;

function guarded(context: string, wanted: boolean, source: string): Pattern {
  const ending = new RegExp(`(?:${context})$`);
  return { regex: new RegExp(source, 'g'), mayFollow: (before) => ending.test(before) === wanted };
}

export const after = (context: string, source: string) => guarded(context, true, source);
export const notAfter = (context: string, source: string) => guarded(context, false, source);
export const anywhere = (source: string): Pattern => ({
  regex: new RegExp(source, 'g'),
  mayFollow: () => true,
});

function nextMatch(text: string, { regex, mayFollow }: Pattern, from: number): RegExpExecArray | null {
  regex.lastIndex = from;
  let match = regex.exec(text);
  while (match && !mayFollow(text.slice(Math.max(0, match.index - LOOK_BACK), match.index))) {
    regex.lastIndex = match.index + 1;
    match = regex.exec(text);
  }
  return match;
}

export const occursIn = (text: string, pattern: Pattern) => nextMatch(text, pattern, 0) !== null;

/** Each search starts further on, so that a pattern that matches empty text cannot hang the reader. */
export function matchesIn(text: string, pattern: Pattern): RegExpExecArray[] {
  const matches = [];
  for (
    let match = nextMatch(text, pattern, 0);
    match;
    match = nextMatch(text, pattern, match.index + (match[0].length || 1))
  ) {
    matches.push(match);
  }
  return matches;
}

export function replacedIn(
  text: string,
  pattern: Pattern,
  replace: (match: RegExpExecArray) => string,
): string {
  let [result, end] = ['', 0];
  for (const match of matchesIn(text, pattern)) {
    result += text.slice(end, match.index) + replace(match);
    end = match.index + match[0].length;
  }
  return result + text.slice(end);
}
