import { expect, test } from 'vitest';
import { loadIndexes } from '../../../spec/clause-index.ts';
import { clauseLink } from './addresses.ts';
import { paginate } from './pagination.ts';

test('the pages of each text hold every clause once, in order', () => {
  for (const index of loadIndexes()) {
    const pages = paginate(index);
    expect(pages.flat()).toEqual(index.clauses);
    for (const page of pages) expect(page.length).toBeGreaterThan(0);
    for (const page of pages) expect(page.length).toBeLessThan(100);
  }
});

test('a clause keeps its id as its anchor', () => {
  expect(clauseLink('ecma262', 'sec-scope')).toBe('spec/ecma262/1.html#sec-scope');
  expect(clauseLink('ecma262', 'sec-%typedarray%.from')).toMatch(/#sec-%25typedarray%25\.from$/);
});

test('an old id leads to the clause, and an unknown one is an error', () => {
  expect(clauseLink('temporal', 'sec-istimezoneoffsetstring')).toBe(
    clauseLink('temporal', 'sec-isoffsettimezoneidentifier'),
  );
  expect(() => clauseLink('ecma262', 'sec-tea')).toThrow('There is no clause sec-tea in ecma262.');
});
