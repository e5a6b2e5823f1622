import { expect, test } from 'vitest';
import { parseCodePoint, readRows } from '../generate/sources.ts';
import { normalizeString } from './normalization.ts';

const FORMS = ['NFC', 'NFD', 'NFKC', 'NFKD'] as const;

test("passes the database's NormalizationTest", () => {
  const text = (sequence) => String.fromCodePoint(...sequence.map(parseCodePoint));
  const rows = readRows('NormalizationTest').filter((row) => row.NFCSequence !== undefined);
  const failures = [];
  for (const row of rows) {
    for (const form of FORMS) {
      const expected = text(row[`${form}Sequence`]);
      for (const input of [row.sourceSequence, row.NFCSequence, row.NFDSequence]) {
        if (normalizeString(text(input), form) !== expected) failures.push([form, input]);
      }
    }
  }
  expect(rows.length).toBeGreaterThan(19_000);
  expect(failures).toEqual([]);
});

test.each(FORMS)('%s keeps lone surrogates', (form) => {
  expect(normalizeString('a\udc00\ud800', form)).toBe('a\udc00\ud800');
});
