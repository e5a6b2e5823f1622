// Made-up input for the jobs. It is the same in every engine and on every run.

const WORDS = (
  'amber basin cedar delta ember fjord grove harbor island juniper kelp lagoon meadow north orchard ' +
  'prairie quarry ridge summit tundra upland valley willow yarrow zenith copper granite marble slate'
).split(' ');

export function createRandom() {
  let state = 12345;
  const below = (count) => (state = (state * 48271) % 2147483647) % count;
  const word = () => WORDS[below(WORDS.length)];
  const words = (count) => times(count, word).join(' ');
  return { below, word, words };
}

export function times(count, make) {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function createOrders(count) {
  const { below, word, words } = createRandom();
  return times(count, (id) => ({
    id,
    title: words(3),
    status: ['open', 'paid', 'sent'][below(3)],
    placed: `20${10 + below(15)}-0${1 + below(9)}-${10 + below(18)}T1${below(10)}:30:00Z`,
    customer: { name: words(2), email: `${word()}${id}@example.com`, level: below(5) },
    tags: times(below(4), word),
    lines: times(1 + below(4), () => ({
      item: word(),
      count: 1 + below(9),
      price: below(9999) / 100,
    })),
  }));
}
