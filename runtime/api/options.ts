// What the host can configure, and the checks on it.
import { TIERS } from '../../abstract-ops/index.ts';
import { IsWellFormedLanguageTag } from '../../intl/6-identifiers/index.ts';
import { resolveTimeZone } from '../../intl/time-zones/index.ts';
import type { ConsoleClient } from '../host/console/console.ts';
import { checkLimits, type Limits } from './limits.ts';

export type { ConsoleClient };

/** Source texts by module name. */
export type ModuleTable = Readonly<Record<string, string>>;

/**
 * Gives a module's source text, or `undefined` if there is no such module.
 * @param specifier Already resolved against the importer, if it was relative.
 * @param importer The name of the module or script that asks; `undefined` for `importModule`.
 */
export type ModuleLoader = (
  specifier: string,
  importer: string | undefined,
) => string | undefined | PromiseLike<string | undefined>;

/** What can be set for a whole realm, and again for one call. */
export interface CallOptions {
  /** The script's name in stack traces, and the base of its relative imports. */
  readonly filename?: string;
  /** What each call may use. A call's own limits replace the realm's one by one. */
  readonly limits?: Limits;
  /** Stops a call, which then throws the signal's reason. */
  readonly signal?: AbortSignal;
}

export interface RealmOptions extends CallOptions {
  /** Values to copy onto the guest's global object. */
  readonly globals?: object | Record<string, (...args: unknown[]) => unknown>;
  /** What the guest can import. */
  readonly modules?: ModuleTable | ModuleLoader;
  /** `spec` turns every cache and fast path off. The results are the same. */
  readonly tier?: 'literal' | 'spec' | 'interpreter' | 'compiled' | 'auto';
  /** Gives the guest a `console`, whose text goes here. The host's own `console` will do. */
  readonly console?: ConsoleClient;
  /** Gives the guest `setTimeout`, `setInterval`, their `clear` functions and `queueMicrotask`. */
  readonly timers?: boolean;
  /** The guest's clock, in milliseconds since the epoch. */
  readonly now?: () => number;
  /** The zone of local time: a name such as `Europe/Paris`, or an offset such as `+05:30`. UTC by default. */
  readonly timeZone?: string;
  /** The language tag that `Intl` and the `toLocale…` methods use when given none. `en-US` by default. */
  readonly locale?: string;
  /** The guest's `Math.random`. */
  readonly random?: () => number;
  /** Takes unhandled rejections, and any other error that has no caller to be thrown to. */
  readonly onUncaught?: (error: Error) => void;
}

type Check = (value: unknown, name: string) => void;

const CALL_CHECKS: Record<keyof CallOptions, Check> = {
  filename: mustBe('a string', (value) => typeof value === 'string'),
  limits: (value) => void checkLimits(value as Limits),
  signal: mustBe('an AbortSignal', isSignal),
};

const REALM_CHECKS: Record<keyof RealmOptions, Check> = {
  ...CALL_CHECKS,
  globals: mustBe('an object of names and values', isRecord),
  modules: checkModules,
  tier: mustBe("'literal', 'spec', 'interpreter', 'compiled' or 'auto'", (value) =>
    TIERS.some((tier) => tier === value),
  ),
  console: mustBe('an object with methods such as log', isConsoleClient),
  timers: mustBe('true or false', (value) => typeof value === 'boolean'),
  now: mustBe('a function', isFunction),
  timeZone: checkTimeZone,
  locale: checkLocale,
  random: mustBe('a function', isFunction),
  onUncaught: mustBe('a function', isFunction),
};

export function checkRealmOptions(options: unknown): void {
  checkOptions(options, REALM_CHECKS);
}

export function checkCallOptions(options: unknown): void {
  checkOptions(options, CALL_CHECKS);
}

export function checkString(value: unknown, what: string): void {
  if (typeof value !== 'string') throw mismatch(what, 'a string', value);
}

function checkOptions(options: unknown, checks: Record<string, Check>): void {
  if (!isRecord(options)) throw mismatch('The options', 'an object', options);
  for (const name of Object.keys(options)) {
    if (Object.hasOwn(checks, name)) continue;
    if (Object.hasOwn(REALM_CHECKS, name)) {
      throw new TypeError(`The option '${name}' belongs to the realm: give it to new Realm()`);
    }
    const known = Object.keys(checks).join(', ');
    throw new TypeError(`There is no option '${name}'. The options are ${known}`);
  }
  for (const [name, check] of Object.entries(checks)) {
    if (options[name] !== undefined) check(options[name], name);
  }
}

function checkModules(modules: unknown): void {
  if (isFunction(modules)) return;
  if (!isRecord(modules)) {
    throw mismatch("The option 'modules'", 'an object of source texts or a function', modules);
  }
  for (const [name, text] of Object.entries(modules)) checkString(text, `The module '${name}'`);
}

function checkTimeZone(timeZone: unknown): void {
  checkString(timeZone, "The option 'timeZone'");
  if (resolveTimeZone(timeZone as string) !== undefined) return;
  throw new RangeError(
    `There is no time zone ${describeHostValue(timeZone)}. ` +
      "The option 'timeZone' takes a name such as 'Europe/Paris', or an offset such as '+05:30'",
  );
}

function checkLocale(locale: unknown): void {
  checkString(locale, "The option 'locale'");
  if (IsWellFormedLanguageTag(locale as string)) return;
  throw new RangeError(
    `${describeHostValue(locale)} is not a language tag. ` +
      "The option 'locale' takes one such as 'pl' or 'en-GB'",
  );
}

function mustBe(expected: string, accepts: (value: unknown) => boolean): Check {
  return (value, name) => {
    if (!accepts(value)) throw mismatch(`The option '${name}'`, expected, value);
  };
}

function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}

/** Not an array or a Map, whose entries would be passed over in silence. */
function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value);
}

function isSignal(value: unknown): boolean {
  return isRecord(value) && typeof value.aborted === 'boolean' && 'addEventListener' in value;
}

function isConsoleClient(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const methods = [value.log, value.info, value.debug, value.warn, value.error, value.clear];
  return methods.every((method) => method === undefined || isFunction(method));
}

export function mismatch(what: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${what} must be ${expected}, but got ${describeHostValue(value)}`);
}

function describeHostValue(value: unknown): string {
  if (typeof value === 'string') return `'${value.slice(0, 60)}'`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Object.prototype.toString.call(value);
}
