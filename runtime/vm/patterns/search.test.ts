import { describe, expect, test } from 'vitest';
import { agent, AgentRecord } from '../../../abstract-ops/index.ts';
import { CompilePattern, ParsePattern, PatternError } from '../../../compiler/regexp/index.ts';
import { HOT, Runner } from './runner.ts';
import { findMatch, matchAt } from './search.ts';

function compile(source, flags) {
  const [unicode, unicodeSets] = [flags.includes('u'), flags.includes('v')];
  const pattern = ParsePattern(source, unicode, unicodeSets);
  if (pattern instanceof PatternError) return undefined;
  const program = CompilePattern(pattern, {
    ignoreCase: flags.includes('i'),
    multiline: flags.includes('m'),
    dotAll: flags.includes('s'),
    unicode,
    unicodeSets,
    capturingGroupsCount: pattern.capturingGroupsCount,
  });
  return new Runner(program);
}

/** The index of a match, then the text of each capture. */
function outcome(program, subject, captures) {
  if (captures === null) return null;
  const texts = Array.from({ length: program.captureCount }, (_, group) =>
    captures[2 * group] < 0
      ? undefined
      : subject.slice(captures[2 * group], captures[2 * group + 1]),
  );
  return [captures[0], ...texts];
}

const ALLOWANCE = 2 ** 30 - 1;

/** Does some work in a new agent, and gives its result and what it was charged. */
function inTier(tier, work, hooks = {}) {
  const saved = { ...agent };
  agent.record = new AgentRecord(tier, hooks);
  agent.stepsLeft = agent.bytesLeft = ALLOWANCE;
  try {
    const result = work();
    return { result, steps: ALLOWANCE - agent.stepsLeft, bytes: ALLOWANCE - agent.bytesLeft };
  } finally {
    Object.assign(agent, saved);
  }
}

/** The result of some work, which must be the same and cost the same in either form. */
function inBothForms(work, label) {
  const interpreted = inTier('interpreter', work);
  const translated = inTier('compiled', work);
  if (JSON.stringify(translated) !== JSON.stringify(interpreted)) {
    expect(translated, label).toEqual(interpreted);
  }
  return translated.result;
}

function search(source, flags, subject) {
  const runner = compile(source, flags);
  return inBothForms(() => outcome(runner.program, subject, findMatch(runner, subject, 0)));
}

describe('features that not every host has', () => {
  test.each([
    ['(?i:a)b', '', 'AB Ab', [3, 'Ab']],
    ['(?-i:a)b', 'i', 'AB aB', [3, 'aB']],
    ['(?s:.)(?m:^)b', '', '\nb', [0, '\nb']],
    ['(a)(?i:\\1)', '', 'aA', [0, 'aA', 'a']],
    ['(?i:\\b)\u017f', 'u', '\u017f', [0, '\u017f']],
    ['(?:(?<x>a)|(?<x>b))\\k<x>', '', 'abb', [1, 'bb', undefined, 'b']],
    ['(?:(?:(?<x>a)|(?<x>b))\\k<x>){2}', '', 'aabb', [0, 'aabb', undefined, 'b']],
    ['[\\q{abc|ab|}a]c', 'v', 'abc', [0, 'abc']],
    ['(?<=([\\q{ab|b}]))c', 'v', 'abc', [2, 'c', 'ab']],
    ['[\\q{AB|c}--\\q{ab}]', 'vi', 'abC', [2, 'C']],
    ['[\\p{L}--[a-z]]+', 'vi', 'aZéÉ', [2, 'éÉ']],
    ['\\P{Lu}', 'vi', 'aA1', [2, '1']],
    ['\\P{Lu}', 'ui', 'A', [0, 'A']],
    ['[\\w&&\\d]', 'v', 'a1', [1, '1']],
    ['\\p{RGI_Emoji}', 'v', 'a👍🏽', [1, '👍🏽']],
    ['\\p{sc=Tai_Yo}', 'u', '\u{1e6c0}', [0, '\u{1e6c0}']],
  ])('/%s/%s on %j', (source, flags, subject, expected) => {
    expect(search(source, flags, subject)).toEqual(expected);
  });
});

describe('size', () => {
  test('a long subject does not overflow the stack', () => {
    const subject = 'ab'.repeat(100_000);
    expect(search('^(?:(a)|b|.)*$', '', subject)).toEqual([0, subject, undefined]);
  });

  test('a long pattern does not overflow the stack', () => {
    const words = Array.from({ length: 20_000 }, (_, number) => `w${number};`);
    expect(search(words.join('|'), '', 'w19999;')).toEqual([0, 'w19999;']);
    expect(search('a?'.repeat(20_000), '', 'aa')).toEqual([0, 'aa']);
  });

  test('the deepest nesting allowed compiles and runs', () => {
    expect(search(`${'(?:b|'.repeat(500)}a${')+'.repeat(500)}`, '', 'a')).toEqual([0, 'a']);
  });

  test('huge counts are not unrolled', () => {
    expect(search('(?:ab){9007199254740991}', '', 'abab')).toBeNull();
    expect(search('(?:ab){1,9007199254740991}', '', 'abab')).toEqual([0, 'abab']);
  });
});

describe('host code', () => {
  /** The host code that is made in the course of one search. */
  function textsMade(tier, source, subject) {
    const texts = [];
    const runner = compile(source, '');
    inTier(tier, () => findMatch(runner, subject, 0), { showHostCode: (text) => texts.push(text) });
    return texts;
  }

  test.each([
    ['spec', 0, 0],
    ['interpreter', 0, 0],
    ['auto', 0, 1],
    ['compiled', 1, 1],
  ])('the %s tier makes %i when cold and %i when hot', (tier, cold, hot) => {
    expect(textsMade(tier, '[ab][cd]', 'aaaa')).toHaveLength(cold);
    expect(textsMade(tier, '[ab][cd]', 'a'.repeat(HOT + 10))).toHaveLength(hot);
  });

  test('a large program stays on the machine', () => {
    expect(textsMade('compiled', 'a?'.repeat(1000), 'a')).toEqual([]);
  });

  test("the text does not depend on the pattern's characters", () => {
    const [plain] = textsMade('compiled', '(?<name>abc)+abcdefghij', 'abcabcdefghij');
    const [quoted] = textsMade('compiled', '(?<other>"`;)+"`;defg</j', '"`;"`;defg</j');
    expect(plain).toContain('literals[');
    expect(quoted).toBe(plain);
  });

  test('long literal text costs the same, wherever it differs', () => {
    const text = 'abcdefghijklmnopqrst';
    const subject = `1${text.slice(0, 18)}1${text.slice(0, 5)}1${text}`;
    expect(search(`\\d${text}`, '', subject)).toEqual([25, `1${text}`]);
  });

  test.each(['interpreter', 'compiled'])('a runaway pattern is stopped in the %s tier', (tier) => {
    const runner = compile('(a*)*b', '');
    const grantSteps = () => {
      throw new Error('Out of steps');
    };
    const work = () => {
      agent.stepsLeft = 100_000;
      matchAt(runner, 'a'.repeat(60), 0);
    };
    expect(() => inTier(tier, work, { grantSteps })).toThrow('Out of steps');
  });
});

describe("against the host's RegExp", () => {
  const seeds = Number(process.env.REGEXP_SEEDS ?? 700);

  function randomChooser(seed) {
    let state = seed;
    return (choices) => {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      return choices[Math.floor((state / 2 ** 32) * choices.length)];
    };
  }

  const ATOMS = String.raw`a a a b b c A ab k ß σ 😀 \ud83d \ude00 \n . . \d \w \W \s \S [ab] [^a]
    [a-c] [^\W] [] [^] [😀b] \1 \2`.split(/\s+/);
  const ASSERTIONS = ['^', '$', '\\b', '\\B'];
  const QUANTIFIERS = ',,,,,,*,+,?,*?,+?,??,{0},{1},{2}'.split(',');
  QUANTIFIERS.push('{2,}', '{0,2}', '{1,3}?', '{2,3}');
  const LETTERS = [...'aaaabbbcAB1 \nkKßςΣ\u212a😀', '\ud83d', '\ude00'];

  function randomPattern(choose, depth) {
    const group = (openings) => `${choose(openings)}${randomPattern(choose, depth - 1)})`;
    const atom = () => choose(ATOMS) + choose(QUANTIFIERS);
    const nested = () => group(['(', '(', '(?:']) + choose(QUANTIFIERS);
    const terms = [atom, atom, atom, atom, atom, () => choose(ASSERTIONS)];
    if (depth > 0) terms.push(nested, nested, nested, () => group(['(?=', '(?!', '(?<=', '(?<!']));
    const alternative = () =>
      Array.from({ length: choose([0, 1, 1, 2, 2, 3, 4]) }, () => choose(terms)()).join('');
    return Array.from({ length: choose([1, 1, 1, 2, 3]) }, alternative).join('|');
  }

  function hostPattern(source, flags) {
    try {
      return new RegExp(source, `${flags}y`);
    } catch {
      return undefined;
    }
  }

  /** Checks every start, and that a search finds the first of them. Gives how many matched. */
  function compare(source, flags, subjects) {
    const host = hostPattern(source, flags);
    const runner = compile(source, flags);
    expect(runner !== undefined, `validity of /${source}/${flags}`).toBe(host !== undefined);
    if (host === undefined) return 0;
    const { program } = runner;
    let matches = 0;
    for (const subject of subjects) {
      const expected = [];
      const starts = [];
      for (let index = 0; index <= subject.length; index++) {
        if (program.unicode && subject.codePointAt(index - 1) > 0xffff) continue;
        host.lastIndex = index;
        const match = host.exec(subject);
        expected.push(match && [match.index, ...match]);
        starts.push(index);
      }
      const first = expected.find((match) => match !== null) ?? null;
      expected.push(first);
      const label = `/${source}/${flags} on ${JSON.stringify(subject)}`;
      const actual = inBothForms(
        () => [
          ...starts.map((index) => outcome(program, subject, matchAt(runner, subject, index))),
          outcome(program, subject, findMatch(runner, subject, 0)),
        ],
        label,
      );
      if (JSON.stringify(actual) !== JSON.stringify(expected)) {
        expect(actual, label).toEqual(expected);
      }
      if (first !== null) matches++;
    }
    return matches;
  }

  test('generated patterns match alike', () => {
    const choose = randomChooser(1);
    let matches = 0;
    for (let round = 0; round < seeds; round++) {
      const subjects = Array.from({ length: 6 }, () =>
        Array.from({ length: choose([0, 2, 4, 6, 8]) }, () => choose(LETTERS)).join(''),
      );
      const flags = choose(['', '', 'i', 'm', 's', 'u', 'ui', 'ums']);
      matches += compare(randomPattern(choose, 2), flags, subjects);
    }
    expect(matches).toBeGreaterThan(seeds);
  });

  test('jumbles of syntax are accepted and read alike', () => {
    const pieces =
      String.raw`\ \ \ [ [ [^ ] ] ] ( ) (?: (?= (?<= (?<n> { } {1} {2,1} {1, - - -- && & ^ $
      * ? | / a b c c k <n> u x p q{ 0 1 1 7 8 41 0041 {41} {L} d B _ !`.split(/\s+/);
    const subjects = ['abc-\\ku{1}x41A\0\x01\x07\x08\x11\x1f!8&]^/p{L}<n>_'];
    const choose = randomChooser(2);
    let matches = 0;
    for (let round = 0; round < 4 * seeds; round++) {
      const source = Array.from({ length: choose([2, 3, 4, 5, 6]) }, () => choose(pieces)).join('');
      const flags = choose(['', '', 'u', 'v']);
      // Hosts differ on namesake groups, and Node 20 gets `[^]` wrong under the v flag.
      if (/\(\?<n>.*\(\?<n>/.test(source) || (flags === 'v' && /\[\^]/.test(source))) continue;
      matches += compare(source, flags, subjects);
    }
    expect(matches).toBeGreaterThan(seeds / 10);
  });
});
