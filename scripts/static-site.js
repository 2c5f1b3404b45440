import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

/**
 * A plain static host on loopback, with none of the `ringseat` command's headers.
 * Set `folder` to deploy another build, or `intercept` to answer a request yourself by returning true.
 */
export async function startSite({ folder = 'dist', path = '/' } = {}) {
  const site = { folder, intercept: () => false };
  const server = createServer((request, response) => {
    if (site.intercept(request, response)) return;
    if (!request.url.startsWith(path)) return response.writeHead(404).end();
    request.url = request.url.slice(path.length - 1);
    sirv(site.folder, { dev: true })(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.url = `http://127.0.0.1:${server.address().port}${path}`;
  site.stop = () =>
    new Promise((resolve) => {
      server.close(resolve);
      server.closeAllConnections();
    });
  return site;
}
