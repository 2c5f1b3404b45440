/**
 * Splits delimited text into records. CSV libraries take every quotation mark at the start of a cell to open a quoted
 * cell, but parts lists also have ditto marks, inches and names such as "A" FRAME, and a library then swallows rows.
 */

export interface TextRecord {
  cells: string[];
  /** A quoted cell spans lines and holds a row's worth of delimiters. */
  mayHoldRows: boolean;
  /** A cell starts with a quotation mark, and no other follows it. */
  unclosed: boolean;
}

interface Reading {
  cells: string[];
  /** Where the next record starts. */
  next: number;
  /** The cells whose first quotation mark may be only text, as they read if it is not. */
  ambiguous: string[];
  unclosed: boolean;
}

const QUOTE = '"';

function recordReader(text: string, delimiter: string) {
  const pastSpaces = (at: number) => {
    while (text[at] === ' ') at += 1;
    return at;
  };
  const endsCell = (at: number) => at >= text.length || text[at] === delimiter || text[at] === '\n';
  const closesCell = (quote: number) => endsCell(pastSpaces(quote + 1));

  function nextUndoubledQuote(from: number): number {
    let at = text.indexOf(QUOTE, from);
    while (at >= 0 && text[at + 1] === QUOTE) at = text.indexOf(QUOTE, at + 2);
    return at;
  }

  /** Some programs quote a cell but do not double the inch marks in it. */
  function looseClosingQuote(opening: number): number {
    for (let at = opening + 1; at < text.length && text[at] !== '\n'; at += 1) {
      if (text[at] === delimiter && text[pastSpaces(at + 1)] === QUOTE) break;
      if (text[at] === QUOTE && closesCell(at)) return at;
    }
    return -1;
  }

  return function readRecord(start: number, ambiguousQuotes: 'open' | 'are text'): Reading {
    const reading: Reading = { cells: [], next: start, ambiguous: [], unclosed: false };

    function quotedCell(opening: number): { cell: string; end: number } | undefined {
      const isAlone = closesCell(opening);
      const strict = nextUndoubledQuote(opening + 1);
      if (strict < 0 && !isAlone && opening === reading.next) reading.unclosed = true;
      const isStrict = strict >= 0 && closesCell(strict);
      const closing = isStrict ? strict : isAlone ? -1 : looseClosingQuote(opening);
      if (closing < 0) return undefined;
      const cell = text.slice(opening + 1, closing).replaceAll('""', QUOTE);
      if (isAlone || (!isStrict && cell.includes(delimiter))) {
        if (ambiguousQuotes === 'are text') return undefined;
        reading.ambiguous.push(cell);
      }
      return { cell, end: pastSpaces(closing + 1) };
    }

    for (;;) {
      const first = pastSpaces(reading.next);
      const quoted = text[first] === QUOTE ? quotedCell(first) : undefined;
      let end = quoted?.end ?? first;
      while (!endsCell(end)) end += 1;
      reading.cells.push(quoted?.cell ?? text.slice(reading.next, end));
      reading.next = end + 1;
      if (text[end] !== delimiter) return reading;
    }
  };
}

const holdsRow = (cell: string, delimiter: string, width: number) =>
  cell.includes('\n') && cell.split(delimiter).length >= Math.max(2, width);

/** Which of a record's two readings suits a table of this width. */
function likelier(quoted: Reading, plain: Reading, delimiter: string, width: number): Reading {
  if (quoted.cells.length > width) return plain;
  if (quoted.next <= plain.next)
    return quoted.cells.length === width || plain.cells.length > width ? quoted : plain;
  const runsToDittoMark = (cell: string) =>
    cell.replace(/ /g, '').endsWith(delimiter) ||
    (holdsRow(cell, delimiter, width) && (cell.endsWith('\n') || plain.cells.length >= width));
  return quoted.ambiguous.some(runsToDittoMark) ? plain : quoted;
}

/** Lines must end in "\n". */
export function* readRecords(text: string, delimiter: string): Generator<TextRecord> {
  const readRecord = recordReader(text, delimiter);
  let widest = 0;
  for (let start = 0; start < text.length;) {
    const quoted = readRecord(start, 'open');
    const { cells, next, unclosed } = quoted.ambiguous.length
      ? likelier(quoted, readRecord(start, 'are text'), delimiter, widest)
      : quoted;
    // A cell that closes in an earlier column than it opened in makes its record too wide.
    const width = widest > 1 && cells.length > widest ? 2 : cells.length;
    yield { cells, unclosed, mayHoldRows: cells.some((cell) => holdsRow(cell, delimiter, width)) };
    widest = Math.max(widest, cells.length);
    start = next;
  }
}
