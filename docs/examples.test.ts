// Runs the manual's examples: every fenced `js` or `ts` block that imports from the package. A
// trailing comment on a one-line expression statement is an assertion: `1 + 1; // 2`, or
// `f(); // throws TypeError: part of the message`. After `console.log(…)` it is the printed text.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import MarkdownIt from 'markdown-it';
import ts from 'typescript';
import { afterAll, describe, expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const PAGES = [
  'README.md',
  'docs/embedding.md',
  'docs/limits.md',
  'docs/temporal.md',
  'docs/tools.md',
];
const PACKAGE_IMPORT = /from 'gloss262(?:\/([\w-]+))?'/g;

mkdirSync(join(ROOT, '.cache'), { recursive: true });
const folder = mkdtempSync(join(ROOT, '.cache', 'examples-'));
afterAll(() => rmSync(folder, { recursive: true }));

function examplesOf(page) {
  return new MarkdownIt()
    .parse(readFileSync(join(ROOT, page), 'utf8'), {})
    .filter(({ type, info }) => type === 'fence' && ['js', 'ts'].includes(info))
    .filter(({ content }) => content.search(PACKAGE_IMPORT) >= 0)
    .map(({ content, map }) => ({ code: content, line: map[0] + 1 }));
}

function claimsOf(code) {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const claims = [];
  (function visit(node) {
    if (ts.isExpressionStatement(node) && !node.getText().includes('\n')) {
      const comment = /^ *\/\/ (.*)/.exec(code.slice(node.end))?.[1];
      if (comment !== undefined) claims.push({ node, comment });
    }
    ts.forEachChild(node, visit);
  })(file);
  return claims;
}

function assertionFor(expression, comment) {
  const thrown = /^throws (\w+)(?:: (.*))?$/.exec(comment);
  if (thrown === null && expression.startsWith('console.log(')) {
    return `$expect(${expression.replace('console.log', '$format')}).toBe(${JSON.stringify(comment)});`;
  }
  if (thrown === null) return `$expect(${expression}).toEqual(${comment});`;
  const [, name, message = ''] = thrown;
  return `let $error;
    try { ${expression}; } catch (caught) { $error = caught; }
    $expect([$error?.name, $error?.constructor.name]).toContain('${name}');
    $expect($error.message).toContain(${JSON.stringify(message)});`;
}

async function runExample(code, name) {
  const claims = claimsOf(code);
  let text = code;
  for (const [index, { node, comment }] of [...claims.entries()].reverse()) {
    const assertion = assertionFor(node.expression.getText(), comment);
    const block = `{ ${assertion} $reached.add(${index}); }`;
    text = text.slice(0, node.getStart()) + block + text.slice(node.end);
  }
  text = text.replace(
    PACKAGE_IMPORT,
    (_, entry = 'index') => `from '../../runtime/api/${entry}.ts'`,
  );
  const path = join(folder, `${name}.ts`);
  const prelude = `import { format as $format } from 'node:util';
    import { expect as $expect } from 'vitest';
    export const $reached = new Set();`;
  writeFileSync(path, `${prelude}\n${text}`);
  const { $reached } = await import(path);
  expect($reached.size, 'assertions reached').toBe(claims.length);
}

describe.each(PAGES)('%s', (page) => {
  test('has examples', () => expect(examplesOf(page)).not.toEqual([]));

  test.each(examplesOf(page))('the example at line $line', ({ code, line }) =>
    runExample(code, `${page.replace(/\W/g, '-')}-${line}`),
  );
});

test.each([
  ['wrong-value', '1 + 1; // 3'],
  ['wrong-output', 'console.log(1); // 2'],
  ['no-throw', '1; // throws Error'],
  ['wrong-error', 'null.x; // throws RangeError'],
  ['unreached', 'if (false) {\n  1; // 1\n}'],
])('a false example fails: %s', (name, code) => expect(runExample(code, name)).rejects.toThrow());
