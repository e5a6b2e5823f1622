import { StringIndexOf, type TimeZoneIdentifierRecord } from '../../abstract-ops/index.ts';
import { timeZoneIdentifiers } from '../time-zones/index.ts';

/**
 * Every IANA name, with the primary name that it stands for.
 * @spec 6.5.1 https://tc39.es/ecma402/#sup-availablenamedtimezoneidentifiers
 */
export function AvailableNamedTimeZoneIdentifiers(): TimeZoneIdentifierRecord[] {
  // 1-7. Done at build time, by generate/time-zone-tables.ts. A link never crosses a border.
  return timeZoneIdentifiers();
}

// Temporal has the same operation, so it lives in the layer that both can import.
export { GetAvailableNamedTimeZoneIdentifier } from '../../abstract-ops/temporal/index.ts';

/**
 * One name for each zone.
 * @spec 6.5.3 https://tc39.es/ecma402/#sec-availableprimarytimezoneidentifiers
 */
export function AvailablePrimaryTimeZoneIdentifiers(): string[] {
  // 1. Already sorted.
  const records = AvailableNamedTimeZoneIdentifiers();
  // 2-4. A primary name stands for itself.
  return records
    .filter(({ identifier, primaryIdentifier }) => identifier === primaryIdentifier)
    .map(({ identifier }) => identifier);
}

/**
 * Cuts a string at each separator, keeping empty pieces.
 * @spec 6.5.4 https://tc39.es/ecma402/#sec-string-split-to-list
 */
export function StringSplitToList(string: string, separator: string): string[] {
  // 3-6. `i` is where the current piece starts, and `j` where it ends.
  const substrings: string[] = [];
  let i = 0;
  let j = StringIndexOf(string, separator, 0);
  // 7-7.d. Separators do not overlap.
  while (j !== 'not-found') {
    substrings.push(string.slice(i, j));
    i = j + separator.length;
    j = StringIndexOf(string, separator, i);
  }
  // 8-10. There is always a last piece.
  substrings.push(string.slice(i));
  return substrings;
}
