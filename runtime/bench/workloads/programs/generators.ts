// Lazy pipelines and a recursive walk: `yield`, `yield*`, and iterators that are closed early.

const TAKEN = 25_000;
const LEAVES = 8192;

function* naturals(): Generator<number> {
  for (let n = 0; ; n++) yield n;
}

function* filter<T>(values: Iterable<T>, accepts: (value: T) => boolean): Generator<T> {
  for (const value of values) if (accepts(value)) yield value;
}

function* map<T, U>(values: Iterable<T>, change: (value: T) => U): Generator<U> {
  for (const value of values) yield change(value);
}

function* take<T>(values: Iterable<T>, count: number): Generator<T> {
  for (const value of values) {
    yield value;
    if (--count === 0) return;
  }
}

function* halves(from: number, to: number): Generator<number> {
  if (to - from === 1) return yield from;
  const middle = (from + to) / 2;
  yield* halves(from, middle);
  yield* halves(middle, to);
}

export function run(): [number, number] {
  const odd = filter(naturals(), (n) => n % 2 === 1);
  let total = 0;
  for (const value of take(
    map(odd, (n) => 3 * n),
    TAKEN,
  ))
    total += value;
  for (const leaf of halves(0, LEAVES)) total += leaf;
  return [total, 3 * TAKEN ** 2 + (LEAVES * (LEAVES - 1)) / 2];
}
