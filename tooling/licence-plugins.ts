import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

interface Manifest {
  name: string;
  version: string;
  license: string;
  author?: string | { name: string };
  dependencies?: Record<string, string>;
}

interface Notice {
  title: string;
  text: string;
}

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/;

const manifestIn = (folder: string) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;

function withDependencies(name: string): string[] {
  const folder = resolve('node_modules', name);
  return [folder, ...Object.keys(manifestIn(folder).dependencies ?? {}).flatMap(withDependencies)];
}

function noticeOf(folder: string): Notice {
  const { name, version, license, author = 'its authors' } = manifestIn(folder);
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const holder = typeof author === 'string' ? author : author.name;
  return {
    title: `${name} ${version} (${license})`,
    text:
      texts.join('\n\n') ||
      `By ${holder}, under the ${license} licence. The package has no notice of its own.`,
  };
}

const asText = (notices: Notice[]) => notices.map(({ title, text }) => `== ${title}\n\n${text}\n`).join('\n');

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const section = ({ title, text }: Notice) =>
  [
    `<h2>${escaped(title)}</h2>`,
    ...text.split(/\n\s*\n/).map((paragraph) => `<p>${escaped(paragraph)}</p>`),
  ].join('\n');

/** An installed app has no Back button, so the page has its own. */
const asPage = (notices: Notice[]) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Licences · Ringseat</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="licences.css">
<main>
<p><a href="./">Back to Ringseat</a></p>
<h1>Licences of Ringseat and its libraries</h1>
${notices.map(section).join('\n')}
</main>
</html>
`;

/**
 * Writes the notices of every bundled library. Vite's own list misses what only a worker uses, so give `collect` to
 * the workers' builds too. `builtLater` names the libraries of a build that takes no plugin from this one.
 */
export function licencePlugins(fileName: string, builtLater: string[] = []) {
  const folders = new Set(builtLater.flatMap(withDependencies));
  const collect = (): Plugin => ({
    name: 'collect-licences',
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const [folder] = PACKAGE_FOLDER.exec(id) ?? [];
        if (folder) folders.add(folder);
      }
    },
  });
  const write = (): Plugin => ({
    ...collect(),
    name: 'write-licences',
    generateBundle() {
      const byTitle = new Map([...folders].map(noticeOf).map((notice) => [notice.title, notice]));
      const notices = [
        noticeOf('.'),
        ...[...byTitle.values()].sort((a, b) => a.title.localeCompare(b.title, 'en')),
      ];
      this.emitFile({
        type: 'asset',
        fileName,
        source: (fileName.endsWith('.html') ? asPage : asText)(notices),
      });
    },
  });
  return { collect, write };
}
