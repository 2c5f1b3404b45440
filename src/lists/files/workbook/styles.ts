import { walkXml } from './walk-xml.ts';

export interface Styles {
  /** Each cell style's number format, where it has one of note. */
  formats: (string | undefined)[];
  /** Likewise for each style that a conditional format can apply. */
  conditionalFormats: (string | undefined)[];
}

const NUMBER_FORMATS = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  12: '# ?/?',
  13: '# ??/??',
};

/** Built-in dates and times, with those of the East Asian and Thai locales (ECMA-376 part 1, 18.8.30). */
const DATE_IDS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;

const builtInDate = (id: number) =>
  DATE_IDS.some(([first, last]) => id >= first && id <= last) ? 'yyyy-mm-dd' : undefined;

export function readStyles(xml: Uint8Array): Styles {
  const codes = new Map<string | undefined, string | undefined>(Object.entries(NUMBER_FORMATS));
  const ids: (string | undefined)[] = [];
  const conditionalFormats: Styles['conditionalFormats'] = [];
  let section = '';
  walkXml(xml, {
    open(tag, attribute) {
      if (tag === 'numFmts' || tag === 'cellXfs' || tag === 'dxfs') section = tag;
      else if (section === 'numFmts') codes.set(attribute('numFmtId'), attribute('formatCode'));
      else if (section === 'cellXfs' && tag === 'xf') ids.push(attribute('numFmtId') ?? '0');
      else if (section === 'dxfs' && tag === 'dxf') conditionalFormats.push(undefined);
      else if (section === 'dxfs' && tag === 'numFmt')
        conditionalFormats[conditionalFormats.length - 1] = attribute('formatCode');
    },
    close(tag) {
      if (tag === section) section = '';
    },
  });
  const formats = ids.map((id) => codes.get(id) ?? builtInDate(Number(id)));
  return { formats: formats.map((code) => (code === 'General' ? undefined : code)), conditionalFormats };
}
