import { expect, test } from 'vitest';
import { run } from '../../testing.ts';

test('a result passed on by yield* is read again by the consumer', () => {
  const reads = run(`
    const reads = [];
    const answers = [false, false, false, true];
    const result = {
      get done() { reads.push('done'); return answers.shift(); },
      get value() { reads.push('value'); return 1; },
    };
    function* outer() { yield* { [Symbol.iterator]: () => ({ next: () => result }) }; }
    reads.push(outer().toArray());
    reads`);
  expect(reads).toEqual(['done', 'done', 'value', 'done', 'done', [1]]);
});

test('a generator that throws is finished, and one that is running cannot be stepped', () => {
  const outcome = run(`
    const gen = (function* () { yield 1; gen.toArray(); yield 2; })();
    let message;
    try { gen.toArray(); } catch (error) { message = error.message; }
    [message, gen.next().done]`);
  expect(outcome).toEqual(['The generator is already running', true]);
});

test('the next method of one sort of generator refuses the other sort', () => {
  const setUp = 'const gen = (function* () {})(), helper = [].values().take(1);';
  expect(() => run(`${setUp} gen.next = helper.next; gen.toArray()`)).toThrow('TypeError');
  expect(() => run(`${setUp} helper.next = gen.next; helper.toArray()`)).toThrow('TypeError');
});
