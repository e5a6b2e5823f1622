import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cldrPath } from '../../generate/cldr/xml.ts';
import { collationTable } from '../../locale-data/collations.ts';
import { type Collation, compareElements, Strength } from './compare.ts';

/** The lines are in order, and each ends with its sort key, which tells where there are ties. */
function* linesOf(name: string) {
  const file = readFileSync(cldrPath(`uca/CollationTest_CLDR_${name}.txt`), 'latin1');
  for (const [, hex, key] of file.matchAll(/^([\dA-F ]+);.*\t\[(.*)\]$/gm)) {
    const text = String.fromCodePoint(...hex.split(' ').map((digits) => parseInt(digits, 16)));
    yield { hex, text, key };
  }
}

test.each(['NON_IGNORABLE', 'SHIFTED'])(
  "passes CLDR's root collation test, %s",
  (name) => {
    const collation: Collation = {
      table: collationTable('und', null),
      strength: Strength.Quaternary,
      caseLevel: false,
      caseFirst: 'false',
      numeric: false,
      ignorePunctuation: name === 'SHIFTED',
    };
    const failures = [];
    let count = 0;
    let previous;
    for (const line of linesOf(name)) {
      const elements = collation.table.elementsOf(line.text, false);
      if (previous !== undefined) {
        const order = compareElements(collation, previous.elements, elements);
        if (order !== (previous.key === line.key ? 0 : -1)) {
          failures.push(`${previous.hex} against ${line.hex}: ${order}`);
        }
      }
      previous = { ...line, elements };
      count++;
    }
    expect(failures.slice(0, 20)).toEqual([]);
    expect(count).toBeGreaterThan(200_000);
  },
  60_000,
);
