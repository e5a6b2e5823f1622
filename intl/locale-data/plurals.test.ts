import { describe, expect, test } from 'vitest';
import { parsePluralRule } from '../generate/cldr/plural-syntax.ts';
import { readCldr, selectAll } from '../generate/cldr/xml.ts';
import {
  pluralCategoriesOf,
  pluralCategory,
  pluralOperands,
  pluralRangeCategory,
} from './plurals.ts';

/** "0.8~1.1" is 0.8, 0.9, 1.0 and 1.1. */
function expand(sample: string): string[] {
  const [first, last] = sample.split('~');
  if (last === undefined) return [first];
  const places = first.split('.')[1]?.length ?? 0;
  const [low, high] = [first, last].map((text) => Number(text.replace('.', '')));
  return Array.from({ length: high - low + 1 }, (_, k) =>
    ((low + k) / 10 ** places).toFixed(places),
  );
}

function samplesOf(rule: string): string[] {
  const lists = rule.split(/@integer|@decimal/).slice(1);
  const samples = lists.flatMap((list) => list.split(',')).map((sample) => sample.trim());
  return samples.filter((sample) => sample !== '…').flatMap(expand);
}

describe("CLDR's samples", () => {
  test('are read with their ranges expanded', () => {
    expect(samplesOf('n = 1 @integer 2~4, 1c6, … @decimal 0.9~1.1').join(' ')).toBe(
      '2 3 4 1c6 0.9 1.0 1.1',
    );
  });

  test.each([
    ['cardinal', 'plurals', 10_000],
    ['ordinal', 'ordinals', 2_000],
  ] as const)('select their own %s category', (type, file, atLeast) => {
    const wrong = [];
    let count = 0;
    for (const group of selectAll(readCldr(`supplemental/${file}.xml`), 'plurals/pluralRules')) {
      for (const locale of group.attributes.locales.replaceAll('_', '-').split(' ')) {
        for (const { attributes, text } of group.children) {
          const samples = samplesOf(text);
          if (samples.length === 0) wrong.push(`${locale} ${attributes.count} has no samples`);
          for (const sample of samples) {
            const [digits, exponent = 0] = sample.split(/[ce]/);
            const category = pluralCategory(locale, type, digits, Number(exponent));
            if (category !== attributes.count) wrong.push(`${locale} ${sample}: ${category}`);
            count++;
          }
        }
      }
    }
    expect(wrong).toEqual([]);
    expect(count).toBeGreaterThan(atLeast);
  });
});

test('operands count the digits as written', () => {
  expect(pluralOperands('-01.50', 0)).toEqual({ n: NaN, i: 1, v: 2, w: 1, f: 50, t: 5, c: 0 });
  expect(pluralOperands('1.2', 3)).toEqual({ n: 1200, i: 1200, v: 0, w: 0, f: 0, t: 0, c: 3 });
  expect(pluralOperands('1.20050', 3)).toMatchObject({ i: 1200, v: 2, w: 1, f: 50, t: 5 });
  expect(pluralOperands('1.2', -2)).toMatchObject({ i: 0, v: 3, f: 12 });
});

test('long numbers are exact', () => {
  const zeros = '0'.repeat(40);
  expect(pluralCategory('ru', 'cardinal', `1${zeros}21`)).toBe('one');
  expect(pluralCategory('ru', 'cardinal', `1${zeros}11`)).toBe('many');
  expect(pluralCategory('en', 'cardinal', `1${zeros}1`)).toBe('other');
  expect(pluralCategory('en', 'cardinal', `${zeros}1`)).toBe('one');
  expect(pluralCategory('es', 'cardinal', `1.${zeros}`)).toBe('one');
  expect(pluralCategory('es', 'cardinal', `1.${zeros}1`)).toBe('other');
  expect(pluralCategory('hr', 'cardinal', `0.9${zeros}2`)).toBe('few');
});

test('a locale has the rules of its language unless it has its own', () => {
  expect(pluralCategory('pt-BR', 'cardinal', '0')).toBe('one');
  expect(pluralCategory('pt-PT', 'cardinal', '0')).toBe('other');
  expect(pluralCategoriesOf('sr-Latn-RS', 'cardinal')).toEqual(['one', 'few', 'other']);
  expect(pluralCategoriesOf('qaa', 'cardinal')).toEqual(['other']);
});

test('a range has a category of its own', () => {
  expect(pluralRangeCategory('sl', 'other', 'one')).toBe('few');
  expect(pluralRangeCategory('qaa', 'one', 'one')).toBe('other');
});

test('a rule that cannot be compiled exactly is refused', () => {
  expect(() => parsePluralRule('n is 1')).toThrow('Cannot parse');
  expect(() => parsePluralRule('n % 7 = 1')).toThrow('needs over 15 digits');
});
