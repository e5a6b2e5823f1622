import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { nodesOf, useTracedBuild } from '../../spec/probes/testing.ts';
import { parseOptions } from '../cli/options.ts';
import { Repl } from '../cli/repl/repl.ts';

const build = useTracedBuild();
const explain = (code, options) => build.library.explain(code, options);

/** The lines of the tree, without their branches and clause numbers. */
function linesOf(code, options) {
  const [tree] = build.library.formatExplanation(explain(code, options)).split('\n\n');
  return tree.split('\n').map((line) => line.replace(/^[│├└ ]+| {2}§.*$/g, ''));
}

describe('an overview', () => {
  test('spends one line on routine work', () => {
    expect(linesOf('var x; console.log(x)')).toEqual([
      'create x in global as undefined',
      'var x;',
      'console.log(x) → undefined where x is undefined in global',
    ]);
    expect(linesOf('[1, 2]')).toEqual(['[1, 2] → array#1 [1, 2]']);
  });

  test.each([
    ['(function f(a) {}).call(7, 8)', 'call f(8) with this = 7 → undefined'],
    ['((a) => {}).call(7, 8)', 'call function#1(8) → undefined'],
    ['new function F() {}', 'construct F() → F#1 {}'],
    ['{ let a; () => a }', '() => a → function#1 where its outer scope is env#1'],
    ['with ({ a: 1 }) a', 'a where a is 1 in env#1'],
    ['class A { #p } new A', 'define the field #p of A#1'],
    ['["7", "7"].map(parseInt)', 'parseInt("7", 1) → NaN'],
    ['"a" + 1', 'ToString(1) → "1"'],
    ['if ("0");', 'ToBoolean("0") → true'],
    ['l: try { throw 1 } finally { break l }', '‹break l› overrides ‹throw 1›'],
    ['l: try { throw 1 } catch { throw 2 } finally { break l }', '‹break l› overrides ‹throw 2›'],
    ['queueMicrotask(() => {})', 'job#1, queued by ‹queueMicrotask(() => {})› on line 1'],
    ['Promise.resolve().then().then()', 'job#2, queued by job#1, as promise#2 was fulfilled'],
    ['(async () => { await 0 })().then()', 'job#2, queued by job#1, as promise#2 was fulfilled'],
    ['(async () => Promise.resolve())()', expect.stringMatching(/is to follow promise#/)],
  ])('of %s has the line %s', (code, line) => {
    expect(linesOf(code)).toContainEqual(line);
  });

  test.each(['try { 1 } finally { throw 2 }', 'try { throw 1 } finally { 2 }'])(
    'finds no override in %s',
    (code) => {
      expect(linesOf(code).join()).not.toContain('overrides');
    },
  );

  test.each([
    'var { a = 1 } = { a: V }',
    'var { a: {} = 1 } = { a: V }',
    'var [a = 1] = [V]',
    'var [{} = 1] = [V]',
    '({ a = 1 } = { a: V })',
    '({ a: b = 1 } = { a: V })',
    '[a = 1] = [V]',
    '((a = 1) => {})(V)',
  ])('says when the default applies in %s', (code) => {
    const applies = (value) => /default applies/.test(linesOf(code.replace('V', value)).join());
    expect([applies('undefined'), applies('0')]).toEqual([true, false]);
  });
});

test.each([
  ['new Set([1, 2])', 'Set#1 { 1, 2 }'],
  ['new Set("abcdef")', 'Set#1 { "a", "b", "c", "d", … }'],
  ['new Map().set(1, {})', 'Map#1 { 1 => object#1 {} }'],
  ['(function* () {})()', 'generator#1 { suspended-start }'],
  ['(async function* () {})()', 'AsyncGenerator#1 { suspended-start }'],
  ['Promise.resolve(1)', 'promise#1 { fulfilled 1 }'],
  ['new Date(0)', 'Date#1 { 1970-01-01T00:00:00.000Z }'],
  ['RegExp("a", "g")', 'RegExp#1 /a/g'],
  ['Uint8Array.of(1, 2)', 'Uint8Array#1 [1, 2]'],
  ['Object(1)', 'Number#1 { 1 }'],
])('%s is shown as %s', (code, text) => {
  expect(explain(code).trace[0].result).toBe(text);
});

test('a value can be shown while it is still being made', () => {
  const code =
    'new Set([1]), new Map([[1, 2]]), new Date(0), /a/, new Int8Array(1), (function* () {})(), 1';
  const { outcome, cut } = explain(code, { depth: Infinity, maxEntries: Infinity });
  expect([outcome, cut]).toEqual([{ type: 'completed', text: '1' }, undefined]);
});

describe('one line', () => {
  const code = 'function f(a) {\n  return -a;\n}\nf(1);\nf(2);\n';

  test('is shown each time that it runs, under the calls that lead to it', () => {
    expect(linesOf(code, { line: 2 }).filter((line) => !line.startsWith('return'))).toEqual([
      'call f(1) with this = undefined → -1',
      '-a → -1 where a is 1 in env#1',
      'call f(2) with this = undefined → -2',
      '-a → -2 where a is 2 in env#2',
    ]);
  });

  test('comes with all that it calls, at any depth', () => {
    const { trace } = explain(code, { line: 5, depth: 1 });
    expect(trace.map(({ excerpt }) => excerpt)).toEqual(['f(2)']);
    expect(nodesOf(trace).map(({ excerpt }) => excerpt)).toContain('-a');
  });

  test('goes on after an await', () => {
    const lines = linesOf('(async () => {\n-(await 1);\n-2;\n})()', { line: 2 });
    expect(lines).toContain('back in -(await 1) → -1');
    expect(lines.join()).not.toContain('-2');
  });

  test.each([
    [0, "The option 'line' must be a whole number"],
    [6, 'There is no line 6: the code ends on line 5'],
  ])('%d is refused', (line, message) => {
    expect(() => explain(code, { line })).toThrow(message);
  });

  test.each([
    ['2', 0, /^-2 → -2/],
    ['3', 0, /nothing to show for line 3/],
    ['9', 2, /There is no line 9/],
    ['x', 2, /--line needs/],
  ])('--line %s exits with %d', (line, exitCode, pattern) => {
    const { status, stdout, stderr } = build.command.run(
      ['explain', '--line', line, '-'],
      '-1;\n-2;\n// 3',
    );
    expect([status, stdout + stderr]).toEqual([exitCode, expect.stringMatching(pattern)]);
  });
});

describe('--spec', () => {
  const run = (folder, ...args) =>
    build.command.run(['explain', '--spec', ...args], '', {
      GLOSS262_SOURCES: join(build.command.folder, folder),
    });

  test('quotes the sentence of the step, from the algorithm that it is in', () => {
    const algorithm = (word) =>
      `<emu-alg>\n${`  1. ${word} _x_ &lt; *1*.\n    1. Inner.\n`.repeat(2)}  1. ${word} third.\n</emu-alg>`;
    build.command.write({
      'texts/ecma262/spec.html': `<emu-clause id="sec-try-statement-runtime-semantics-evaluation">
        ${algorithm('One')}<emu-note>${algorithm('Aside')}</emu-note>${algorithm('Two')}</emu-clause>`,
    });
    const { stdout } = run('texts', '--depth', '1', '-e', 'try {} finally {}');
    expect(stdout.match(/“.*”/g)).toEqual([
      '“Two x < 1.”',
      '“Two x < 1.”',
      '“Two third.”',
      '“(This copy of ecma262 has no such step.)”',
    ]);
  });

  test('says where it looked for the text', () => {
    const { status, stdout, stderr } = run('nowhere', '-e', '1');
    expect([status, stdout, stderr]).toEqual([
      2,
      '',
      expect.stringMatching(/nowhere.*GLOSS262_SOURCES/),
    ]);
  });
});

test('the REPL explains code, which may go on at the next line', () => {
  const keyboard = new PassThrough();
  const printed = [];
  const print = (text) => printed.push(text);
  const terminal = {
    keyboard,
    screen: new PassThrough(),
    colors: false,
    print,
    printError: print,
    block: (steps) => steps(),
    poll: () => Buffer.from(''),
  };
  new Repl(parseOptions([]), terminal, undefined, build.command.launcher).start();
  for (const line of ['.explain -"1" *', '2', '.explain', '.explain )', '6 * 7'])
    keyboard.emit('data', Buffer.from(`${line}\r`));
  expect(printed.slice(1)).toEqual([
    expect.stringMatching(/ToNumber\("1"\) → 1[^]*Result: -2$/),
    expect.stringMatching(/needs code/),
    expect.stringMatching(/^Uncaught SyntaxError/),
    '42',
  ]);
});
