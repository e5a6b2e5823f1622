// The numbering systems that write a number with ten digits in the usual places.
import { numbersOf } from './numbers.ts';
import { sharedTable } from './store.ts';

/** The digits from zero to nine, by the name of the system. */
export type NumberingSystemsTable = Record<string, string>;

let names: readonly string[] | undefined;
const digitsBySystem = new Map<string, readonly string[]>();
const systemsByDefault = new Map<string, readonly string[]>();

function numberingSystemsTable(): NumberingSystemsTable {
  return sharedTable<NumberingSystemsTable>('numbering-systems');
}

/** In alphabetical order. */
export function allNumberingSystems(): readonly string[] {
  return (names ??= Object.keys(numberingSystemsTable()).sort());
}

/** Any locale can use any system. Its own comes first. */
export function numberingSystemsOf(dataLocale: string): readonly string[] {
  const { defaultSystem } = numbersOf(dataLocale);
  let systems = systemsByDefault.get(defaultSystem);
  if (systems === undefined) {
    systems = [defaultSystem, ...allNumberingSystems().filter((name) => name !== defaultSystem)];
    systemsByDefault.set(defaultSystem, systems);
  }
  return systems;
}

/** The ten digits of one of `allNumberingSystems()`. A digit may take two code units. */
export function digitsOf(system: string): readonly string[] {
  let digits = digitsBySystem.get(system);
  if (digits === undefined) {
    digits = Array.from(numberingSystemsTable()[system]);
    digitsBySystem.set(system, digits);
  }
  return digits;
}

/** Replaces the ASCII digits of a text, and leaves the rest. */
export function transliterateDigits(text: string, system: string): string {
  if (system === 'latn') return text;
  const digits = digitsOf(system);
  return text.replace(/[0-9]/g, (digit) => digits[Number(digit)]);
}
