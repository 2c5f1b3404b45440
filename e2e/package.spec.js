import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const GENERATED = ['.git', 'node_modules', 'dist', 'lib', 'test-results', 'reports', '.stryker-tmp'];
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const SOURCES = {
  'npm pack'(source) {
    symlinkSync(resolve('node_modules'), join(source, 'node_modules'));
    run(source, 'npm', 'pack');
    return join(source, `ringseat-${version}.tgz`);
  },
  'a git URL'(source) {
    run(source, 'git', 'init');
    run(source, 'git', 'add', '.');
    run(
      source,
      'git',
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.test',
      '-c',
      'commit.gpgsign=false',
      'commit',
      '-m',
      'Source',
    );
    return `git+${pathToFileURL(source)}`;
  },
};

const brokenLinksIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) =>
      [...readFileSync(join(folder, name), 'utf8').matchAll(/\]\((?!\w+:)([^)#]+)/g)]
        .filter(([, target]) => !existsSync(join(folder, name, '..', target)))
        .map(([, target]) => `${name}: ${target}`),
    );

const CONSUMER = `
import { assess, type Result } from 'ringseat';
const result: Result = assess({ shaft: '1 in', thrust: 2000, yield: '45 ksi' });
console.log(result.ring?.part, result.ring?.verdict, result.ring?.allowableThrust?.toFixed(1));
// @ts-expect-error A key is misspelt.
export const refused = () => assess({ shaft: 1, thurst: 1 });
`;

for (const [name, prepare] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the command serves the app and the API is typed`, async ({ page }) => {
    test.setTimeout(900_000);
    const scratch = mkdtempSync(join(tmpdir(), 'ringseat-install-'));
    const [source, project] = [join(scratch, 'source'), join(scratch, 'project')];
    for (const entry of readdirSync('.'))
      if (!GENERATED.includes(entry)) cpSync(entry, join(source, entry), { recursive: true });
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    run(project, 'npm', 'install', '--prefer-offline', prepare(source));

    writeFileSync(join(project, 'use.ts'), CONSUMER);
    run(
      project,
      process.execPath,
      resolve('node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      'use.ts',
    );
    expect(run(project, process.execPath, 'use.js')).toBe('MS3217-3098 pass 4382.5\n');
    expect(existsSync(join(project, 'node_modules/react'))).toBe(false);

    const installed = join(project, 'node_modules/ringseat');
    expect(brokenLinksIn(installed)).toEqual([]);
    expect(readFileSync(join(installed, 'lib/licences.txt'), 'utf8')).toMatch(
      /== negotiator .*== papaparse .*Copyright/s,
    );

    const command = join(project, 'node_modules/.bin/ringseat');
    expect(run(project, command, '--version')).toBe(`${version}\n`);
    expect(run(project, command, '--help')).toMatch(/--port.*--host/s);
    for (const args of [['--port', 'x'], ['--host', ''], ['--colour']]) {
      expect(spawnSync(command, args, { encoding: 'utf8' })).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(args[0]),
      });
    }

    // Long enough to fill a pipe, and to be packed as a large workbook is.
    writeFileSync(join(project, 'list.csv'), `part,thrust\n${'MS3217-3050,100\n'.repeat(1000)}`);
    expect(run(project, command, 'check', 'list.csv', '--out', 'list.xlsx')).toContain('1,000 pass');
    expect(JSON.parse(run(project, command, 'check', 'list.xlsx', '--json')).rows).toHaveLength(1000);
    const closed = spawn(command, ['check', 'list.csv', '--json'], { cwd: project });
    closed.stdout.destroy();
    expect(await once(closed, 'exit')).toEqual([0, null]);

    const server = spawn(command, ['--port', '0'], { cwd: project });
    try {
      const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, 'data'));
      const response = await page.goto(url);
      await expect(page.locator('[data-verdict="pass"]')).toBeVisible();
      expect(response.headers()).toMatchObject({
        'cache-control': 'no-cache',
        'content-security-policy': expect.stringContaining("default-src 'self'"),
      });
      const script = await page.locator('script[type=module]').evaluate(({ src }) => src);
      expect((await fetch(script)).headers.get('cache-control')).toContain('immutable');
      expect((await fetch(`${url}..%2fpackage.json`)).status).toBe(404);
      expect(spawnSync(command, ['--port', port], { encoding: 'utf8' })).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('in use'),
      });
    } finally {
      server.kill();
      rmSync(scratch, { recursive: true });
    }
  });
}
