import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../docs/site/testing.ts';
import { PROJECT_ROOT } from '../bundle.ts';

const RESULTS = {
  product: 42,
  tags: ['a'],
  twice: 42,
  guestEval: 42,
  isGuestError: true,
  isLimitError: true,
  tag: '[object Math]',
  node: 'Program',
};
const POLICY = "default-src 'none'; script-src 'self'; img-src data:";

let scratch;
beforeAll(() => {
  scratch = realpathSync(mkdtempSync(join(tmpdir(), 'gloss262-package-')));
});
afterAll(() => rmSync(scratch, { recursive: true }));

function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  expect(status, `${command} ${args.join(' ')}\n${error ?? stdout + stderr}`).toBe(0);
  return stdout;
}

/** Copies the project without what git ignores, so that no earlier build can hide a fault. */
function copyProject(name) {
  const copy = join(scratch, name);
  const listing = run(PROJECT_ROOT, 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const file of listing.split('\0').filter(Boolean)) {
    const source = join(PROJECT_ROOT, file);
    if (existsSync(source)) cpSync(source, join(copy, file));
  }
  return copy;
}

function tarball() {
  const project = copyProject('packed');
  symlinkSync(join(PROJECT_ROOT, 'node_modules'), join(project, 'node_modules'), 'junction');
  return join(project, run(project, 'npm', 'pack').trim().split('\n').at(-1));
}

function gitUrl() {
  const repository = copyProject('repository');
  const author = ['-c', 'user.name=gloss262', '-c', 'user.email=gloss262@example.invalid'];
  run(repository, 'git', 'init', '--quiet');
  run(repository, 'git', 'add', '--all');
  run(repository, 'git', ...author, 'commit', '--quiet', '--no-gpg-sign', '--message=Snapshot');
  return `git+${pathToFileURL(repository)}`;
}

describe.each([
  ['tarball', tarball],
  ['git URL', gitUrl],
])('installed from a %s', (_, locate) => {
  let folder;
  beforeAll(() => {
    folder = join(scratch, locate.name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', locate());
    cpSync(join(import.meta.dirname, 'app'), folder, { recursive: true });
  });
  const node = (...args) => run(folder, process.execPath, ...args);

  test('the example runs', () => {
    const script =
      'import { runExample } from "./example.js"; console.log("%j", await runExample())';
    expect(JSON.parse(node('--input-type=module', '--eval', script))).toEqual(RESULTS);
  });

  test('CommonJS can import it', () => {
    const script = 'import("gloss262").then(({ evaluate }) => console.log(evaluate("`${6 * 7}`")))';
    expect(node('--input-type=commonjs', '--eval', script)).toBe('42\n');
  });

  test('the command runs', () => {
    writeFileSync(join(folder, 'answer.js'), 'console.log(`${6 * 7}`)');
    expect(run(folder, join(folder, 'node_modules/.bin/gloss262'), 'answer.js')).toBe('42\n');
  });

  test('on Node, the library and the command have every locale', () => {
    const code = '(1234.5).toLocaleString("de")';
    const script = `import { evaluate } from "gloss262"; console.log(evaluate('${code}'))`;
    expect(node('--input-type=module', '--eval', script)).toBe('1.234,5\n');
    expect(run(folder, join(folder, 'node_modules/.bin/gloss262'), '-p', code)).toBe('1.234,5\n');
  });

  test('the library and the command explain, with every locale', () => {
    const code = '(1.5).toLocaleString("de")';
    const script = `import { explain } from "gloss262/explain"; console.log(explain('${code}').outcome.text)`;
    expect(node('--input-type=module', '--eval', script)).toBe('"1,5"\n');
    const command = join(folder, 'node_modules/.bin/gloss262');
    expect(run(folder, command, 'explain', '-e', code)).toMatch(/toLocaleString\(1\.5, "de"/);
  });

  test('a process that may read only the code has no Intl', () => {
    const dist = join(folder, 'node_modules/gloss262/dist');
    const code = readdirSync(dist).filter((file) => file.endsWith('.js'));
    const readable = [...code.map((file) => join(dist, file)), join(dist, '../package.json')];
    const flags = ['--permission', '--experimental-permission'];
    const restrict = flags.find((flag) => process.allowedNodeEnvironmentFlags.has(flag));
    const entry = JSON.stringify(pathToFileURL(join(dist, 'node.js')));
    const script = `import { evaluate } from ${entry}; console.log(evaluate('typeof Intl'))`;
    const grants = readable.map((file) => `--allow-fs-read=${file}`);
    expect(node(restrict, ...grants, '--input-type=module', '--eval', script)).toBe('undefined\n');
  });

  /** Bundles a script as for a browser, and runs the bundle. */
  async function bundleAndRun(entry) {
    const outDir = join(scratch, `${locate.name}-${entry}`);
    const lib = { entry, formats: ['es'], fileName: () => 'bundle.mjs' };
    await build({ root: folder, configFile: false, logLevel: 'error', build: { lib, outDir } });
    const text = readdirSync(outDir).map((file) => readFileSync(join(outDir, file), 'utf8'));
    return { text: text.join(''), result: JSON.parse(node(join(outDir, 'bundle.mjs'))) };
  }

  test('a bundle without locales has no Intl and no CLDR data', async () => {
    const { text, result } = await bundleAndRun('no-locale.js');
    expect(result).toEqual(['undefined', '12345.5']);
    expect(text.match(/shared\/locale-index|stycznia|en-001/)).toBeNull();
  });

  test('a bundle has the locale that it imports, and no other', async () => {
    const { text, result } = await bundleAndRun('one-locale.js');
    expect(result).toEqual([['pl', 'pl-PL'], 'pl', '12\u00a0345,5', '1 stycznia 1970', -1]);
    expect(['stycznia', 'Dezember'].filter((word) => text.includes(word))).toEqual(['stycznia']);
  });

  test.each([
    { module: 'nodenext', moduleResolution: 'nodenext' },
    { module: 'esnext', moduleResolution: 'bundler' },
  ])('a strict project compiles with $moduleResolution resolution', (resolution) => {
    const compilerOptions = {
      ...resolution,
      target: 'es2022',
      types: [],
      strict: true,
      skipLibCheck: false,
      isolatedModules: true,
      verbatimModuleSyntax: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      noEmit: true,
    };
    const project = { compilerOptions, files: ['typed.mts'] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project));
    expect(node(join(PROJECT_ROOT, 'node_modules/typescript/bin/tsc'))).toBe('');
  });

  test('bundled with Vite, it runs on a page and in a worker without unsafe-eval', async () => {
    const project = { root: folder, configFile: false, logLevel: 'error' };
    await build({ ...project, worker: { format: 'es' } });
    // A worker takes its policy from its own response, so every response has the header.
    const headers = { 'Content-Security-Policy': POLICY };
    const server = await preview({ ...project, preview: { host: '127.0.0.1', port: 0, headers } });
    onTestFinished(() => server.close());
    const browser = await launchChromium();
    onTestFinished(() => browser.close());

    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    for (const id of ['#page', '#worker']) {
      await expect.poll(() => page.textContent(id)).not.toBe('');
      expect(JSON.parse(await page.textContent(id)), id).toEqual({
        results: RESULTS,
        // The endless loop gets hot. Being refused once is how the engine learns to stay interpreted.
        violations: ['eval'],
      });
    }
  });
});
