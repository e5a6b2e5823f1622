import { describe, expect, test } from 'vitest';
import { run, TIERS } from '../testing.ts';
import { evaluate, LimitError } from './index.ts';

const START = `const s = 'x'.repeat(3e4), kept = [];`;

/** Each makes a copy of `s`, or of a string as long. */
const COPIES = {
  'a join that was extended': `const t = s + 'a'; t + 'b'; t[0]`,
  'a tag': `const t = ({ [Symbol.toStringTag]: s }).toString(); t[0]`,
  'a key in JSON': `const t = JSON.stringify({ [s]: 1 }); t[0]`,
  'a bound name': `const t = ({ [s]() {} })[s].bind().name; t[0]`,
  'a getter’s name': `const t = Object.getOwnPropertyDescriptor({ get [s]() {} }, s).get.name; t[0]`,
  'a symbol as a name': `const k = Symbol(s), t = ({ [k]() {} })[k].name; t[0]`,
  'a stack': `const t = ({ [s]: () => new Error() })[s]().stack; t[0]`,
  'an append that is compared with its like': `s.at(-1); const t = s + 'a', u = s + 'a'; t.at(-1)`,
  'text that is decoded': `const t = s + 'aa'; try { new Uint8Array(1).setFromHex(t) } catch {}`,
  'a string from the host': `const [t] = fromHost()`,
};

describe.each(TIERS)('in the %s tier', (tier) => {
  const limits = { allocatedBytes: 4e6 };
  const globals = { fromHost: () => ['y'.repeat(3e4)] };
  const within = (code: string) => evaluate(code, { tier, limits, globals });

  test.each(Object.entries(COPIES))('%s is paid for', (_name, copy) => {
    const keep = (count: number) =>
      within(`${START} for (let i = 0; i < ${count}; i++) { ${copy}; kept.push(t) } kept.length`);
    expect(keep(1)).toBe(1);
    expect(() => keep(200)).toThrow(LimitError);
  });

  test('the earlier values of a growing string are paid for when they are read', () => {
    const grow = `${START} let u = s; for (let i = 0; i < 500; i++) kept.push(u += 'y');`;
    expect(within(`${grow} kept.length`)).toBe(500);
    expect(() => within(`${grow} for (const t of kept) t[0];`)).toThrow(LimitError);
  });

  test('reading the end after each append copies nothing', () => {
    const code = `let out = '', count = 0;
      for (let i = 0; i < 4000; i++) { out += 'ab'[i & 1]; if (out[out.length - 1] === out.at(-1)) count++ }
      count`;
    expect(
      evaluate(code, { tier, limits: { allocatedBytes: tier === 'literal' ? 12e6 : 4e6 } }),
    ).toBe(4000);
  });

  test('an append that is compared with a slice of the same text is paid for', () => {
    const code = `${START} const whole = s + s; let u = s;
      for (let i = 0; i < 200; i++) kept.push(u += 'x'), whole.slice(0, u.length).at(-1);`;
    expect(() => within(code)).toThrow(LimitError);
  });

  test('the digits of a number are paid for', () => {
    const code = `const kept = []; for (let i = 1; i < 3000; i++) kept.push((i * 5e-324).toString(2))`;
    expect(() => within(code)).toThrow(LimitError);
  });

  test('a string that a built-in only hands back is not paid for again', () => {
    const code = `${START} const map = new Map([[1, s]]); let total = 0;
      for (let i = 0; i < 200; i++) {
        const same = [map.get(1), [s].pop(), [s].at(0), String(s), s.slice(i), s.trim(), s.replace(/^y/y, '')];
        for (const each of same) total += each.charCodeAt(0);
      }
      total`;
    expect(within(code)).toBe(200 * 7 * 120);
  });
});

describe('the end of a string that is being appended to', () => {
  test('reads the same in every way', () => {
    const code = `let out = '-'.repeat(250), wrong = 0;
      const units = [...out];
      for (let i = 0; i < 300; i++) {
        const piece = String(i * 7919).slice(0, 1 + (i % 3));
        out += piece, units.push(...piece);
        const back = 1 + (i % 40), at = out.length - back, end = units.slice(at).join('');
        const right = [
          out[at] === end[0], out.charAt(at) === end[0], out.at(-back) === end[0],
          out.charCodeAt(at) === end.charCodeAt(0), out.slice(-back) === end,
          out.slice(at, -1) === end.slice(0, -1), out.substring(at) === end,
          out.endsWith(end), !out.endsWith(end + '!'), out[out.length] === undefined,
        ];
        wrong += right.filter((each) => !each).length;
      }
      wrong`;
    expect(run(code)).toBe(0);
  });

  test('is not taken for that of another string of the same length', () => {
    const code = `const s = 'x'.repeat(1000), watched = s.at(-1), a = s + 'a', b = s + 'b';
      const first = [a.at(-1), b.at(-1), b.slice(-2)];
      const c = s + 'c', d = a + 'd';
      [...first, d.slice(-2), (c + 'e').slice(-2), (b + 'f').slice(-3), d.slice(-3)]`;
    expect(run(code)).toEqual(['a', 'b', 'xb', 'ad', 'ce', 'xbf', 'xad']);
  });
});
