/** Tables for case conversion and normalization. */
import { encodeMapping, encodeSet, lazily, type Mapping } from '../unicode/table-format.ts';
import { parseCodePoint, readRows, readSet } from './sources.ts';

interface Character {
  codepoint: string;
  canonicalCombiningClass: string;
  /** Code points, after a `<tag>` if the mapping is for compatibility only. */
  characterDecompositionMapping?: string;
  lower?: string;
  upper?: string;
}

interface SpecialCasing {
  codepoint: string;
  lowerSequence: string[];
  upperSequence: string[];
  conditions?: string;
}

interface CaseFolding {
  codepoint: string;
  status: 'C' | 'F' | 'S' | 'T';
  mapping: string;
}

const characters = lazily(() => readRows<Character>('UnicodeData'));

/** Collects the rows for which `valueOf` has something to say. */
function mappingOf<Row extends { codepoint: string }>(
  rows: readonly Row[],
  valueOf: (row: Row) => number[] | undefined,
): Mapping {
  const mapping: Mapping = new Map();
  for (const row of rows) {
    const value = valueOf(row);
    if (value !== undefined) mapping.set(parseCodePoint(row.codepoint), value);
  }
  return mapping;
}

/** The one-to-one mappings, overridden by the special ones that hold in every context. */
function fullCaseMapping(target: 'lower' | 'upper'): Mapping {
  const simple = mappingOf(characters(), (row) => row[target]?.split(' ').map(parseCodePoint));
  const special = mappingOf(readRows<SpecialCasing>('SpecialCasing'), (row) =>
    row.conditions === undefined ? row[`${target}Sequence`].map(parseCodePoint) : undefined,
  );
  const merged = new Map([...simple, ...special]);
  return new Map([...merged].filter(([from, to]) => to.length > 1 || to[0] !== from));
}

function decompositions(kind: 'canonical' | 'compatibility'): Mapping {
  return mappingOf(characters(), (row) => {
    const parts = row.characterDecompositionMapping?.split(' ');
    if (parts === undefined) return undefined;
    const isTagged = parts[0].startsWith('<');
    if (isTagged !== (kind === 'compatibility')) return undefined;
    return parts.slice(isTagged ? 1 : 0).map(parseCodePoint);
  });
}

export async function caseMappingTables(): Promise<Record<string, string>> {
  const simpleFolding = mappingOf(readRows<CaseFolding>('CaseFolding'), ({ status, mapping }) =>
    status === 'C' || status === 'S' ? [parseCodePoint(mapping)] : undefined,
  );
  return {
    LOWERCASE: encodeMapping(fullCaseMapping('lower')),
    UPPERCASE: encodeMapping(fullCaseMapping('upper')),
    SIMPLE_CASE_FOLDING: encodeMapping(simpleFolding),
    CASED: encodeSet(await readSet('Binary_Property/Cased')),
    CASE_IGNORABLE: encodeSet(await readSet('Binary_Property/Case_Ignorable')),
  };
}

export async function normalizationTables(): Promise<Record<string, string>> {
  const combiningClasses = mappingOf(characters(), ({ canonicalCombiningClass }) =>
    canonicalCombiningClass === '0' ? undefined : [Number(canonicalCombiningClass)],
  );
  return {
    COMBINING_CLASSES: encodeMapping(combiningClasses),
    CANONICAL_DECOMPOSITIONS: encodeMapping(decompositions('canonical')),
    COMPATIBILITY_DECOMPOSITIONS: encodeMapping(decompositions('compatibility')),
    COMPOSITION_EXCLUSIONS: encodeSet(await readSet('Binary_Property/Full_Composition_Exclusion')),
  };
}
