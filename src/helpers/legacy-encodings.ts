/** The encodings that spreadsheets save in where they do not use Unicode, by their labels for `TextDecoder`. */
export const ENCODINGS = {
  'windows-1252': {
    name: 'Windows-1252',
    script: 'Western',
    aliases: ['cp1252', '1252', 'latin1', 'iso-8859-1'],
  },
  'windows-1251': { name: 'Windows-1251', script: 'Cyrillic', aliases: ['cp1251', '1251'] },
  'shift-jis': { name: 'Shift-JIS', script: 'Japanese', aliases: ['shift_jis', 'sjis', 'cp932'] },
  gbk: { name: 'GBK', script: 'Chinese', aliases: ['gb2312', 'cp936'] },
};

export type Encoding = keyof typeof ENCODINGS;
