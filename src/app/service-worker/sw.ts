/**
 * Each build has a cache of its own. Workbox's precache deletes the old build's files on activation,
 * which would break a tab that still runs that build, so this worker keeps them until no such tab is left.
 */
export {};

declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: { url: string; revision: string | null }[] };

const manifest = self.__WB_MANIFEST;
const { scope } = self.registration;
const FILES = manifest.map(({ url }) => new URL(url, scope).href);
const PAGE = new URL('index.html', scope).href;

const hash = (text: string) =>
  [...text].reduce((sum, letter) => (Math.imul(sum, 31) + letter.charCodeAt(0)) >>> 0, 0);
const PREFIX = `ringseat ${scope} `;
const CACHE = PREFIX + hash(JSON.stringify(manifest)).toString(36);

async function download(url: string): Promise<Response> {
  const response = await fetch(url, { cache: 'no-cache' });
  const type = response.headers.get('Content-Type') ?? '';
  // Some hosts answer for a missing file with the front page.
  if (!response.ok || (url !== PAGE && type.includes('text/html'))) throw new Error(`Cannot download ${url}`);
  // A copy drops any redirect, which a browser refuses as the answer to a navigation.
  return new Response(await response.blob(), { headers: { 'Content-Type': type } });
}

/** Stores nothing until every missing file has arrived whole. */
async function fillCache(): Promise<void> {
  const cache = await caches.open(CACHE);
  const held = new Set((await cache.keys()).map(({ url }) => url));
  const missing = FILES.filter((url) => !held.has(url));
  const files = await Promise.all(missing.map(async (url) => [url, await download(url)] as const));
  await Promise.all(files.map(([url, response]) => cache.put(url, response)));
}

/** Only a tab that is alone knows that no other still needs an older build. */
async function dropOtherBuilds(): Promise<void> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  const names = await caches.keys();
  if (tabs.length > 1 || self.registration.installing || self.registration.waiting) return;
  await Promise.all(
    names.filter((name) => name.startsWith(PREFIX) && name !== CACHE).map((name) => caches.delete(name)),
  );
}

async function respond(request: Request): Promise<Response> {
  const path = request.url.replace(/[?#].*/, '');
  const url = path === scope ? PAGE : path;
  return (
    (await caches.match(url, { cacheName: CACHE })) ??
    (url.startsWith(`${scope}assets/`) ? await caches.match(url) : undefined) ??
    fetch(request)
  );
}

async function reportReadiness(port: MessagePort | undefined, pageScript: string): Promise<void> {
  const ready = await fillCache().then(
    () => true,
    () => false,
  );
  port?.postMessage(ready);
  if (ready && FILES.includes(pageScript)) await dropOtherBuilds();
}

self.addEventListener('install', (event) => event.waitUntil(fillCache()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method === 'GET' && request.url.startsWith(scope)) event.respondWith(respond(request));
});

self.addEventListener('message', (event) => {
  const { type, pageScript = '' } = event.data as { type: string; pageScript?: string };
  if (type === 'SKIP_WAITING') event.waitUntil(self.skipWaiting());
  if (type === 'IS_READY') event.waitUntil(reportReadiness(event.ports[0], pageScript));
});
