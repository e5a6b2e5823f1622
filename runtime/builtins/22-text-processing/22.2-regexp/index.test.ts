import { describe, expect, test } from 'vitest';
import { AgentRecord, runInRealm } from '../../../../abstract-ops/index.ts';
import { createRealm } from '../../../host/engine.ts';
import { run } from '../../../testing.ts';
import { RegExpCreate } from './22.2.3-creation.ts';

describe('results', () => {
  test.each([
    [String.raw`Object.keys(/(a)(x)?/.exec('ba'))`, ['0', '1', '2', 'index', 'input', 'groups']],
    [String.raw`Object.entries(/(?<b>x)|(?<a>y)(?<b>z)/.exec('yz').groups).join()`, 'b,z,a,y'],
    [String.raw`/(?<n>b)|(?<n>c)/d.exec('ab').indices.groups.n`, [1, 2]],
    [String.raw`'a1b22'.replace(/(?<n>\d+)/g, '[$<n>$1$$]')`, 'a[11$]b[2222$]'],
    [String.raw`'a😀'.replace(/(?:)/gu, '-')`, '-a-😀-'],
    [String.raw`'aab'.replace(/a/gy, (text, index) => index)`, '01b'],
    [String.raw`'a,b;c'.split(/(,)|;/, 4)`, ['a', ',', 'b', undefined]],
    [String.raw`[''.split(/(?:)/), ''.split(/x/), 'ab'.split(/$/)]`, [[], [''], ['ab']]],
    [String.raw`[...'a1b2'.matchAll(/\d/g)].map((match) => match.index)`, [1, 3]],
    [String.raw`new RegExp('/[/]\n\\\n', 'yig').toString()`, String.raw`/\/[/]\n\n/giy`],
    [String.raw`RegExp.escape('a.b -\n\ud800')`, String.raw`\x61\.b\x20\x2d\n\ud800`],
    [String.raw`const r = /./uy; r.lastIndex = 1; [r.exec('😀')[0], r.lastIndex]`, ['😀', 2]],
    [
      String.raw`const f = () => /a/g; f().compile('b').test('b'); f().source + f().lastIndex`,
      'a0',
    ],
  ])('%s', (code, expected) => {
    expect(run(code)).toEqual(expected);
  });

  test('a bad pattern is named, with the reason', () => {
    expect(() => run(`new RegExp('(a')`)).toThrow(
      "SyntaxError: Invalid regular expression '(a': unterminated group",
    );
  });
});

describe('legacy static properties', () => {
  test('describe the latest match', () => {
    const code = `/(b)(x)?(c)/.test('abcd'); /z/.test('');
      ['input', '$&', '$1', '$2', '$9', '$+', 'leftContext', 'rightContext'].map((k) => RegExp[k])`;
    expect(run(code)).toEqual(['abcd', 'bc', 'b', '', '', 'c', 'a', 'd']);
  });

  test('reach the last of many groups', () => {
    const code = `new RegExp('(.)'.repeat(12)).test('abcdefghijkl'); RegExp.$9 + RegExp.lastParen`;
    expect(run(code)).toBe('il');
  });

  test('are switched off by a subclass', () => {
    expect(() => run(`new (class extends RegExp {})('a').test('a'); RegExp.$1`)).toThrow(
      'TypeError',
    );
  });
});

describe('fast paths', () => {
  const operations = `[
    (r, s) => r.exec(s), (r, s) => r.test(s), (r, s) => s.match(r), (r, s) => s.search(r),
    (r, s) => s.split(r), (r, s) => s.split(r, 2), (r, s) => s.replace(r, '-'),
    (r, s) => s.replace(r, '[$1$<n>$&]'), (r) => r.flags,
    (r, s) => s.replace(r, (...args) => JSON.stringify([args, r.lastIndex++, RegExp.$1])),
  ]`;

  // `run` fails if the tier with fast paths and the tier without them disagree.
  test('agree with the steps on results, lastIndex and the legacy properties', () => {
    const log = run(`
      const log = [];
      for (const source of ['a', '(?<n>a)|(b)', 'a*', '', '$', '^.', '(?=b)'])
        for (const flags of ['', 'g', 'y', 'yg', 'gu', 'dg'])
          for (const subject of ['', 'aab😀a'])
            for (const lastIndex of [0, 4, 9])
              for (const operation of ${operations}) {
                const regexp = new RegExp(source, flags);
                regexp.lastIndex = lastIndex;
                const result = operation(regexp, subject);
                const legacy = [RegExp.leftContext, RegExp.lastMatch, RegExp.$1];
                log.push(JSON.stringify([result, result?.index, result?.groups, regexp.lastIndex, legacy]));
              }
      log`);
    expect(log).toHaveLength(2520);
  });

  test.each([
    `const { exec } = proto; proto.exec = function (s) { seen(); return exec.call(this, s); }`,
    `regexp.exec = () => { seen(); return null; }`,
    `Object.defineProperty(proto, 'sticky', { get: seen })`,
    `delete proto.unicode; Object.defineProperty(Object.prototype, 'unicode', { get: seen })`,
    `regexp.lastIndex = { valueOf: seen }`,
    `Object.defineProperty(RegExp, Symbol.species, { get: seen })`,
    `proto.constructor = { get [Symbol.species]() { seen(); } }`,
    `const f = proto[Symbol.match]; Object.defineProperty(proto, Symbol.match, { get: () => seen() ?? f })`,
  ])('give way after: %s', (modification) => {
    const calls = run(`
      const proto = RegExp.prototype, regexp = /a/g;
      let calls = 0;
      const seen = () => void calls++;
      for (const operation of ${operations}) operation(regexp, 'aba');
      ${modification};
      for (const operation of ${operations}) operation(regexp, 'aba');
      calls`);
    expect(calls).toBeGreaterThan(0);
  });

  test('respect a read-only lastIndex', () => {
    expect(() => run(`Object.freeze(/a/g).exec('a')`)).toThrow('TypeError');
    expect(run(`Object.freeze(/a/).exec('ba').index`)).toBe(1);
  });
});

test('the embedder can stop a runaway pattern', () => {
  let grants = 0;
  const grantSteps = () => {
    if (++grants > 100) throw new Error('out of steps');
    return 10_000;
  };
  const realm = createRealm(new AgentRecord('interpreter', { grantSteps }));
  const search = () =>
    RegExpCreate('(a+)+$', '').data.regExpMatcher.findFrom(`${'a'.repeat(60)}!`, 0);
  expect(() => runInRealm(realm, search)).toThrow('out of steps');
});
