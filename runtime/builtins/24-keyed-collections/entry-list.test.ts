import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { runIn } from '../../testing.ts';

test.each([
  ['Map', 'set'],
  ['Set', 'add'],
])('iterators of a %s that is evicted from behave as the host’s do', (type, add) => {
  const code = `var c = new ${type}(), iterators = [], log = [], seed = 1;
    var random = (n) => (seed = (seed * 48271) % 2147483647) % n;
    var key = () => [NaN, -0, undefined][random(40)] ?? (random(50) ? random(300) : undefined);
    for (var i = 0; i < 3000; i++) {
      if (i % 1500 === 0) for (var j = 0; j < 200; j++) c.${add}(key(), j);
      var choice = random(8), which = random(4), first = c.keys().next().value;
      if (i % 1500 === 1000) c.clear();
      else if (choice === 0) c.delete(key());
      else if (choice === 1) c.delete(first);
      else if (choice === 2) c.delete(first), c.${add}(first, i);
      else if (choice === 3) c.${add}(random(2) ? key() : first, i);
      else if (choice < 6) iterators[which] = c.entries();
      else log.push(String(iterators[which]?.next().value));
    }
    log.join(' ')`;
  expect(runIn('interpreter', code)).toBe(runInNewContext(code));
});
