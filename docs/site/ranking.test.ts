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

test('puts a defining clause before its namesakes, and a method before mere mentions', () => {
  const entries = [
    { number: '1', title: 'Bitmaps' },
    { number: '2', title: 'Map ( . . . )' },
    { number: '3', title: 'Array.prototype.map ( callback )' },
    { number: '4', title: 'Map ( [ iterable ] )' },
    { title: 'Map' },
  ].map((entry) => ({ ...entry, context: '', link: '' }));
  expect(search(entries, 'map').map((entry) => entries.indexOf(entry))).toEqual([3, 4, 1, 2, 0]);
});
