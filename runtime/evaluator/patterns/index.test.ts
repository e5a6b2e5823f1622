import { describe, expect, test } from 'vitest';
import { agent, AgentRecord } from '../../../abstract-ops/index.ts';
import { ParsePattern, PatternError } from '../../../compiler/regexp/index.ts';
import { bytecodeRunner } from '../../vm/index.ts';
import { compilePatternLiterally } from './index.ts';

/** Undefined for a pattern that is not valid. The two methods give the start and end of each capture. */
function compile(source, flags, compilePattern = compilePatternLiterally) {
  const has = (flag) => flags.includes(flag);
  const pattern = ParsePattern(source, has('u'), has('v'));
  if (pattern instanceof PatternError) return undefined;
  const { capturingGroupsCount } = pattern;
  const code = compilePattern(pattern, {
    ignoreCase: has('i'),
    multiline: has('m'),
    dotAll: has('s'),
    unicode: has('u'),
    unicodeSets: has('v'),
    capturingGroupsCount,
  });
  const listed = (captures) => captures && [...captures.subarray(0, 2 * capturingGroupsCount + 2)];
  return {
    matchAt: (string, index) => listed(code.matchAt(string, index)),
    findFrom: (string, index) => listed(code.findFrom(string, index)),
  };
}

/** The text of the first match, then of each group. */
function search(source, flags, string) {
  const indices = compile(source, flags).findFrom(string, 0);
  if (indices === null) return null;
  const starts = indices.filter((_, place) => place % 2 === 0);
  return starts.map((start, group) =>
    start < 0 ? undefined : string.slice(start, indices[2 * group + 1]),
  );
}

/** Does some work in a new agent that may spend only so much, and gives what it spent. */
function within({ steps = 2 ** 29, bytes = 2 ** 29 }, work) {
  const saved = { ...agent };
  const refuse = (what) => () => {
    throw new Error(`Out of ${what}`);
  };
  const meter = { paySteps: refuse('steps'), payBytes: refuse('bytes'), checkClock() {} };
  Object.assign(agent, { record: new AgentRecord(), stepsLeft: steps, bytesLeft: bytes, meter });
  try {
    work();
    return { steps: steps - agent.stepsLeft, bytes: bytes - agent.bytesLeft };
  } finally {
    Object.assign(agent, saved);
  }
}

test.each([
  ['a|ab', '', 'abc', ['a']],
  ['a[a-z]{2,4}', '', 'abcdefghi', ['abcde']],
  ['a[a-z]{2,4}?', '', 'abcdefghi', ['abc']],
  ['(z)((a+)?(b+)?(c))*', '', 'zaacbbbcac', ['zaacbbbcac', 'z', 'ac', 'a', undefined, 'c']],
  ['(a*)*', '', 'b', ['', undefined]],
  ['(?=(a+))a*b\\1', '', 'baaabac', ['aba', 'a']],
  ['(?!(a))\\1b', '', 'b', ['b', undefined]],
  ['(?<=(\\d+)(\\d+))$', '', '1053', ['', '1', '053']],
  ['(?<=\\1(a))b', '', 'abaab', ['b', 'a']],
  ['(?:(?<x>a)|(?<x>b))\\k<x>', '', 'abb', ['bb', undefined, 'b']],
  ['(?i:a)(?-i:b)(?s-:.)', 'i', 'AB\nAb\n', ['Ab\n']],
  ['\\w\\b', 'ui', '\u017f', ['\u017f']],
  ['\\w', 'i', '\u017f', null],
  ['[^k]', 'ui', '\u212a', null],
  ['\\P{Lu}', 'ui', 'A', ['A']],
  ['\\P{Lu}', 'vi', 'aA1', ['1']],
  ['\\p{scx=Grek}\\p{Alpha}\\p{digit}', 'u', 'aσb1', ['σb1']],
  ['[\\q{ab|abc|}a]', 'v', 'abc', ['abc']],
  ['[\\q{AB|c}--\\q{ab}]', 'vi', 'abC', ['C']],
  ['\\p{RGI_Emoji}', 'v', 'a👍🏽', ['👍🏽']],
  ['(.)\\1', 'u', '\ud83d😀', null],
  ['\\c[\\c1][\\c]+[\\d-z]+(?=a)*', '', '\\c\x11c\\1-zy', ['\\c\x11c\\1-z']],
])('/%s/%s on %j', (source, flags, string, expected) => {
  expect(search(source, flags, string)).toEqual(expected);
});

test('indices count code units, at every place in a string with surrogate pairs', () => {
  const characters = [...'😀a😀😀bc'.repeat(16)];
  const string = characters.join('');
  const code = compile('(.)', 'u');
  let start = 0;
  for (const character of characters) {
    const end = start + character.length;
    for (let index = start; index < end; index++) {
      expect(code.matchAt(string, index)).toEqual([start, end, start, end]);
    }
    start = end;
  }
  expect(compile('$', 'u').matchAt(string, start)).toEqual([start, start]);
});

describe("the host's stack is no limit", () => {
  const string = 'ab'.repeat(25_000);

  test.each([
    '^\\p{L}+$',
    '^(?:(a)|b)*$',
    '^.*?$',
    '^(?:(?=a).|(?<!b)b)*$',
    '^.{50000}',
    '^.*(?<=^.*)',
  ])('to the input of /%s/', (source) =>
    expect(search(source, 'u', string)[0]).toHaveLength(string.length),
  );

  test('to backtracking through the whole input', () => {
    expect(compile('.*c', '').matchAt(string, 0)).toBeNull();
  });

  const many = (make) => Array.from({ length: 10_000 }, (_, number) => make(number));
  const ideographs = many((number) => String.fromCharCode(0x4e00 + 2 * number)).join('');

  test.each([
    ['alternatives', many((number) => `w${number};`).join('|'), '', 'w9999;'],
    ['terms', 'a?'.repeat(10_000), '', 'aa'],
    ['terms in a lookbehind', `.*(?<=${ideographs})`, '', ideographs],
    ['items of a class', `[${ideographs}]+`, '', ideographs],
    ['operands', `[${ideographs}][\\w${'--a'.repeat(10_000)}]`, 'v', '\u4e00b'],
    ['strings', `[\\q{${many((number) => `w${number}`).join('|')}}]`, 'v', 'w9999'],
    ['characters of a string', `[\\q{${ideographs}}]`, 'v', ideographs],
    ['nested groups', `${'(b|'.repeat(500)}a${'){1}'.repeat(500)}`, '', 'a'],
    ['nested classes', `${'[b'.repeat(500)}a${']'.repeat(500)}`, 'v', 'a'],
  ])('to the number of %s', (_, source, flags, whole) => {
    expect(search(source, flags, whole)[0]).toBe(whole);
  });
});

describe('limits', () => {
  test('a catastrophic pattern runs out of steps, and can be used again', () => {
    const code = compile('(a*)*b', '');
    expect(() => within({ steps: 100_000 }, () => code.matchAt('a'.repeat(60), 0))).toThrow(
      'Out of steps',
    );
    expect(code.matchAt('ab', 0)).toEqual([0, 2, 0, 1]);
  });

  test('an endless loop that makes no choices runs out of steps', () => {
    const code = compile('(?:){9007199254740991}', '');
    expect(() => within({ steps: 100_000 }, () => code.matchAt('', 0))).toThrow('Out of steps');
  });

  test('open choices are charged in bytes, and those given up are not', () => {
    const string = 'a'.repeat(20_000);
    const [loop, misses] = [compile('a*', ''), compile('a{0,3}b', '')];
    expect(() => within({ bytes: 1e6 }, () => loop.matchAt(string, 0))).toThrow('Out of bytes');
    expect(within({}, () => misses.findFrom(string, 0)).bytes).toBe(0);
  });

  test('a global match is linear, even with other strings matched in between', () => {
    const [outer, inner] = [compile('😀', 'u'), compile('.', 'u')];
    const stepsFor = (count) =>
      within({}, () => {
        const string = 'a😀'.repeat(count);
        for (let index = 0; index < string.length; index = outer.findFrom(string, index)[1]) {
          for (const other of 'abcdef') inner.matchAt(other, 0);
        }
      }).steps;
    expect(stepsFor(1000)).toBeLessThan(2.1 * stepsFor(500));
  });
});

describe('against the bytecode matcher', () => {
  const rounds = Number(process.env.REGEXP_SEEDS ?? 800);
  const words = (text) => text.trim().split(/\s+/);

  let state = 262;
  function pick(choices) {
    state = (state * 48271) % 2147483647;
    return choices[state % choices.length];
  }
  const several = (counts, make) => Array.from({ length: pick(counts) }, make);

  const ESCAPES = words(String.raw`\d \D \s \S \w \W \n \x41 \ud83d`);
  const PROPERTIES = words(String.raw`\p{Ll} \P{Lu} \p{sc=Grek} \P{ASCII} \p{Upper}`);
  const LETTERS = [...'aaabbAkſßσ😀'];
  const OPENINGS = words('( ( (?: (?<n> (?i: (?-i: (?ms-i: (?= (?! (?<= (?<!');
  const QUANTIFIERS = [
    ...words('* + ? *? +? ?? {0} {2} {1,} {0,2} {1,2}?'),
    ...new Array(12).fill(''),
  ];
  const INPUT = [...'aaaabbbABkK\u212asſßẞςΣ1 -\n\\😀', '\ud83d', '\ude00'];

  function simpleItem(flags) {
    return pick(pick([LETTERS, LETTERS, ESCAPES, /[uv]/.test(flags) ? PROPERTIES : LETTERS]));
  }

  function characterClass(flags, depth) {
    const opening = pick(['[', '[', '[^']);
    if (!flags.includes('v')) {
      const odd = flags.includes('u')
        ? words('a-k A-Z \\b \\-')
        : words('a-k A-Z \\b \\d-a \\c1 \\c*');
      return `${opening}${several([0, 1, 2, 3], () => pick([simpleItem(flags), pick(odd)])).join('')}]`;
    }
    const strings = () =>
      `\\q{${several([1, 2, 3], () => pick(['', 'a', 'ab', 'AB', 'aab', 'ſk', '\\b'])).join('|')}}`;
    const nested = () => (depth > 0 ? characterClass(flags, depth - 1) : '[A-k]');
    const operand = () => pick([() => simpleItem(flags), strings, nested])();
    return `${opening}${several([0, 1, 2, 2, 3], operand).join(pick(['', '', '&&', '--']))}]`;
  }

  function term(flags, depth) {
    const kind = pick(
      words('item item item dot class class assertion reference group group group'),
    );
    if (kind === 'assertion') return pick(words('^ $ \\b \\B'));
    if (kind === 'group' && depth > 0) {
      const opening = pick(OPENINGS);
      const group = `${opening}${disjunction(flags, depth - 1)})`;
      const isQuantifiable = !(/[uv]/.test(flags) ? /[=!]$/ : /<[=!]$/).test(opening);
      return isQuantifiable ? group + pick(QUANTIFIERS) : group;
    }
    if (kind === 'dot') return `.${pick(QUANTIFIERS)}`;
    if (kind === 'reference') return pick(words('\\1 \\1 \\2 \\k<n>')) + pick(QUANTIFIERS);
    return (kind === 'class' ? characterClass(flags, 1) : simpleItem(flags)) + pick(QUANTIFIERS);
  }

  function disjunction(flags, depth) {
    const alternative = () => several([0, 1, 1, 2, 2, 3], () => term(flags, depth)).join('');
    return several([1, 1, 1, 2, 3], alternative).join('|');
  }

  test('generated patterns match alike from every index', () => {
    let matches = 0;
    let misses = 0;
    for (let round = 0; round < rounds; round++) {
      const flags = pick(['', '', 'i', 'ms', 'u', 'ui', 'v', 'vi', 'vims']);
      const source = disjunction(flags, 2);
      const literal = compile(source, flags);
      if (literal === undefined) continue;
      const compiled = compile(source, flags, bytecodeRunner.compilePattern);
      for (const string of several([4], () => several([0, 3, 5, 7], () => pick(INPUT)).join(''))) {
        const indices = [...new Array(string.length + 1).keys()];
        const [actual, expected] = [literal, compiled].map((code) =>
          indices.flatMap((index) => [code.matchAt(string, index), code.findFrom(string, index)]),
        );
        if (JSON.stringify(actual) !== JSON.stringify(expected)) {
          expect(actual, `/${source}/${flags} on ${JSON.stringify(string)}`).toEqual(expected);
        }
        if (actual[1] === null) misses++;
        else matches++;
      }
    }
    expect(matches).toBeGreaterThan(rounds);
    expect(misses).toBeGreaterThan(rounds / 4);
  });
});
