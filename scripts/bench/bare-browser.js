import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ensureChromium } from '../chromium.js';

const FLAGS = [
  '--headless',
  '--remote-debugging-pipe',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

/**
 * Chromium driven without the JavaScript inspector. Playwright attaches one, and V8 then parses the whole
 * script again for the first `Error` that React creates, a cost at start-up that no user pays.
 */
export async function launchBare(profile) {
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const child = spawn(ensureChromium(), [...FLAGS, ...asRoot, `--user-data-dir=${profile}`, 'about:blank'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const waiting = [];
  let received = '';
  child.stdio[4].setEncoding('utf8').on('data', (chunk) => {
    const messages = (received + chunk).split('\0');
    received = messages.pop();
    for (const message of messages.map((text) => JSON.parse(text))) waiting[message.id]?.(message);
  });
  const call = (method, params, sessionId) =>
    new Promise((resolve, reject) => {
      const id =
        waiting.push(({ result, error }) => (error ? reject(new Error(error.message)) : resolve(result))) - 1;
      child.stdio[3].write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    });

  const { targetId } = await call('Target.createTarget', { url: 'about:blank' });
  const { sessionId } = await call('Target.attachToTarget', { targetId, flatten: true });
  return {
    send: (method, params) => call(method, params, sessionId),
    close: () => Promise.all([once(child, 'exit'), call('Browser.close')]),
  };
}
