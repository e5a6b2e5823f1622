/** Unicode properties by name. Names and aliases are matched exactly, as patterns require. */
import {
  BINARY_PROPERTIES,
  GENERAL_CATEGORIES,
  SCRIPT_EXTENSIONS,
  SCRIPTS,
  STRING_PROPERTIES,
} from '../generated/properties.ts';
import type { CodePointSet } from './code-point-set.ts';
import { decodeDirectory, decodeSequences, decodeSet, lazily } from './table-format.ts';

const binaryProperties = lazily(() => decodeDirectory(BINARY_PROPERTIES, decodeSet));
const stringProperties = lazily(() => decodeDirectory(STRING_PROPERTIES, decodeSequences));
const enumeratedProperties = {
  General_Category: lazily(() => decodeDirectory(GENERAL_CATEGORIES, decodeSet)),
  Script: lazily(() => decodeDirectory(SCRIPTS, decodeSet)),
  Script_Extensions: lazily(() => decodeDirectory(SCRIPT_EXTENSIONS, decodeSet)),
};

export type EnumeratedProperty = keyof typeof enumeratedProperties;

/** The code points that have a binary property, or undefined for an unknown name. */
export function codePointsWithProperty(name: string): CodePointSet | undefined {
  return binaryProperties().get(name)?.();
}

/** The code points for which a property has a value, or undefined for an unknown value. */
export function codePointsWithValue(
  property: EnumeratedProperty,
  value: string,
): CodePointSet | undefined {
  return enumeratedProperties[property]().get(value)?.();
}

/** The sequences that have a property of strings, or undefined for an unknown name. */
export function sequencesWithProperty(name: string): readonly (readonly number[])[] | undefined {
  if (name !== 'RGI_Emoji') return stringProperties().get(name)?.();
  // This one is by definition the union of the others, so it has no table.
  return [...stringProperties().values()].flatMap((sequences) => sequences());
}
