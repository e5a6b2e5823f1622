import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { clausesByAddress } from '../clause-index.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { checkFile } from './check.ts';
import { gatherClaims } from './claims.ts';
import { checkCommand } from './command.ts';
import { readAnnotations } from './read.ts';

const brewSteps = ['1', '2', '2.a', '2.b', '3', '4', '4.a'];
const clauses = clausesByAddress([
  {
    name: 'tea',
    address: 'https://example.com/',
    clauses: [
      { id: 'prose', number: '1.1' },
      {
        id: 'brew',
        number: '1.2',
        oldIds: ['steep'],
        algorithms: [{ steps: brewSteps, optionalSteps: ['3'] }],
      },
      { id: 'pour', number: '1.3', algorithms: [{ steps: ['1'] }, { steps: ['1', '2'] }] },
      { id: 'far', number: '2' },
    ],
  },
]);

/** A function with the given tags, in which `#` stands for the text's address, and labels. */
function annotated(tags, labels = '') {
  const header = tags.split('; ').map((tag) => ` * ${tag.replace('#', 'https://example.com/#')}`);
  const body = labels.split(' ').map((label) => (label ? `  // ${label}. Words.` : ''));
  return ['/**', ' * Purpose.', ...header, ' */', 'function f() {', ...body, '}', ''].join('\n');
}

/** The rules for what a label covers and stands over are left to check-labels.test.ts. */
function problems(source, path = '1-tea.ts') {
  const file = readAnnotations(path, source);
  return checkFile(file, clauses, gatherClaims(clauses, [file]))
    .map(({ message }) => message)
    .filter((message) => !/^Split |has no code under it/.test(message));
}

const brew = (labels) => annotated('@spec 1.2 #brew', labels);

test.each([
  ['every label', brew('1 2 2.a 2.b 3 4 4.a')],
  ['an optional step left out', brew('1 2 2.a 2.b 4 4.a')],
  ['a range, with the substeps of its end', brew('1-4')],
  ['ranges within a step', brew('1 2-2.a 2.b 4-4')],
  ['one of several algorithms', annotated('@spec 1.3 #pour [2]', '1 2')],
  ['a clause without steps', annotated('@spec 1.1 #prose')],
  ['labels of the first of two clauses', annotated('@spec 1.2 #brew; @spec 1.1 #prose', '1-4')],
  ['compiled, with some labels', annotated('@spec 1.2 #brew; @compiled', '2.a 4')],
  ['compiled, with a run per algorithm', annotated('@spec 1.3 #pour; @compiled', '1 2 1')],
  ['compiled, with a clause elsewhere', annotated('@spec 1.3 #pour; @spec 2 #far; @compiled')],
])('accepts %s', (_name, source) => {
  expect(problems(source)).toEqual([]);
});

test.each([
  ['Unknown clause https://example.com/#boil. 1.2 is #brew.', annotated('@spec 1.2 #boil')],
  ['is an old address of https://example.com/#brew', annotated('@spec 1.2 #steep', '1-4')],
  ['brew is numbered 1.2, not 1.4', annotated('@spec 1.4 #brew', '1-4')],
  ['belongs in a file named for 2', annotated('@spec 2 #far')],
  ['belongs in a file named for 2', annotated('@spec 1.1 #prose; @spec 2 #far')],
  ['no label for step 2.b of 1.2', brew('1 2 2.a 4 4.a')],
  ['no label for steps 2.a, 2.b of 1.2', brew('1 2 4 4.a')],
  ['There is no step 5', brew('1-4 5')],
  ['There is no step 9', brew('1-4 4-9')],
  ['There is no step 1', annotated('@spec 1.1 #prose', '1')],
  ['Step 2.a is out of order after 2.b', brew('1 2 2.b 2.a 4-4')],
  ['Step 1 is covered already by 1', brew('1 1 2-4')],
  ['Step 4.a is covered already by 1-4', brew('1-4 4.a')],
  ['The range 4-1 runs backwards', brew('1-4 4-1')],
  ['has 2 algorithms: name one', annotated('@spec 1.3 #pour')],
  ['has 2 algorithms: name one', annotated('@spec 1.3 #pour [3]')],
  ['has 2 algorithms: name one', annotated('@spec 1.3 #pour [1-2]')],
  ['has 2 algorithms: name those meant', annotated('@spec 1.3 #pour [2-1]; @compiled')],
  ['There is no step 3', annotated('@spec 1.3 #pour; @compiled', '3')],
  ['Step 1 is out of order after 4', annotated('@spec 1.2 #brew; @compiled', '4 1')],
  ['Step 1 is out of order', annotated('@spec 1.3 #pour; @compiled', '2 1 1')],
  ['(1.1) comes before f (1.2)', brew('1-4') + annotated('@spec 1.1 #prose')],
  ['has a label but no words', brew('1-4').replace(' Words.', '')],
  ['Say what f is for', brew('1-4').replace('Purpose.', '')],
  ['Say why this fast path is safe', brew('1-4').replace('{', '{\n// Fast path:')],
  ['must be on a line of its own', brew('1-4').replace('{', '{ // 1. Words.')],
  ['is outside any function with @spec', 'function f() {\n  // 1. Words.\n}'],
  ['Write `@spec NUMBER', annotated('@spec #brew')],
  ['@compiled needs a @spec line', annotated('@compiled')],
  ['@continues needs a @spec line', annotated('@continues')],
  ['Write `@spec NUMBER', annotated('@spec 1.1 #prose; @continues brewing')],
  ['@spec belongs in', annotated('@spec 1.1 #prose').replace('function f()', 'interface F')],
])('reports: %s', (message, source) => {
  expect(problems(source)).toEqual([expect.stringContaining(message)]);
});

test('a file is named for the clause or an ancestor, and not for a number that starts alike', () => {
  const accepts = (name) => problems(brew('1-4'), `1-tea/${name}`).length === 0;
  const names = ['1-tea.ts', '1.2-brew.ts', '1.2.1-part.ts', '1.21-other.ts', 'brew.ts'];
  expect(names.filter(accepts)).toEqual(['1-tea.ts', '1.2-brew.ts']);
});

describe('the command, on the committed index', () => {
  const includes = (number) => `/**
 * Searches an iterator.
 * @spec ${number} https://tc39.es/proposal-iterator-includes/#sec-iterator.prototype.includes
 * @compiled
 */
function includes() {}
includes();
`;

  function run(root, ...args) {
    const lines = [];
    const code = checkCommand(args, root, (line) => lines.push(line), ['iterator-includes']);
    return { code, output: lines.join('\n') };
  }

  test('fails on a wrong number, which --fix mends', () => {
    const root = scratchFolder({ 'runtime/1-includes.ts': includes('9.9') });
    const { code, output } = run(root);
    expect(code).toBe(1);
    expect(output).toContain('runtime/1-includes.ts:3: ');
    expect(run(root, '--fix').code).toBe(0);
    expect(readFileSync(join(root, 'runtime/1-includes.ts'), 'utf8')).toBe(includes('1'));
    expect(run(root).output).toMatch(/^Algorithms implemented: 1 of 2,\d{3} /);
  });

  test('fails when an algorithm of a complete text goes missing, unless paths are given', () => {
    const root = scratchFolder({ 'runtime/1-includes.ts': 'function includes() {}' });
    const { code, output } = run(root);
    expect(code).toBe(1);
    expect(output).toContain(
      'No function implements 1 https://tc39.es/proposal-iterator-includes/#',
    );
    expect(output).toContain('Problems: 1.');
    expect(run(root, 'runtime').code).toBe(0);
  });

  test('holds ECMA-262 to be complete by default', () => {
    const lines = [];
    const root = scratchFolder({ 'runtime/1-includes.ts': includes('1') });
    expect(checkCommand([], root, (line) => lines.push(line))).toBe(1);
    expect(lines.join('\n')).toMatch(/^No function implements \S+ \S+#sec-ordinaryget /m);
  });

  test('leaves out a single listed algorithm, but not the rest of its clause', () => {
    const root = scratchFolder({ 'runtime/1-includes.ts': includes('1') });
    const { output } = run(root, '--missing', 'sec-ifabruptcloseiterator');
    expect(output).toContain('#sec-ifabruptcloseiterator [2]');
    expect(output).not.toContain('[1]');
  });

  test('reports only under the paths given, which must exist', () => {
    const root = scratchFolder({
      'runtime/1-includes.ts': includes('1'),
      'compiler/1-includes.ts': includes('2'),
    });
    expect(run(root, 'runtime').code).toBe(0);
    expect(run(root, 'compiler').code).toBe(1);
    expect(() => run(root, 'runtme')).toThrow('There is no file or folder');
  });

  test('--missing lists what is left, without the notation chapter', () => {
    const root = scratchFolder({ 'runtime/1-includes.ts': includes('1') });
    const missing = (section) => run(root, '--missing', section).output;
    expect(missing('iterator-includes')).toBe('Algorithms implemented: 1 of 1 (100.00%)');
    expect(missing('sec-ordinaryget')).toContain('https://tc39.es/ecma262/#sec-ordinaryget ');
    expect(missing('5')).toBe('Algorithms implemented: 0 of 0');
    expect(() => missing('99')).toThrow('There is no section 99');
  });
});
