/*
 * Safari has no page counters, so the report is divided into sheets here, and each sheet is numbered in its own text.
 * The sheets hold copies, because React must find its own elements where it left them.
 */

/** Letter, the shorter paper, less its margins and some slack for Safari's, in CSS pixels. */
const SHEET_HEIGHT = (246 / 25.4) * 96;
/** These go with the first piece of their parent, and again with its first piece on each later sheet. */
const HEADINGS = 'h2:first-child, h3:first-child, caption, colgroup, thead';
const INDIVISIBLE = 'svg, tr, p, li';

const mayBreakInside = (block: Element) =>
  block.matches('[data-flows], [data-flows] > ul, [data-flows] > table, .report-front :is(table, tbody)') ||
  Boolean(block.closest('.report-front') && block.querySelector('table'));

const piecesOf = (block: Element) => [...block.children].filter((child) => !child.matches(HEADINGS));

/** Fills as many sheets as one chapter needs. A chapter's first child is its running head. */
function layOutChapter(chapter: Element, sheets: HTMLElement): void {
  const [runningHead, ...blocks] = chapter.children;
  const begun = new Set<Element>();
  let sheet: HTMLElement;
  /** The copies, on this sheet, of the blocks that are being divided. */
  let shells: Map<Element, Element>;

  function startSheet() {
    sheet = sheets.appendChild(document.createElement('div'));
    sheet.className = 'report-page';
    if (runningHead) sheet.append(runningHead.cloneNode(true));
    shells = new Map([[chapter, sheet]]);
  }

  function shellOf(block: Element): Element {
    const existing = shells.get(block);
    if (existing) return existing;
    const shell = block.cloneNode() as Element;
    for (const child of block.children) if (child.matches(HEADINGS)) shell.append(child.cloneNode(true));
    if (begun.has(block)) shell.querySelector('h2, h3')?.append(' (continued)');
    shells.set(block, shell);
    return shellOf(block.parentElement as Element).appendChild(shell);
  }

  /** A block that overfills the sheet is taken off again, with any heading that came with it. */
  function add(block: Element, force = false): boolean {
    const before = new Map(shells);
    const copy = shellOf(block.parentElement as Element).appendChild(block.cloneNode(true) as Element);
    if (force || sheet.offsetHeight <= SHEET_HEIGHT) {
      for (const divided of shells.keys()) begun.add(divided);
      return true;
    }
    copy.remove();
    for (const [divided, shell] of shells) if (!before.has(divided)) shell.remove();
    shells = before;
    return false;
  }

  function place(block: Element): void {
    if (mayBreakInside(block)) return piecesOf(block).forEach(place);
    if (add(block)) return;
    if (sheet.childElementCount > 1) startSheet();
    // Only a block that is taller than a whole sheet is divided against its wish.
    const pieces = block.matches(INDIVISIBLE) ? [] : piecesOf(block);
    if (!add(block, !pieces.length)) pieces.forEach(place);
  }

  startSheet();
  blocks.forEach(place);
}

/** Copies the chapters of `source` into numbered sheets. Each chapter starts a new sheet. */
export function paginate(source: HTMLElement, sheets: HTMLElement): void {
  sheets.replaceChildren();
  for (const chapter of source.children) layOutChapter(chapter, sheets);
  sheets.querySelectorAll('.report-page-number').forEach((number, index, all) => {
    number.textContent = `Page ${index + 1} of ${all.length}`;
  });
}
