/**
 * Workbox downloads each file, checks it against its hash and stores it with its headers. Its controller is not used,
 * as that deletes the old build's files on activation, which would break a tab that still runs that build. Instead
 * each build has a cache of its own, kept until no such tab is left.
 */
import { PrecacheStrategy } from 'workbox-precaching/PrecacheStrategy.js';

interface BuiltFile {
  url: string;
  /** Null where the name holds a hash. */
  revision: string | null;
  integrity: string;
}

declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: BuiltFile[] };

const manifest = self.__WB_MANIFEST;
const { scope } = self.registration;
const FILES = new Map(manifest.map((file) => [new URL(file.url, scope).href, file]));
const PAGE = new URL('index.html', scope).href;

const hash = (text: string) =>
  [...text].reduce((sum, letter) => (Math.imul(sum, 31) + letter.charCodeAt(0)) >>> 0, 0);
const PREFIX = `ringseat ${scope} `;
const CACHE = PREFIX + hash(JSON.stringify(manifest)).toString(36);
const precache = new PrecacheStrategy({ cacheName: CACHE });

function fileAt(address: string): string {
  const path = address.replace(/[?#].*/, '');
  return path === scope ? PAGE : path;
}

/** From the cache, or else downloaded into it. Rejects if the host's copy is not this build's. */
function verified(event: ExtendableEvent, { url, revision, integrity }: BuiltFile): Promise<Response> {
  // A host that goes by dates may call a changed file unchanged, so only a hashed name is revalidated.
  const request = new Request(url, { integrity, cache: revision ? 'reload' : 'no-cache' });
  return precache.handle({ event, request, params: { integrity } });
}

async function fillCache(event: ExtendableEvent): Promise<void> {
  const cache = await caches.open(CACHE);
  const held = new Set((await cache.keys()).map(({ url }) => url));
  await Promise.all([...FILES].filter(([url]) => !held.has(url)).map(([, file]) => verified(event, file)));
}

/** Only a tab of the app that is alone knows that no other still needs an older build. */
async function dropOtherBuilds(): Promise<void> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  const alone = tabs.filter(({ url }) => fileAt(url) === PAGE).length <= 1;
  const names = await caches.keys();
  if (!alone || self.registration.installing || self.registration.waiting) return;
  await Promise.all(
    names.filter((name) => name.startsWith(PREFIX) && name !== CACHE).map((name) => caches.delete(name)),
  );
}

async function respond(event: FetchEvent): Promise<Response> {
  const url = fileAt(event.request.url);
  const file = FILES.get(url);
  const held = file
    ? verified(event, file)
    : url.startsWith(`${scope}assets/`)
      ? caches.match(url, { ignoreVary: true })
      : undefined;
  // If a file was evicted and the host has moved on, the host's version is better than none.
  return (await held?.catch(() => undefined)) ?? fetch(event.request);
}

async function reportReadiness(event: ExtendableMessageEvent, pageScript: string): Promise<void> {
  const ready = await fillCache(event).then(
    () => true,
    () => false,
  );
  event.ports[0]?.postMessage(ready);
  if (ready && FILES.has(pageScript)) await dropOtherBuilds();
}

self.addEventListener('install', (event) => event.waitUntil(fillCache(event)));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method === 'GET' && request.url.startsWith(scope)) event.respondWith(respond(event));
});

// The pages of every release send these two messages.
self.addEventListener('message', (event) => {
  const { type, pageScript = '' } = event.data as { type: string; pageScript?: string };
  if (type === 'SKIP_WAITING') event.waitUntil(self.skipWaiting());
  if (type === 'IS_READY') event.waitUntil(reportReadiness(event, pageScript));
});
