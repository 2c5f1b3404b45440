/** Bytes from the published code pages, for the few characters that the tests use. */
const codePage = (characters, hex) =>
  new Map([...characters].map((character, index) => [character, Buffer.from(hex.split(' ')[index], 'hex')]));

const RUSSIAN = Array.from({ length: 64 }, (_, index) => [
  String.fromCharCode(0x410 + index),
  Buffer.of(0xc0 + index),
]);

const CODE_PAGES = {
  'windows-1252': codePage('–’ÄÖÜßØäéèöü°×', '96 92 c4 d6 dc df d8 e4 e9 e8 f6 fc b0 d7'),
  'windows-1251': new Map(RUSSIAN),
  'shift-jis': codePage(
    '軸用止め輪表示ポンプ数量品名ｽﾅｯﾌﾟﾘﾝｸﾞ',
    '8eb2 9770 8e7e 82df 97d6 955c 8ea6 837c 8393 8376 9094 97ca 9569 96bc bd c5 af cc df d8 dd b8 de',
  ),
  gbk: codePage('轴用弹性挡圈名称数量', 'd6e1 d3c3 b5af d0d4 b5b2 c8a6 c3fb b3c6 cafd c1bf'),
};

export function encode(text, encoding) {
  const bytesOf = (character) =>
    character < '\x80' ? Buffer.from(character) : CODE_PAGES[encoding].get(character);
  return Buffer.concat([...text].map(bytesOf));
}
