// Other people's libraries, as their packages ship them, must give the same output as on Node.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PROJECT_ROOT } from '../packaging/bundle.ts';
import { TestCommand } from '../packaging/test-command.ts';

let command;
beforeAll(async () => void (command = await TestCommand.build()));
afterAll(() => command.remove());

const pathOf = (file) => join(PROJECT_ROOT, 'node_modules', file);
const read = (file) => readFileSync(pathOf(file), 'utf8');

/** Loads a library and calls `use(input)` in both engines. `use` travels as its source text. */
function expectSameAsNode(library, input, use) {
  const driver = `JSON.stringify((${use})(${JSON.stringify(input)}), undefined, 1)`;
  const expected = runInNewContext(`${read(library)}\n;${driver}`);
  command.write({ 'driver.js': `console.log(${driver})` });
  const { status, stdout, stderr } = command.run([pathOf(library), 'driver.js']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(expected.length).toBeGreaterThan(20_000);
  // Only the first difference is shown, as a diff of megabytes would take minutes.
  const [lines, expectedLines] = [stdout.trimEnd().split('\n'), expected.split('\n')];
  const index = expectedLines.findIndex((line, i) => line !== lines[i]);
  expect(lines[index], `line ${index + 1}`).toBe(expectedLines[index]);
  expect(lines.length).toBe(expectedLines.length);
}

test('acorn parses itself, and reports errors', () => {
  expectSameAsNode('acorn/dist/acorn.js', read('acorn/dist/acorn.mjs'), (text) => {
    const options = { ecmaVersion: 'latest', sourceType: 'module', locations: true };
    const errors = ['let a, a', '/(?<n>.)\\k<m>/u', '`${', 'class A { #a; #a }'].map((code) => {
      try {
        return globalThis.acorn.parse(code, options);
      } catch (error) {
        return [String(error), error.pos];
      }
    });
    return [globalThis.acorn.parse(text, options), errors];
  });
});

test('lodash analyses a text', () => {
  expectSameAsNode('lodash/lodash.js', read('acorn/CHANGELOG.md'), (text) => {
    const { _ } = globalThis;
    const words = _.words(text);
    const counts = _.countBy(words, _.toLower);
    const rows = _.map(counts, (count, word) => ({ word, count, tags: { size: word.length } }));
    const cyclic = { rows, when: new Date(0), set: new Set(words), bytes: new Uint8Array([1, 2]) };
    cyclic.self = cyclic;
    const copy = _.cloneDeep(cyclic);
    const list = _.template('<% _.each(rows, function (row) { %><li><%- row.word %></li><% }) %>');
    return {
      ranked: _.orderBy(rows, ['count', 'word'], ['desc', 'asc']),
      grouped: _.mapValues(_.groupBy(rows, 'tags.size'), (group) => _.meanBy(group, 'count')),
      lazy: _(words).map(_.upperFirst).filter('5').uniq().take(200).chunk(7).value(),
      cases: text.split('\n').map((line) => [_.camelCase(line), _.truncate(_.escape(line))]),
      copied: [_.isEqual(copy, cyclic), copy.self === copy, copy.rows === rows],
      merged: _.merge({}, _.keyBy(rows.slice(0, 50), 'word'), _.set({}, 'a[2].b', 1)),
      sets: [_.xor(words.slice(0, 300), words.slice(200, 500)), _.zip(..._.chunk(words, 900))],
      functions: _.flow(_.curry(_.clamp)(_, 0, 50), _.memoize(_.range), _.sum)(70),
      deburred: _.kebabCase('Déjà vu à Łódź 😀'),
      html: list({ rows }),
    };
  });
});

test('marked renders documents', () => {
  const files = [
    'marked/README.md',
    'marked/man/marked.1.md',
    'acorn/README.md',
    'acorn/CHANGELOG.md',
    'picomatch/README.md',
    'quickjs-emscripten/README.md',
  ];
  expectSameAsNode('marked/lib/marked.umd.js', files.map(read), (texts) =>
    texts.map((text) => globalThis.marked.parse(text).split('\n')),
  );
});

test('TypeScript transpiles a part of this engine', () => {
  const files = [
    'runtime/host/console/inspect.ts',
    'runtime/host/console/views.ts',
    'runtime/bench/main.ts',
  ];
  const texts = files.map((file) => readFileSync(join(PROJECT_ROOT, file), 'utf8'));
  const features = `enum Suit { Hearts = 1, Spades = Hearts << 1 }
    namespace Cards { export const all = [Suit.Hearts]; }
    @sealed export class Deck<T> { #top?: T; constructor(readonly size = 52) {}
      async *deal() { using hand = open(); for await (const card of hand) yield card?.suit ?? 0; } }
    let broken: = 1;`;
  expectSameAsNode('typescript/lib/typescript.js', [...texts, features], (sources) =>
    sources.map((source) => {
      const compilerOptions = { target: 'es2015', module: 'commonjs', sourceMap: true };
      const result = globalThis.ts.transpileModule(source, {
        compilerOptions,
        reportDiagnostics: true,
      });
      const diagnostics = result.diagnostics.map(({ start, messageText }) => [start, messageText]);
      return [result.outputText.split('\n'), result.sourceMapText, diagnostics];
    }),
  );
});
