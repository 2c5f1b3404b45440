import { expect, test } from 'vitest';
import { check } from '../../../src/cli/check-command.ts';
import { batchForm } from '../../../src/inputs/batch-form.ts';
import { readList } from '../../../src/lists/files/read-list.ts';
import { readLink } from '../../../src/persistence/link.ts';
import { statusesOf } from '../../support/batch.js';
import { encode } from '../../support/encodings.js';

const listWith = (remark, encoding) => encode(`part,notes\nDIN 471-20,${remark}\n`, encoding);

test.each([
  ['Größe Ø20 – 90°', 'windows-1252', 'Windows-1252'],
  ['the pump’s arrière', 'windows-1252', 'Windows-1252'],
  ['Äußere Öse', 'windows-1252', 'Windows-1252'],
  ['Кольцо стопорное 2 шт', 'windows-1251', 'Windows-1251'],
  ['КОЛЬЦО ГОСТ', 'windows-1251', 'Windows-1251'],
  ['軸用止め輪 表示ポンプ', 'shift-jis', 'Shift-JIS'],
  ['ｽﾅｯﾌﾟﾘﾝｸﾞ', 'shift-jis', 'Shift-JIS'],
  ['轴用弹性挡圈 名称', 'gbk', 'GBK'],
])('“%s” is found to be %s, and a note says so', (remark, encoding, name) => {
  const { rows, notes } = readList(listWith(remark, encoding));
  expect(rows[0].cells[1]).toBe(remark);
  expect(notes).toEqual([`The file is not UTF-8, so it was read as ${name}.`]);
});

test('a dash in Windows-1252 is a dash, so its ring is checked', () => {
  expect(statusesOf(encode('Part number,Qty,thrust\n5100–75,1,9000 lbf', 'windows-1252'))).toEqual(['fail']);
});

test('a choice settles a file with too little text to tell, but never overrules Unicode', () => {
  const remarkOf = (bytes, encoding) => readList(bytes, { encoding }).rows[0].cells[1];
  expect(remarkOf(listWith('Н', 'windows-1251'))).toBe('Í');
  expect(remarkOf(listWith('Н', 'windows-1251'), 'windows-1251')).toBe('Н');
  expect(remarkOf(Buffer.from('part,notes\nDIN 471-20,Größe'), 'gbk')).toBe('Größe');
});

test('the encoding is reported even if no list is found, so that another can be chosen', () => {
  const heard = [];
  expect(() =>
    readList(encode('Größe', 'windows-1252'), { onEncoding: (used) => heard.push(used) }),
  ).toThrow();
  expect(heard).toEqual(['windows-1252']);
});

test('the command takes --encoding, and offers it', async () => {
  const run = (...flags) =>
    check(['-', '--json', ...flags], { stdin: () => [listWith('Н', 'windows-1251')] });
  expect((await run()).stdout).toMatch(/read as Windows-1252.*--encoding/s);
  expect((await run('--encoding', 'CP1251')).stdout).toContain('read as Windows-1251');
  expect(await run('--encoding', 'ebcdic')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/--encoding.*gbk/),
  });
});

test('a link with an encoding is version 3', () => {
  expect(readLink(batchForm, 'encoding=gbk&v=2').work).toMatchObject({
    inputs: { encoding: 'gbk' },
    version: 3,
  });
});
