// A short tour of modern JavaScript. Run it with: npx gloss262 docs/examples/tour.js

// Classes, with private state.
class Shelf {
  #books = [];

  add(...books) {
    this.#books.push(...books);
    return this;
  }

  *[Symbol.iterator]() {
    yield* this.#books;
  }
}

const shelf = new Shelf().add(
  { title: 'Frankenstein', year: 1818 },
  { title: 'The Time Machine', year: 1895 },
  { title: 'Mrs Dalloway', year: 1925 },
);
const titles = [...shelf].map(({ title }) => title);
console.log('Classes:', titles);

// Grouping, and the algebra of sets.
const byLength = Map.groupBy(['to', 'be', 'or', 'not'], (word) => word.length);
console.log('Grouping:', byLength);
console.log('Sets:', new Set('gloss').intersection(new Set('glass')));

// An endless generator, of which iterator helpers take only what they need.
function* fibonacci() {
  for (let [a, b] = [0n, 1n]; ; [a, b] = [b, a + b]) yield a;
}

const evens = fibonacci().filter((n) => n % 2n === 0n);
console.log('Iterators:', evens.take(6).toArray());
console.log('BigInt:', fibonacci().drop(200).next().value);

// Regular expressions know Unicode, and can name their groups.
const { word, year } = 'γλώσσα, 1997'.match(/(?<word>\p{Script=Greek}+), (?<year>\d+)/v).groups;
console.log('Patterns:', { word, capitals: word.toUpperCase(), year: Number(year) });

// A proxy decides what its properties are.
const echo = new Proxy({}, { get: (_target, key) => `you asked for ${key}` });
console.log('Proxies:', echo.anything);

// Errors name the expression at fault.
try {
  shelf.remove('Frankenstein');
} catch (error) {
  console.log('Errors:', error.message);
}

// `using` cleans up when its block ends, however it ends.
function borrow(title) {
  return { title, [Symbol.dispose]: () => console.log('Disposal: returned', title) };
}

{
  using book = borrow('Mrs Dalloway');
  console.log('Disposal: reading', book.title);
}

// Asynchronous functions and generators.
async function* countdown(from) {
  while (from > 0) yield await Promise.resolve(from--);
}

Array.fromAsync(countdown(3)).then((numbers) => console.log('Async:', ...numbers, 'lift-off!'));
