// `Assert` is live under vitest and in the traced build, and in no other bundle.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { Assert } from '../../abstract-ops/assert.ts';
import { bundle } from '../../runtime/packaging/bundle.ts';
import { projectRoot } from '../project.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { withWorkerBundle } from '../test262/bundle.ts';
import { withProbes } from './plan.ts';

const FILES = {
  // The package bundler leaves imports that are not relative alone, so the module is copied.
  'assert.ts': readFileSync(join(projectRoot, 'abstract-ops/assert.ts'), 'utf8'),
  'index.ts': `export * from './assert.ts';`,
  'pattern.ts': `export function Assert(what: string) { log('pattern ' + what); }
    export function match() { Assert('start'); }`,
  'entry.ts': `
    import { Assert } from './index.ts';
    import { match } from './pattern.ts';
    const holds = (what: string): boolean => (log('checked ' + what), true);
    log('é𝔽 Assert(text)');
    Assert(holds('plainly'));
    if (Math.random() < 2) Assert(holds('in a branch'));
    else log('the other branch');
    Assert(
      [1].every(() => {
        Assert(holds('inside )'));
        return true;
      }),
    );
    [1].forEach(() => Assert(holds('in an arrow')));
    ({ Assert: log }).Assert('method');
    match();`,
};
const WITHOUT_ASSERTIONS = ['é𝔽 Assert(text)', 'method', 'pattern start'];

function logOf(code) {
  const lines = [];
  runInNewContext(code.replace(/^export \{\s*\};$/m, ''), { log: (line) => lines.push(line) });
  return lines;
}

function workerBundle(plugins) {
  const entry = pathToFileURL(join(scratchFolder(FILES), 'entry.ts'));
  return withWorkerBundle(async (file) => readFileSync(file, 'utf8'), entry, plugins);
}

async function packageBundle() {
  const folder = scratchFolder(FILES);
  await bundle({ out: join(folder, 'entry.ts') }, folder);
  return readFileSync(join(folder, 'out.js'), 'utf8');
}

describe('Assert', () => {
  test.each([
    ['the package’s bundles', packageBundle],
    ['the test262 worker', workerBundle],
  ])('is absent from %s, with its argument', async (_, build) => {
    const code = await build();
    expect(logOf(code)).toEqual(WITHOUT_ASSERTIONS);
    expect(code).not.toMatch(/checked|does not hold|^\s*void 0;/m);
  });

  test('stays in the traced build', async () => {
    const checked = logOf(await workerBundle([withProbes()])).filter((line) =>
      /^checked/.test(line),
    );
    const places = ['plainly', 'in a branch', 'inside )', 'in an arrow'];
    expect(checked).toEqual(places.map((place) => `checked ${place}`));
  });

  test('is live in tests', () => {
    expect(() => Assert(false)).toThrow('does not hold');
  });
});
