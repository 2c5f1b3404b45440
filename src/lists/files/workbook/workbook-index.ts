import type { Archive } from './archive.ts';
import { isTrue, walkXml } from './walk-xml.ts';

export interface Sheet {
  name: string;
  hidden: boolean;
  /** Within the archive. */
  path: string;
}

export interface WorkbookIndex {
  sheets: Sheet[];
  /** The parts that every sheet needs, by path. */
  shared: Record<string, Uint8Array>;
  /** Each cell style's number format, where it has one of note. */
  formats: (string | undefined)[];
  /** Its writer left the formulas for a spreadsheet to work out. */
  uncalculated: boolean;
}

export const WORKBOOK = 'xl/workbook.xml';
const RELATIONS = 'xl/_rels/workbook.xml.rels';
const BUILT_IN_FORMATS = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  12: '# ?/?',
  13: '# ??/??',
};

function readFormats(styles: Uint8Array): WorkbookIndex['formats'] {
  const codes = new Map<string | undefined, string | undefined>(Object.entries(BUILT_IN_FORMATS));
  const ids: (string | undefined)[] = [];
  let section = '';
  walkXml(styles, {
    open(tag, attribute) {
      if (tag === 'numFmts' || tag === 'cellXfs') section = tag;
      else if (section === 'numFmts') codes.set(attribute('numFmtId'), attribute('formatCode'));
      else if (section === 'cellXfs' && tag === 'xf') ids.push(attribute('numFmtId'));
    },
    close(tag) {
      if (tag === section) section = '';
    },
  });
  return ids.map((id) => codes.get(id));
}

export function readIndex({ has, unpack }: Archive): WorkbookIndex {
  const [workbook, relations] = [unpack(WORKBOOK), unpack(RELATIONS)];
  const index: WorkbookIndex = {
    sheets: [],
    shared: { [WORKBOOK]: workbook, [RELATIONS]: relations },
    formats: [],
    uncalculated: false,
  };
  const paths = new Map<string | undefined, string>();
  walkXml(relations, {
    open(_, attribute) {
      const target = attribute('Target') ?? '';
      const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
      const type = attribute('Type')?.split('/').at(-1);
      if (type === 'worksheet') paths.set(attribute('Id'), path);
      if ((type !== 'styles' && type !== 'sharedStrings') || !has(path)) return;
      const part = (index.shared[path] = unpack(path));
      if (type === 'styles') index.formats = readFormats(part);
    },
  });
  walkXml(workbook, {
    open(tag, attribute) {
      if (tag === 'calcPr') index.uncalculated = isTrue(attribute('fullCalcOnLoad'));
      const path = tag === 'sheet' && paths.get(attribute('id'));
      const hidden = (attribute('state') ?? 'visible') !== 'visible';
      if (path) index.sheets.push({ name: attribute('name') ?? '', hidden, path });
    },
  });
  return index;
}
