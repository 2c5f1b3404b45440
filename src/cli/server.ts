import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import Negotiator from 'negotiator';
import { CONTENT_SECURITY_POLICY } from './content-security-policy.ts';
import { ENCODINGS, filesIn, type Encoding, type ServedFile } from './served-files.ts';

/** The first and last byte of a single range. HTTP lets a server answer any other kind with the whole file. */
function askedRange({ headers }: IncomingMessage, { bytes, hash }: ServedFile): [number, number] | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(headers.range ?? '') ?? [];
  const changed = headers['if-range'] && headers['if-range'] !== `"${hash}"`;
  if ((!from && !to) || changed) return undefined;
  const last = bytes.length - 1;
  return from
    ? [Number(from), to ? Math.min(Number(to), last) : last]
    : [Math.max(bytes.length - Number(to), 0), last];
}

function bestEncoding(request: IncomingMessage, { type }: ServedFile): Encoding | undefined {
  const accepted = new Negotiator(request).encodings(ENCODINGS);
  return type === 'image/png' ? undefined : ENCODINGS.find((encoding) => accepted.includes(encoding));
}

async function send(request: IncomingMessage, response: ServerResponse, file: ServedFile): Promise<void> {
  const range = askedRange(request, file);
  const encoding = range ? undefined : bestEncoding(request, file);
  const etag = `"${file.hash}${encoding ? `-${encoding}` : ''}"`;
  response.setHeader('ETag', etag).setHeader('Vary', 'Accept-Encoding').setHeader('Accept-Ranges', 'bytes');
  if (request.headers['if-none-match']?.includes(etag)) return void response.writeHead(304).end();

  let body = encoding ? await file.encoded(encoding) : file.bytes;
  if (encoding) response.setHeader('Content-Encoding', encoding);
  if (range) {
    const [first, last] = range;
    response.setHeader('Content-Range', `bytes ${first > last ? '*' : `${first}-${last}`}/${body.length}`);
    if (first > last) return void response.writeHead(416, { 'Cache-Control': 'no-store' }).end();
    body = body.subarray(first, last + 1);
  }
  response
    .writeHead(range ? 206 : 200, { 'Content-Type': file.type, 'Content-Length': body.length })
    .end(body);
}

/** Serves a built app. Files under `assets/` have a content hash in their names, so only they are cached. */
export function appServer(folder: string): Server {
  const fileAt = filesIn(folder);
  const answer = async (request: IncomingMessage, response: ServerResponse) => {
    response.setHeader('Content-Security-Policy', `${CONTENT_SECURITY_POLICY}; frame-ancestors 'self'`);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    const [path = ''] = (request.url ?? '').split('?');
    const file = await fileAt(path);
    if (!file) return response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    response.setHeader(
      'Cache-Control',
      path.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
    );
    return send(request, response, file);
  };
  // A fault ends its own request, never the server.
  return createServer((request, response) => void answer(request, response).catch(() => response.destroy()));
}
