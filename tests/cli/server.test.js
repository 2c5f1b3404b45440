import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { appServer } from '../../src/cli/server.ts';

const SCRIPT = 'console.log("ring");\n'.repeat(500);
const PACKED_ON = new Date('1985-10-26T08:15:00Z');

const scratch = mkdtempSync(join(tmpdir(), 'ringseat-server-'));
const server = appServer(join(scratch, 'dist'));

function put(name, text) {
  writeFileSync(join(scratch, name), text);
  utimesSync(join(scratch, name), PACKED_ON, PACKED_ON);
}

async function ask(path, headers = {}, method = 'GET') {
  const { port } = server.address();
  const [response] = await once(
    request({ host: '127.0.0.1', port, path, headers, method }).end(),
    'response',
  );
  const bytes = await buffer(response);
  return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() };
}

beforeAll(async () => {
  mkdirSync(join(scratch, 'dist/assets'), { recursive: true });
  put('dist-notes.txt', 'private');
  put('dist/index.html', '<p>one');
  put('dist/sw.js', '0123456789abcdef');
  put('dist/assets/app.js', SCRIPT);
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterAll(() => {
  server.close();
  rmSync(scratch, { recursive: true });
});

test.each([
  ['bytes=2-4', 206, '234', 'bytes 2-4/16'],
  ['bytes=0-0', 206, '0', 'bytes 0-0/16'],
  ['bytes=13-', 206, 'def', 'bytes 13-15/16'],
  ['bytes=13-99', 206, 'def', 'bytes 13-15/16'],
  ['bytes=-3', 206, 'def', 'bytes 13-15/16'],
  ['bytes=-99', 206, '0123456789abcdef', 'bytes 0-15/16'],
  ['bytes=10-5', 416, '', 'bytes */16'],
  ['bytes=16-', 416, '', 'bytes */16'],
  ['bytes=-0', 416, '', 'bytes */16'],
  ['bytes=0-1,4-5', 200, '0123456789abcdef', undefined],
  ['bytes=-', 200, '0123456789abcdef', undefined],
  ['lines=1-2', 200, '0123456789abcdef', undefined],
])('the range %s is answered with %i', async (range, status, text, span) => {
  const answer = await ask('/sw.js', { range });
  expect([answer.status, answer.text, answer.headers['content-range']]).toEqual([status, text, span]);
});

test('a range of a file that has since changed is answered with the whole', async () => {
  const { etag } = (await ask('/sw.js')).headers;
  expect(
    (await ask('/sw.js', { range: 'bytes=2-4', 'if-range': etag, 'accept-encoding': 'gzip' })).text,
  ).toBe('234');
  expect((await ask('/sw.js', { range: 'bytes=2-4', 'if-range': '"older"' })).status).toBe(200);
});

test.each([
  '/%',
  '/%00',
  '/assets',
  '/sw.js/x',
  '/../dist-notes.txt',
  '/..%2fdist-notes.txt',
  '/x'.repeat(3000),
])('odd path %# is not found, and the server goes on', async (path) => {
  expect((await ask(path)).status).toBe(404);
  expect((await ask('/?from=home')).status).toBe(200);
});

test.each([
  ['gzip, deflate, br', 'br', brotliDecompressSync],
  ['gzip, deflate', 'gzip', gunzipSync],
  ['br;q=0, gzip', 'gzip', gunzipSync],
  ['gzip;q=0', undefined, (bytes) => bytes],
])('a client that accepts "%s" gets %s', async (accepted, encoding, decode) => {
  const { headers, bytes } = await ask('/assets/app.js', { 'accept-encoding': accepted });
  expect([headers['content-encoding'], headers.vary]).toEqual([encoding, 'Accept-Encoding']);
  expect(headers['content-type']).toMatch(/^text\/javascript/);
  expect(decode(bytes).toString()).toBe(SCRIPT);
  const head = await ask('/assets/app.js', { 'accept-encoding': accepted }, 'HEAD');
  expect([head.headers['content-length'], head.text]).toEqual([String(bytes.length), '']);
});

test('the ETag follows the content, though size and date stay the same', async () => {
  const gzip = { 'accept-encoding': 'gzip' };
  const { etag } = (await ask('/', gzip)).headers;
  expect(await ask('/', { ...gzip, 'if-none-match': `"other", W/${etag}` })).toMatchObject({
    status: 304,
    headers: { etag, 'cache-control': 'no-cache', 'x-content-type-options': 'nosniff' },
  });
  put('dist/index.html', '<p>two');
  const { status, bytes } = await ask('/', { ...gzip, 'if-none-match': etag });
  expect([status, gunzipSync(bytes).toString()]).toEqual([200, '<p>two']);
});

test('a missing asset is not cached, and only GET and HEAD are served', async () => {
  expect((await ask('/assets/gone.js')).headers['cache-control']).toBeUndefined();
  expect((await ask('/', {}, 'POST')).status).toBe(405);
});
