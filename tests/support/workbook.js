import { strToU8, zipSync } from 'fflate';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

/**
 * A workbook written by hand, so that no library under test makes it. A sheet is `{ name, rows, hidden, xml, after }`.
 * A cell is text, a number, null, or `{ v, t, f, format }` as the file spells them; `format` may be a built-in one's id.
 * `calc`, `styles` and `strings` are XML for the workbook, its styles and its shared strings.
 */
export function workbook(sheets, { calc = '', styles = '', strings } = {}) {
  const formats = [];
  function cellXml(cell, address) {
    if (cell === null) return '';
    if (typeof cell === 'string')
      return `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
    const { v, t = 'n', f, format } = typeof cell === 'number' ? { v: cell } : cell;
    const contents = (f ? `<f>${f}</f>` : '') + (v === undefined ? '' : `<v>${v}</v>`);
    return `<c r="${address}" t="${t}" s="${format ? formats.push(format) : 0}">${contents}</c>`;
  }
  const rowXml = (cells, index) =>
    `<row r="${index + 1}">${cells.map((cell, column) => cellXml(cell, `${'ABCDEFGH'[column]}${index + 1}`)).join('')}</row>`;
  const each = (items, write) => items.map(write).join('');
  const files = Object.fromEntries(
    sheets.map(({ rows = [], xml = '', after = '' }, index) => [
      `xl/worksheets/${index}.xml`,
      `<worksheet><sheetData>${each(rows, rowXml)}${xml}</sheetData>${after}</worksheet>`,
    ]),
  );
  files['xl/workbook.xml'] =
    `<workbook xmlns:r="${RELATION}"><sheets>${each(sheets, ({ name = 'List', hidden }, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="s${index}"${hidden ? ' state="hidden"' : ''}/>`)}</sheets>${calc}</workbook>`;
  files['xl/_rels/workbook.xml.rels'] =
    `<Relationships>${each(sheets, (_, index) => `<Relationship Id="s${index}" Type="${RELATION}/worksheet" Target="worksheets/${index}.xml"/>`)}<Relationship Id="f" Type="${RELATION}/styles" Target="styles.xml"/>${strings ? `<Relationship Id="t" Type="${RELATION}/sharedStrings" Target="strings.xml"/>` : ''}</Relationships>`;
  files['xl/styles.xml'] =
    `<styleSheet><numFmts>${each(formats, (code, index) => (typeof code === 'number' ? '' : `<numFmt numFmtId="${164 + index}" formatCode="${escaped(code)}"/>`))}</numFmts><cellXfs><xf numFmtId="0"/>${each(formats, (code, index) => `<xf numFmtId="${typeof code === 'number' ? code : 164 + index}"/>`)}</cellXfs>${styles}</styleSheet>`;
  if (strings) files['xl/strings.xml'] = `<sst>${strings}</sst>`;
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}
