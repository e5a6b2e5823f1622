// The separators and padding of durations that are written with digits alone.
import type { DurationsTable } from '../../locale-data/durations.ts';
import type { CldrTables, ResolvedLocale } from './model.ts';
import { select, selectAll } from './xml.ts';

export const durationsTables: CldrTables = { perLocale: { durations } };

function durations({ id, ldml }: ResolvedLocale): DurationsTable {
  const pattern = select(ldml, 'units/durationUnit[type=hms]/durationUnitPattern');
  const latn = select(ldml, 'numbers/symbols[numberSystem=latn]/timeSeparator')?.text;
  if (pattern === undefined || latn === undefined) throw new Error(`${id} has no duration format`);
  const separators: Record<string, string> = { latn };
  for (const symbols of selectAll(ldml, 'numbers/symbols')) {
    const { numberSystem } = symbols.attributes;
    const separator: string = select(symbols, 'timeSeparator')?.text ?? latn;
    if (numberSystem !== undefined && separator !== latn) separators[numberSystem] = separator;
  }
  return { separators, twoDigitHours: pattern.text.includes('hh') };
}
