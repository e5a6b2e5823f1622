// The separator of durations that are written with digits alone.
import type { DurationsTable } from '../../locale-data/durations.ts';
import type { CldrTables, ResolvedLocale } from './model.ts';
import { select } from './xml.ts';

export const durationsTables: CldrTables = { perLocale: { durations } };

/** One separator serves all digits: the one that `arabext` inherits is also its decimal point. */
function durations({ id, ldml }: ResolvedLocale): DurationsTable {
  const separator = select(ldml, 'numbers/symbols[numberSystem=latn]/timeSeparator');
  if (separator === undefined) throw new Error(`${id} has no time separator`);
  return { separator: separator.text };
}
