// The entry points as they are published: bundled, and imported by the package's name.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bundleLibrary, PROJECT_ROOT } from '../packaging/bundle.ts';
import { entryPoints } from '../packaging/entry-points.ts';
import exportedNames from './exported-names.json' with { type: 'json' };

const read = (path) => readFileSync(join(PROJECT_ROOT, path), 'utf8');

let folder;
beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'gloss262-entries-'));
  cpSync(join(PROJECT_ROOT, 'package.json'), join(folder, 'package.json'));
  await bundleLibrary(join(folder, 'dist'));
});
afterAll(() => rmSync(folder, { recursive: true }));

/** A name may be added to exported-names.json, but taking one away breaks users. */
test('each entry exports the values and types that it has promised', () => {
  const entries = entryPoints();
  const paths = entries.map(({ source }) => join(PROJECT_ROOT, source));
  const program = ts.createProgram(paths, {
    noLib: true,
    types: [],
    module: ts.ModuleKind.Preserve,
  });
  const checker = program.getTypeChecker();
  const found = entries.map(({ specifier }, index) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(paths[index]));
    return [
      specifier,
      checker
        .getExportsOfModule(module)
        .map(({ name }) => name)
        .sort(),
    ];
  });
  expect(Object.fromEntries(found)).toEqual(exportedNames);
});

test("the engine's module exports none of its own bindings, which would slow it", () => {
  const engine = readFileSync(join(folder, 'dist/engine.js'), 'utf8');
  const statements = engine.match(/^(?:export|import) .*/gm);
  expect(statements).toEqual([expect.stringMatching(/^export \{(?: \w+ as \w+_entry,?)+ \};$/)]);
});

const manualExamples = [...read('docs/tools.md').matchAll(/^```js\n(.*?)^```/gms)];
test.each([
  ...['built-in.js', 'exotic-object.js'].map((name) => [name, read(`docs/examples/${name}`)]),
  ...manualExamples.map(([, code], index) => [`example ${index + 1} of tools.md`, code]),
])('%s prints what its comments say', (_, code) => {
  const expected = [...code.matchAll(/console\.log\(.*\); \/\/ (.*\n)/g)].map(([, line]) => line);
  expect(expected).not.toEqual([]);
  const path = join(folder, 'example.js');
  writeFileSync(path, code);
  const env = { ...process.env, FORCE_COLOR: '0' };
  expect(execFileSync(process.execPath, [path], { encoding: 'utf8', env })).toBe(expected.join(''));
});
