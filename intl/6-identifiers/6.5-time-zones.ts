import { StringIndexOf, type TimeZoneIdentifierRecord } from '../../abstract-ops/index.ts';
import { timeZoneIdentifiers } from '../time-zones/index.ts';

/**
 * Every IANA name, with the primary name that it stands for.
 * @spec 6.5.1 https://tc39.es/ecma402/#sup-availablenamedtimezoneidentifiers
 */
export function AvailableNamedTimeZoneIdentifiers(): TimeZoneIdentifierRecord[] {
  // 1-6. Tables: generate/time-zone-tables.ts resolves each name, never across a country's border.
  // 7. Return the names, in sorted order.
  return timeZoneIdentifiers();
}

// Temporal has the same operation, so it lives in the layer that both can import.
export { GetAvailableNamedTimeZoneIdentifier } from '../../abstract-ops/temporal/index.ts';

/**
 * One name for each zone.
 * @spec 6.5.3 https://tc39.es/ecma402/#sec-availableprimarytimezoneidentifiers
 */
export function AvailablePrimaryTimeZoneIdentifiers(): string[] {
  // 1. Get every zone name, in sorted order.
  const records = AvailableNamedTimeZoneIdentifiers();
  // 2. Start with no names.
  const result: string[] = [];
  // 3. Go through the names.
  for (const { identifier, primaryIdentifier } of records) {
    // 3.a-3.a.i. The name stands for itself, so it is primary: keep it.
    if (identifier === primaryIdentifier) result.push(identifier);
  }
  // 4. Return the primary names.
  return result;
}

/**
 * Cuts a string at each separator, keeping empty pieces.
 * @spec 6.5.4 https://tc39.es/ecma402/#sec-string-split-to-list
 */
export function StringSplitToList(string: string, separator: string): string[] {
  // 3. Measure the separator.
  const separatorLength = separator.length;
  // 4. Start with no pieces.
  const substrings: string[] = [];
  // 5. The first piece starts where the string does.
  let i = 0;
  // 6. Find the first separator.
  let j = StringIndexOf(string, separator, 0);
  // 7. Go on while a separator was found.
  while (j !== 'not-found') {
    // 7.a-7.b. Keep the piece before the separator.
    substrings.push(string.slice(i, j));
    // 7.c. The next piece starts after the separator.
    i = j + separatorLength;
    // 7.d. Find the next separator.
    j = StringIndexOf(string, separator, i);
  }
  // 8-9. Keep the last piece, even if it is empty.
  substrings.push(string.slice(i));
  // 10. Return the pieces.
  return substrings;
}
