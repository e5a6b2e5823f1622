// The `console` global. It is not part of the language, so a host adds it to the realms it wants.
import {
  type Arguments,
  dataProperty,
  defineProperties,
  ECMAScriptFunctionKind,
  hasKind,
  isObject,
  type JSObject,
  method,
  OrdinaryObjectCreate,
  peekValue,
  type RealmRecord,
  runInRealm,
  ToString,
  toStringTag,
  type Value,
  variadic,
} from '../../abstract-ops/index.ts';
import { inspect } from './inspect.ts';

const LEVELS = ['log', 'info', 'debug', 'warn', 'error'] as const;

export type ConsoleLevel = (typeof LEVELS)[number];

/** Receives the text of each call, with no line feed at its end. A missing level goes to `log`. */
export interface ConsoleClient {
  log?(text: string): void;
  info?(text: string): void;
  debug?(text: string): void;
  warn?(text: string): void;
  error?(text: string): void;
  clear?(): void;
}

export interface ConsoleOptions {
  /** Whether values are printed with ANSI colours. */
  readonly colors?: boolean;
}

export function installConsole(
  realm: RealmRecord,
  client: ConsoleClient,
  options: ConsoleOptions = {},
): void {
  const write = (level: ConsoleLevel, text: string): void =>
    (client[level] ?? client.log)?.call(client, text);
  const methods = LEVELS.map((level) => {
    const steps = variadic((_thisValue, args) => void write(level, formatArguments(args, options)));
    return method(level, 0, steps);
  });
  runInRealm(realm, () => {
    const console = OrdinaryObjectCreate(realm.objectPrototype);
    defineProperties(console, [...methods, toStringTag('console')], realm);
    defineProperties(realm.globalObject, [dataProperty('console', console)], realm);
  });
}

/** A string is shown as it is; only inside an object does it get quotation marks. */
export function formatValue(value: Value, options?: ConsoleOptions): string {
  return typeof value === 'string' ? value : inspect(value, options);
}

/** A first argument that is a string may hold specifiers, each of which takes a later argument. */
function formatArguments(args: Arguments, options: ConsoleOptions): string {
  const [template, ...rest] = args;
  if (typeof template !== 'string' || rest.length === 0)
    return args.map((arg) => formatValue(arg, options)).join(' ');
  let used = 0;
  const text = template.replace(/%[sdifoOc%]/g, (specifier) => {
    if (specifier === '%%') return '%';
    return used < rest.length ? convert(specifier, rest[used++]) : specifier;
  });
  return [text, ...rest.slice(used).map((arg) => formatValue(arg, options))].join(' ');
}

function convert(specifier: string, value: Value): string {
  switch (specifier) {
    case '%s':
      return isObject(value) && hasCustomToString(value) ? ToString(value) : formatValue(value);
    case '%d':
      return convertNumber(value, Number);
    case '%i':
      return convertNumber(value, (primitive) => parseInt(String(primitive)));
    case '%f':
      return convertNumber(value, (primitive) => parseFloat(String(primitive)));
    case '%c':
      // A style, which only browsers can show.
      return '';
    default:
      return inspect(value);
  }
}

function hasCustomToString(obj: JSObject): boolean {
  return hasKind(peekValue(obj, 'toString'), ECMAScriptFunctionKind);
}

function convertNumber(value: Value, parse: (primitive: unknown) => number): string {
  if (isObject(value) || typeof value === 'symbol') return 'NaN';
  return inspect(typeof value === 'bigint' ? value : parse(value));
}
