import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { nodeHeapGauge } from '../../cli/heap-gauge.ts';
import { TIERS } from '../../testing.ts';
import { Realm } from '../index.ts';
import { provideHeapGauge } from './host-heap.ts';

const LIMIT = 4e6;
const START = `const s = 'ā'.repeat(3e5), kept = [];`;

const ESCAPES = [
  `for (;;) { const t = s + 'a'; t + 'b'; t[0]; kept.push(t); }`,
  `let u = s; for (let i = 0; i < 5000; i++) kept.push(u += 'y'); for (const t of kept) t[0];`,
  `for (;;) { const t = s + 'a', u = s + 'a'; t.at(-1); kept.push(t, u); }`,
];

const gauge = nodeHeapGauge()!;
beforeAll(() => provideHeapGauge(gauge));
afterAll(() => provideHeapGauge(undefined));

function liveBytes(): number {
  gauge.collectGarbage();
  return gauge.used();
}

describe.each(TIERS)('where the heap can be measured, in the %s tier', (tier) => {
  const create = () => new Realm({ tier, limits: { allocatedBytes: LIMIT } });

  test.each(ESCAPES)('copies that are kept end at the limit: %s', (code) => {
    const realm = create();
    const before = liveBytes();
    expect(() => realm.evaluate(START + code)).toThrow(/allocated bytes/);
    expect(liveBytes() - before).toBeLessThan(4 * LIMIT + 50e6);
    expect(realm.evaluate('kept.length')).toBeGreaterThan(0);
  });

  test('the notes on joins do not count as retained', () => {
    const code = `var s = ''; for (var i = 0; i < 1e5; i++) s += '0123456789abcdef'.slice(i % 8 ? 15 : 0); s.length`;
    expect(new Realm({ tier, limits: { retainedBytes: 2e6 } }).evaluate(code)).toBe(287_500);
  });

  test('copies that are never made are not charged', () => {
    const code = `var text = 'x'.repeat(1e5), out = text.slice(5e4), count = 0;
      for (var i = 0; i < 1000; i++) out += 'y', count += out.at(-1) === 'y';
      for (i = 0; i < 1000; i++) count += out[0] === 'x', out = out.slice(1);
      count`;
    expect(create().evaluate(code)).toBe(2000);
  });
});
