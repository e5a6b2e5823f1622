import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { projectRoot } from '../project.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { checkEarlyErrors, problemsOfClauseTable, problemsOfMarks } from './check.ts';
import { extractRules } from './extract.ts';
import { markedRules, readMarks } from './marks.ts';
import { formatRuleIndex, loadRules } from './rule-index.ts';

const rules = [1, 2].map((rule) => ({
  id: 'sec-a',
  number: '1.2',
  rule,
  productions: ['A : b'],
  hash: '0',
}));

function check(root) {
  const lines = [];
  return { problems: checkEarlyErrors(root, (line) => lines.push(line)), lines };
}

describe('marks', () => {
  test('are whole strings, and comments that give a reason', () => {
    const text = [
      "// '1.2 rule 7' is only mentioned.",
      "fail(p, 'see 1.2 rule 8', a ? '1.2 rule 1' : 'B.1 rule 2');",
      '  // No error names 1.2 rule 3 or 1.2 rule 4: see 1.2 rule 9.',
      '// No error names 1.2 rule 5',
    ].join('\n');
    expect(
      readMarks('a.ts', text).map(({ name, line, isComment }) => [name, line, isComment]),
    ).toEqual([
      ['1.2 rule 1', 2, false],
      ['B.1 rule 2', 2, false],
      ['1.2 rule 3', 3, true],
      ['1.2 rule 4', 3, true],
    ]);
  });

  test('are listed for each rule', () => {
    expect(markedRules(readMarks('a.ts', "\nf('1.2 rule 2')"), rules)).toMatchObject([
      { rule: 1, marks: [] },
      { rule: 2, marks: [{ file: 'a.ts', line: 2 }] },
    ]);
  });

  test.each([
    ["f('1.2 rule 1', '1.2 rule 2')", []],
    [
      "f('1.2 rule 1')",
      ['No check is marked with 1.2 rule 2 https://tc39.es/ecma262/#sec-a  A : b'],
    ],
    [
      "f('1.2 rule 1', '1.2 rule 2', '1.2 rule 3')",
      ['a.ts:1: There is no early error 1.2 rule 3.'],
    ],
    [
      "f('1.2 rule 1', '1.2 rule 2')\n// No error names 1.2 rule 2: why",
      ['a.ts:2: An error does name 1.2 rule 2.'],
    ],
  ])('%j has the problems %j', (text, problems) => {
    expect(problemsOfMarks(readMarks('a.ts', text), rules)).toEqual(problems);
  });
});

describe('the check', () => {
  const total = loadRules().length;

  test('passes on the project', () => {
    const { problems, lines } = check(projectRoot);
    expect([problems, lines[0]]).toEqual([0, `Early error rules marked: ${total} of ${total}`]);
  });

  test('counts no mark in a test', () => {
    const { problems, lines } = check(
      scratchFolder({
        'compiler/parser/a.ts': "f('14.2.1 rule 1')",
        'compiler/parser/a.test.ts': "f('14.2.1 rule 2')",
      }),
    );
    expect([problems, lines.at(-2)]).toEqual([
      total - 1,
      `Early error rules marked: 1 of ${total}`,
    ]);
  });

  test('notices a clause that has moved', () => {
    expect(problemsOfClauseTable({ '1.2': 'sec-a' }, rules)).toEqual([]);
    expect(problemsOfClauseTable({ '1.1': 'sec-a' }, rules)).toEqual([
      'compiler/early-errors.ts: The id of 1.2 is sec-a.',
      'compiler/early-errors.ts: 1.1 is not an Early Errors clause.',
    ]);
  });
});

describe('the index', () => {
  const clauses = [{ id: 'sec-a', number: '1.2', title: 'Static Semantics: Early Errors' }];
  const grammar = (name) =>
    `<emu-grammar><emu-production name="${name}"><emu-geq>:</emu-geq><emu-rhs><emu-t>x</emu-t></emu-rhs></emu-production></emu-grammar>`;
  const extract = (content) =>
    extractRules(`<emu-clause id="sec-a">${content}</emu-clause>`, clauses);
  const hashOf = (item) => extract(`${grammar('A')}<ul><li>${item}</li></ul>`)[0].hash;

  test('numbers rules through the clause, without inner lists or notes', () => {
    const found = extract(`
      ${grammar('A')}<ul><li>One, unless:<ul><li>this</li></ul></li><li>Two.</li></ul>
      <emu-note><ul><li>An aside.</li></ul></emu-note>
      ${grammar('B')}<ul><li>Three.</li></ul>`);
    expect(found.map(({ rule, productions }) => [rule, ...productions])).toEqual([
      [1, 'A : x'],
      [2, 'A : x'],
      [3, 'B : x'],
    ]);
  });

  test("hashes all of a rule's wording, but not its spacing", () => {
    const withSteps = (step) => `If:<emu-alg><ol><li>${step}</li></ol></emu-alg>`;
    expect(hashOf('a b')).toBe(hashOf(' a\n b'));
    expect(hashOf('If:<ul><li>a</li></ul>')).not.toBe(hashOf('If:<ul><li>b</li></ul>'));
    expect(hashOf(withSteps('a'))).not.toBe(hashOf(withSteps('b')));
  });

  test('refuses a clause that it cannot read', () => {
    expect(() => extract('<p>Words.</p>')).toThrow('No rule was found in 1.2');
    expect(() => extract('<ul><li>One.</li></ul>')).toThrow('no production');
  });

  test('is read back, unless it is of another format', () => {
    const text = formatRuleIndex(rules);
    const folder = scratchFolder({
      'now.json': text,
      'later.json': text.replace('"format": 1', '"format": 2'),
    });
    expect(loadRules(join(folder, 'now.json'))).toEqual(rules);
    expect(() => loadRules(join(folder, 'later.json'))).toThrow('another format');
    expect(() => loadRules(join(folder, 'none.json'))).toThrow('spec:index');
  });
});
