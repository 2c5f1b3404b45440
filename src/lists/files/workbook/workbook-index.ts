import type { Archive } from './archive.ts';
import { readStyles, type Styles } from './styles.ts';
import { isTrue, unescapeText, walkXml } from './walk-xml.ts';

export interface Sheet {
  name: string;
  hidden: boolean;
  /** Within the archive. */
  path: string;
}

export interface WorkbookIndex extends Styles {
  sheets: Sheet[];
  /** The texts that cells refer to by number. */
  strings: string[];
  /** Its writer left the formulas for a spreadsheet to work out. */
  uncalculated: boolean;
  /** Its dates count from 1904, as early Macintosh workbooks' do. */
  from1904: boolean;
}

export const WORKBOOK = 'xl/workbook.xml';
const RELATIONS = 'xl/_rels/workbook.xml.rels';

function readStrings(xml: Uint8Array): string[] {
  const strings: string[] = [];
  let [current, inText, inPhonetic] = ['', false, false];
  walkXml(xml, {
    open(tag) {
      if (tag === 'si') current = '';
      else if (tag === 't') inText = true;
      else if (tag === 'rPh') inPhonetic = true;
    },
    text(text) {
      if (inText && !inPhonetic) current += text;
    },
    close(tag) {
      if (tag === 'si') strings.push(unescapeText(current));
      else if (tag === 't') inText = false;
      else if (tag === 'rPh') inPhonetic = false;
    },
  });
  return strings;
}

export function readIndex({ has, unpack }: Archive): WorkbookIndex {
  const [workbook, relations] = [unpack(WORKBOOK), unpack(RELATIONS)];
  const index: WorkbookIndex = {
    sheets: [],
    strings: [],
    formats: [],
    conditionalFormats: [],
    uncalculated: false,
    from1904: false,
  };
  const paths = new Map<string | undefined, string>();
  walkXml(relations, {
    open(_, attribute) {
      const target = attribute('Target') ?? '';
      const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
      const type = attribute('Type')?.split('/').at(-1);
      if (type === 'worksheet') paths.set(attribute('Id'), path);
      else if (type === 'styles' && has(path)) Object.assign(index, readStyles(unpack(path)));
      else if (type === 'sharedStrings' && has(path)) index.strings = readStrings(unpack(path));
    },
  });
  walkXml(workbook, {
    open(tag, attribute) {
      if (tag === 'calcPr') index.uncalculated = isTrue(attribute('fullCalcOnLoad'));
      if (tag === 'workbookPr') index.from1904 ||= isTrue(attribute('date1904'));
      const path = tag === 'sheet' && paths.get(attribute('id'));
      const hidden = (attribute('state') ?? 'visible') !== 'visible';
      if (path) index.sheets.push({ name: unescapeText(attribute('name') ?? ''), hidden, path });
    },
  });
  return index;
}
