// The break properties of Unicode 17, and the changes that CLDR makes to the rules by language.
import { readdirSync } from 'node:fs';
import type {
  BreakPropertyTable,
  BreakTailoringsTable,
  WordBreak,
} from '../../locale-data/segments.ts';
import {
  type CodePointSet,
  difference,
  intersection,
  union,
} from '../../unicode/code-point-set.ts';
import { encodeSet } from '../../unicode/table-format.ts';
import { parseCodePoint, readSet, valuesOf } from '../sources.ts';
import type { CldrTables } from './model.ts';
import { cldrPath, readCldr, selectAll } from './xml.ts';

type Property = Record<string, CodePointSet>;

async function readProperty(name: string): Promise<Property> {
  const property: Property = {};
  for (const value of await valuesOf(name)) {
    if (value !== 'Other' && value !== 'None') property[value] = await readSet(`${name}/${value}`);
  }
  return property;
}

/**
 * Word_Break says nothing of the scripts that need a dictionary, so their letters are sorted here.
 * Hangul is parted from other letters, as in ICU: Korean puts its endings straight after them.
 */
async function readWordBreak(): Promise<Property> {
  const property = await readProperty('Word_Break');
  const other = await readSet('Word_Break/Other');
  const unspaced = intersection(other, await readSet('Line_Break/Complex_Context'));
  const hiragana = intersection(other, await readSet('Script/Hiragana'));
  const hangul = intersection(property.ALetter, await readSet('Block/Hangul_Syllables'));
  return {
    ...property,
    ALetter: union(difference(property.ALetter, hangul), unspaced),
    Hangul: hangul,
    Hiragana: difference(hiragana, await readSet('General_Category/Symbol')),
    Ideographic: intersection(other, await readSet('Binary_Property/Ideographic')),
  };
}

function encoder(property: Property): () => BreakPropertyTable {
  return () =>
    Object.fromEntries(Object.entries(property).map(([value, set]) => [value, encodeSet(set)]));
}

/** Reads the two kinds of change that a whole language makes. Lists of abbreviations are opt-in. */
function tailorings(): BreakTailoringsTable {
  const table: BreakTailoringsTable = { terminators: {}, wordRuns: {} };
  for (const file of readdirSync(cldrPath('segments')).sort()) {
    const language = /^([a-z]{2,3})\.xml$/.exec(file)?.[1];
    if (language === undefined) continue;
    const textsAt = (type: string, path: string): string =>
      selectAll(readCldr(`segments/${file}`), `segmentations/segmentation[type=${type}]/${path}`)
        .map(({ text }) => text)
        .join('\n');
    const terminators = textsAt('SentenceBreak', 'variables/variable[id=$STerm]');
    for (const [, hex] of terminators.matchAll(/\\u(\w{4})/g)) {
      (table.terminators[language] ??= []).push(String.fromCharCode(parseCodePoint(hex)));
    }
    for (const [, value] of textsAt('WordBreak', 'segmentRules/rule').matchAll(/\$(\w+) × \$\1/g)) {
      (table.wordRuns[language] ??= []).push(value as WordBreak);
    }
  }
  return table;
}

export async function readSegmentTables(): Promise<CldrTables> {
  return {
    shared: {
      'grapheme-break': encoder(await readProperty('Grapheme_Cluster_Break')),
      'conjunct-break': encoder(await readProperty('Indic_Conjunct_Break')),
      'word-break': encoder(await readWordBreak()),
      'sentence-break': encoder(await readProperty('Sentence_Break')),
      pictographic: encoder({
        Pictographic: await readSet('Binary_Property/Extended_Pictographic'),
      }),
      'break-tailorings': tailorings,
    },
  };
}
