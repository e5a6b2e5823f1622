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

const ENUMERATED_PROPERTY_ALIASES = new Map<string, EnumeratedProperty>([
  ['gc', 'General_Category'],
  ['sc', 'Script'],
  ['scx', 'Script_Extensions'],
]);

export function isEnumeratedProperty(name: string): name is EnumeratedProperty {
  return Object.hasOwn(enumeratedProperties, name);
}

export function isPropertyOfStrings(name: string): boolean {
  return name === 'RGI_Emoji' || stringProperties().has(name);
}

/** The long name of a property of code points, or undefined for an unknown name. */
export function canonicalPropertyName(name: string): string | undefined {
  if (isEnumeratedProperty(name)) return name;
  return ENUMERATED_PROPERTY_ALIASES.get(name) ?? longName(binaryProperties(), name);
}

/** The long name of a property's value, or undefined for an unknown value. */
export function canonicalPropertyValue(
  property: EnumeratedProperty,
  value: string,
): string | undefined {
  return longName(enumeratedProperties[property](), value);
}

/** The names of one table share its entry, and the long name comes first. */
function longName(directory: ReadonlyMap<string, unknown>, name: string): string | undefined {
  const entry = directory.get(name);
  return [...directory.keys()].find((candidate) => directory.get(candidate) === entry);
}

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
