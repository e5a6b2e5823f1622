import { expect, test } from 'vitest';
import { run } from '../../runtime/testing.ts';

test.each([
  ['en', {}, '_ 1 10 2 a A á ab æ af z α я 一 㐀 龍'],
  [
    'en',
    { numeric: true },
    '$ 0 2 ٣ 007 10 a2 a2b a10 a99999999999999999998 a99999999999999999999',
  ],
  ['en', { caseFirst: 'upper' }, 'A a Á á B b'],
  ['en', { ignorePunctuation: true }, '$z ab a-c ad'],
  ['de', { collation: 'phonebk' }, 'ad ae ä af'],
  ['sv', {}, 'a z å ä ö'],
  ['nb', {}, 'ab z æ ø å aa'],
  ['da', {}, 'A a z AA Aa aa'],
  ['cs', {}, 'cz č h ch Ch CH i'],
  ['fr-CA', {}, 'cote côte coté côté'],
  ['ru', {}, '1 и й я a'],
  ['ja', {}, 'カー かあ かい キー きい 亜 一'],
  ['zh', {}, '啊 波 一 中 a'],
  ['zh-TW', {}, '一 中 波 啊 a'],
  // The ring joins the a across the dot below.
  ['sv', {}, 'a\u0323 z a\u0323\u030a ä'],
])('sorts in %s with %j', (locale, options, expected) => {
  const code = `const { compare } = new Intl.Collator('${locale}', ${JSON.stringify(options)});
    '${expected}'.split(' ').reverse().sort(compare).join(' ')`;
  expect(run(code)).toBe(expected);
});

test.each([
  ['base', [0, 0, -1]],
  ['accent', [-1, 0, -1]],
  ['case', [0, -1, -1]],
  ['variant', [-1, -1, -1]],
])('has the sensitivity %s', (sensitivity, expected) => {
  const code = `['á', 'A', 'b'].map((x) => 'a'.localeCompare(x, 'en', { sensitivity: '${sensitivity}' }))`;
  expect(run(code)).toEqual(expected);
});

test('localeCompare sees options change, and runs their getters each time', () => {
  const code = `const options = {}, results = [];
    const compare = () => results.push('10'.localeCompare('9', 'en', options));
    compare();
    options.numeric = true;
    compare();
    let reads = 0;
    Object.defineProperty(options, 'numeric', { get: () => reads++ });
    compare();
    compare();
    results`;
  expect(run(code)).toEqual([-1, 1, -1, 1]);
});
