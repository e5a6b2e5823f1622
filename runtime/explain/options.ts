// What `explain` can be asked, and the checks on it.
import { resolveTimeZone } from '../../intl/time-zones/index.ts';
import type { Limits } from '../api/limits.ts';
import { checkRealmOptions, mismatch } from '../api/options.ts';
import { probeTable } from './probe-table.ts';
import type { RunSettings } from './run.ts';
import type { Clause } from './trace.ts';

export interface ExplainOptions {
  /**
   * How many levels of operations are shown with their steps, below each piece of the program. Those
   * that the last level calls are named. With `only`, the default is `Infinity`. With neither, the
   * trace is an overview, in which routine work is folded away.
   */
  readonly depth?: number;
  /** Shows only the operations of a section: `7.1`, `ecma402:17`, a clause's id, or its name. */
  readonly only?: string;
  /** Shows only the pieces that begin on this line of the code, counted from 1, and all that they do. */
  readonly line?: number;
  /** The size at which the trace is cut. The default is 10,000. */
  readonly maxEntries?: number;
  /** Whether the code is a module. It can import nothing. */
  readonly module?: boolean;
  readonly filename?: string;
  /** The default is `{ timeMs: 10_000 }`. */
  readonly limits?: Limits;
  /** As for a `Realm`. */
  readonly timeZone?: string;
  readonly locale?: string;
}

export const DEFAULT_MAX_ENTRIES = 10_000;
export const DEFAULT_TIME_MS = 10_000;

const OWN_OPTIONS = ['depth', 'only', 'line', 'maxEntries', 'module'];
const REALM_OPTIONS = ['filename', 'limits', 'timeZone', 'locale'];

/** @throws {TypeError | RangeError} */
export function settingsFor(options: ExplainOptions): RunSettings {
  if (typeof options !== 'object' || options === null)
    throw mismatch('The options', 'an object', options);
  const known = [...OWN_OPTIONS, ...REALM_OPTIONS];
  const stranger = Object.keys(options).find((name) => !known.includes(name));
  if (stranger !== undefined) {
    throw new TypeError(`There is no option '${stranger}'. The options are ${known.join(', ')}`);
  }
  const { only, line, module = false, filename, limits, timeZone, locale } = options;
  const { depth = only === undefined ? 0 : Infinity, maxEntries = DEFAULT_MAX_ENTRIES } = options;
  checkRealmOptions({ filename, limits, timeZone, locale });
  checkCount('depth', depth, 0);
  checkCount('maxEntries', maxEntries, 1);
  if (line !== undefined && !(Number.isInteger(line) && line >= 1)) {
    throw mismatch("The option 'line'", 'a whole number from 1 up', line);
  }
  if (typeof module !== 'boolean') throw mismatch("The option 'module'", 'true or false', module);
  return {
    depth,
    isOverview: options.depth === undefined && only === undefined,
    line,
    maxEntries,
    only: only === undefined ? undefined : sectionTest(only),
    isModule: module,
    limits: { ...limits, timeMs: limits?.timeMs ?? DEFAULT_TIME_MS },
    hooks: {
      ...(timeZone && { timeZone: () => resolveTimeZone(timeZone)! }),
      ...(locale && { locale: () => locale }),
    },
  };
}

function checkCount(name: string, count: number, least: number): void {
  if (count === Infinity || (Number.isInteger(count) && count >= least)) return;
  throw mismatch(`The option '${name}'`, `a whole number from ${least} up, or Infinity`, count);
}

/** A number alone is one of ECMA-262's. The name of a text alone means all of it. */
function sectionTest(section: string): (clause: Clause) => boolean {
  if (typeof section !== 'string') throw mismatch("The option 'only'", 'a string', section);
  const clauses = Object.values(probeTable().clauses);
  const [, text, number] = /^(?:([\w-]+):)?((?:\d+|[A-Z])(?:\.\d+)*)$/.exec(section) ?? [];
  const roots =
    number === undefined
      ? clauses.filter(({ name, address }) => name === section || address.endsWith(`#${section}`))
      : [{ text: text ?? 'ecma262', number }];
  const isWanted = (clause: Clause): boolean =>
    clause.text === section ||
    roots.some(
      (root) => root.text === clause.text && `${clause.number}.`.startsWith(`${root.number}.`),
    );
  if (clauses.some(isWanted)) return isWanted;
  throw new RangeError(
    `No algorithm is in a section '${section}'. ` +
      'Give a number such as 7.1 or ecma402:17, or a name such as ToPrimitive',
  );
}
