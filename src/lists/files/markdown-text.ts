// Each pattern stops at the next mark of its own kind, so that unclosed marks cannot make it quadratic.
const LINK = /\\\[|!?\[([^[\]]*)\](?:\([^()]*(?:\([^()]*\)[^()]*)?\)|\[[^[\]]*\])/g;
const CODE = /(^|[^`\\])`{1,3}([^`]+)`{1,3}/;
/** Only at the edge of a word: "2*3*4" and "thrust_kN_max" have no emphasis. */
const STARS = /(^|[^\p{L}\p{N}\\*])(\*{1,3})(?!\s)([^*]+)\2(?![\p{N}*])/gu;
const UNDERSCORES = /(^|[^\p{L}\p{N}\\_])(_{1,3})(?!\s)([^_]+)\2(?![\p{L}\p{N}_])/gu;
const STYLE_TAG = /<\/?(?:a|b|i|em|strong|code|span|small|img)(?:\s[^<>]*)?\/?>/gi;
const ENTITIES = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: ' ',
    vert: '|',
    deg: '°',
    times: '×',
    Oslash: 'Ø',
    oslash: 'ø',
    frac12: '½',
    frac14: '¼',
    frac34: '¾',
  }),
);

function character(entity: string, name: string): string {
  const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : 0;
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? entity);
}

const unescaped = (text: string) =>
  text
    .replace(/<br ?\/?>/gi, ' ')
    .replace(STYLE_TAG, '')
    .replace(/\\([!-/:-@[-`{-~])/g, '$1')
    .replace(/&(#?\w{1,8});/g, character);

/** A cell as a reader of the page sees it. Struck-out text keeps its marks, so that it is never read as a value. */
export function plainText(cell: string): string {
  if (!/[[*_`<&\\]/.test(cell)) return cell.trim();
  const pieces = cell
    .replaceAll('\\|', '|')
    .replace(LINK, (found, label?: string) => label ?? found)
    .replace(STARS, '$1$3')
    .replace(UNDERSCORES, '$1$3')
    .split(CODE);
  let text = '';
  for (let index = 0; index < pieces.length; index += 3) {
    const [prose = '', lastLetter = '', code = ''] = pieces.slice(index, index + 3);
    text += unescaped(prose + lastLetter) + code;
  }
  return text.trim();
}
