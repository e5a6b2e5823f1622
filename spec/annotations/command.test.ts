// The rules that reach across files, on the committed index.
import { expect, test } from 'vitest';
import { loadIndexes } from '../clause-index.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { checkCommand } from './command.ts';
import { sampleFunction } from './testing.ts';

const [{ address, clauses }] = loadIndexes();
const LOOP = clauses.find(({ id }) => id === 'sec-runtime-semantics-whileloopevaluation');
const STATIC = clauses.find(({ id }) => id === 'sec-isanonymousfunctiondefinition');

function claim({ number, id }, name, tag, labels) {
  const source = sampleFunction(name, `tea:${number} ${tag}`.trim(), labels);
  return source.replace(/https:\S+/, `${address}#${id}`);
}

function run(files, ...args) {
  const lines = [];
  const code = checkCommand(args, scratchFolder(files), (line) => lines.push(line), ['ecma262']);
  return { code, output: lines.filter((line) => !line.startsWith('No function')).join('\n') };
}

test('every folder is held to the rules for labels and calls', () => {
  const source = claim(LOOP, 'loop', '', '1-2');
  const faults = /Nothing in the engine calls loop;.*\n.*Split 1-2/;
  expect(run({ 'runtime/vm/14-a.ts': source }, 'runtime').output).toMatch(faults);
});

test('a condition needs an if under its label, and a loop needs a loop', () => {
  const source = claim(LOOP, 'loop', '', '1 2 2.a-2.b 2.c 2.d 2.e 2.f');
  const undecided = (text) =>
    run({ 'runtime/14-a.ts': text }, 'runtime').output.match(/Step \S+ is a \w+/g);
  // Steps 2.c and 2.e leave the algorithm, which a call can do by throwing.
  const conditions = ['2.c', '2.e', '2.f'].map((label) => `Step ${label} is a condition`);
  expect(undecided(source)).toEqual(['Step 2 is a loop', 'Step 2.f is a condition']);
  expect(undecided(source.replaceAll('work();', 'if (a) work();'))).toEqual(['Step 2 is a loop']);
  expect(undecided(source.replaceAll('work();', 'while (a) work();'))).toEqual(conditions);
});

test('a caller outside the paths counts, and a test does not', () => {
  const files = { 'compiler/14-a.ts': claim(LOOP, 'loop', '@compiled') };
  const caller = `import { loop } from '../compiler/14-a.ts'; loop();`;
  expect(run({ ...files, 'runtime/a.ts': caller }, 'compiler').code).toBe(0);
  expect(run({ ...files, 'runtime/a.test.ts': caller }, 'compiler').code).toBe(1);
});

test('finds the other parts of an algorithm outside the paths', () => {
  const files = (labels) => ({
    'runtime/14-a.ts': `${claim(LOOP, 'begin', '', '1')}begin();`,
    'compiler/14-b.ts': `${claim(LOOP, 'goOn', '@continues', labels)}goOn();`,
  });
  for (const path of ['runtime', 'compiler']) {
    expect(run(files('2-2:Host'), path).code).toBe(0);
    const { output } = run(files('2-2.e:Host'), path);
    expect(output).toMatch(new RegExp(`^${path}/.* has no label for step 2.f of`));
    expect(output).toContain('Files checked: 1. Problems: 1.');
  }
});

test('a runtime algorithm that is only compiled is a problem, and static semantics are not', () => {
  const files = {
    'compiler/14-a.ts': claim(LOOP, 'emit', '@compiled'),
    'compiler/8-a.ts': claim(STATIC, 'isAnonymous', '@compiled'),
  };
  const { output } = run(files);
  expect(output.match(/^Write a function that takes the steps of \S+/gm)).toEqual([
    `Write a function that takes the steps of ${LOOP.number}`,
  ]);
  expect(output).toContain('that only @compiled functions claim: 1\n');
  expect(run(files, '--missing', LOOP.number).output).toContain(
    '(only @compiled functions claim it)',
  );

  const both = { ...files, 'runtime/14-a.ts': claim(LOOP, 'loop', '', '1-2') };
  expect(run(both).output).not.toContain('Write a function');
  expect(run(both, 'compiler').output).toContain('that only @compiled functions claim: 0\n');
});
