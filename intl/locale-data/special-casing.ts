// The case mappings that depend on the language.
import { sharedTable } from './store.ts';

/** The contexts of the Unicode Standard's table 3-17. */
export type CasingCondition =
  'Always' | 'After_I' | 'After_Soft_Dotted' | 'More_Above' | 'Not_Before_Dot';

/** By code point. */
export type CasingRules = Record<number, { condition: CasingCondition; replacement: string }>;

/** By language. */
export type SpecialCasingTable = Record<string, { lower: CasingRules; upper: CasingRules }>;

export function specialCasing(): SpecialCasingTable {
  return sharedTable<SpecialCasingTable>('special-casing');
}
