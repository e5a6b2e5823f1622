// The rows of Unicode's SpecialCasing.txt that hold in one language only.
import type { CasingCondition, SpecialCasingTable } from '../../locale-data/special-casing.ts';
import { readDefaultExport, valuesOf } from '../sources.ts';
import type { CldrTables } from './model.ts';

export async function readSpecialCasingTables(): Promise<CldrTables> {
  const table: SpecialCasingTable = {};
  for (const name of await valuesOf('Special_Casing')) {
    const match = /^(Lower|Upper)case--([a-z]{2,3})(?:--(\w+))?$/.exec(name);
    if (match === null) continue;
    const [, target, language, condition = 'Always'] = match;
    const rules = (table[language] ??= { lower: {}, upper: {} });
    const path = `Special_Casing/${name}/code-points`;
    for (const [from, to] of await readDefaultExport<Map<number, number[]>>(path)) {
      rules[target === 'Lower' ? 'lower' : 'upper'][from] = {
        condition: condition as CasingCondition,
        replacement: String.fromCodePoint(...to),
      };
    }
  }
  return { shared: { 'special-casing': () => table } };
}
