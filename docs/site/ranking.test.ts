import { expect, test } from 'vitest';
import { search } from './ranking.ts';

const ENTRIES = [
  { number: '3.1', title: 'Target Objects' },
  { number: '7.3.1', title: 'GetV ( value, key )' },
  { number: '7.3.2', title: 'Get ( obj, key )' },
  { number: '23.10', title: 'Later' },
  { number: '23.1', title: 'Array Objects' },
  {
    number: '23.1.3.21',
    title: 'Array.prototype.map ( callback )',
    names: ['Array_prototype_map'],
  },
  { number: '24.1', title: 'Map' },
  { number: 'B.2', title: 'Additional Properties' },
].map((entry) => ({ ...entry, context: 'ECMA-262', link: '' }));

test.each([
  ['get', ['7.3.2', '7.3.1', '3.1']],
  ['Get(obj', ['7.3.2', '7.3.1', '3.1']],
  ['23.1', ['23.1', '23.10', '23.1.3.21']],
  [' § 3.1. ', ['3.1']],
  ['b.2', ['B.2']],
  ['map', ['24.1', '23.1.3.21']],
  ['Array_prototype_map', ['23.1.3.21']],
  ['array map', ['23.1.3.21']],
  ['array.map', ['23.1.3.21']],
  ['key', []],
  ['  ', []],
])('%j finds %j', (query, numbers) => {
  expect(search(ENTRIES, query).map(({ number }) => number)).toEqual(numbers);
});
