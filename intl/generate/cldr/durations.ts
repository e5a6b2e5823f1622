// The separators of durations that are written with digits alone.
import type { DurationsTable } from '../../locale-data/durations.ts';
import type { CldrTables, ResolvedLocale } from './model.ts';
import { select, selectAll } from './xml.ts';

export const durationsTables: CldrTables = { perLocale: { durations } };

function durations({ id, ldml }: ResolvedLocale): DurationsTable {
  const latn = select(ldml, 'numbers/symbols[numberSystem=latn]/timeSeparator')?.text;
  if (latn === undefined) throw new Error(`${id} has no time separator`);
  const separators: DurationsTable = { latn };
  for (const symbols of selectAll(ldml, 'numbers/symbols')) {
    const { numberSystem } = symbols.attributes;
    const separator: string = select(symbols, 'timeSeparator')?.text ?? latn;
    if (numberSystem !== undefined && separator !== latn) separators[numberSystem] = separator;
  }
  return separators;
}
