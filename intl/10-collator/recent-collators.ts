// A sort calls `localeCompare` again and again with the same locale and options. The collator that
// each call would make is never seen by the program, so one can serve them all.
import {
  agent,
  Construct,
  currentRealm,
  type FunctionObject,
  isObject,
  type JSObject,
  MISS,
  peekProperty,
  type Value,
} from '../../abstract-ops/index.ts';
import type { CollatorSlots } from './10.4-instances.ts';

type Collator = JSObject<CollatorSlots>;

interface RecentCollator {
  readonly locales: string | undefined;
  readonly optionValues: readonly Value[];
  readonly collator: Collator;
}

/** Every option that the constructor reads. */
const OPTION_NAMES = [
  'usage',
  'localeMatcher',
  'collation',
  'numeric',
  'caseFirst',
  'sensitivity',
  'ignorePunctuation',
];
const NO_OPTIONS: readonly Value[] = OPTION_NAMES.map(() => undefined);
const MOST_KEPT = 8;

function createRecentCollators(): RecentCollator[] {
  return [];
}

/** Undefined if reading or converting an option might run guest code. */
function peekOptions(options: Value): readonly Value[] | undefined {
  if (options === undefined) return NO_OPTIONS;
  if (!isObject(options)) return undefined;
  const values: Value[] = [];
  for (const name of OPTION_NAMES) {
    const value = peekProperty(options, name);
    if (value === MISS || isObject(value)) return undefined;
    values.push(value);
  }
  return values;
}

function areSame(a: readonly Value[], b: readonly Value[]): boolean {
  return a === b || a.every((value, index) => value === b[index]);
}

export function constructCollator(locales: Value, options: Value): Collator {
  const constructor = currentRealm().intrinsic('%Intl.Collator%') as FunctionObject;
  return Construct(constructor, [locales, options]) as Collator;
}

/** A collator for arguments that can be read without running guest code. Otherwise undefined. */
export function reusedCollator(locales: Value, options: Value): Collator | undefined {
  if (!agent.fastPaths || (locales !== undefined && typeof locales !== 'string')) return undefined;
  const optionValues = peekOptions(options);
  if (optionValues === undefined) return undefined;
  const recent = currentRealm().local(createRecentCollators);
  for (const entry of recent) {
    if (entry.locales === locales && areSame(entry.optionValues, optionValues)) {
      return entry.collator;
    }
  }
  const collator = constructCollator(locales, options);
  if (recent.length === MOST_KEPT) recent.pop();
  recent.unshift({ locales, optionValues, collator });
  return collator;
}
