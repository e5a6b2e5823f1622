// The arguments of `console.log` as one text. A specifier that asks for a conversion gets the
// language's own, which is the only way in which printing runs a program's code.
import {
  type Arguments,
  hasSourceText,
  isObject,
  type JSObject,
  peekString,
  peekValue,
  Symbols,
  ThrowCompletion,
  ToNumber,
  ToString,
  type Value,
} from '../../../abstract-ops/index.ts';
import { JSON_stringify } from '../../builtins/25-structured-data/25.5-json/25.5.4-stringify.ts';
import { chargeForText } from './cost.ts';
import { inspect, type InspectOptions } from './inspect.ts';

/** How deep `%o` looks. */
const DETAILED_DEPTH = 4;

/** A string is shown as it is; only inside an object does it get quotation marks. */
export function formatValue(value: Value, options?: InspectOptions): string {
  return typeof value === 'string' ? value : inspect(value, options);
}

/** A first argument that is a string may hold specifiers, each of which takes a later argument. */
export function formatArguments(args: Arguments, options: InspectOptions): string {
  const parts: string[] = [];
  const template = args[0];
  let used = 0;
  if (typeof template === 'string' && args.length > 1) {
    used++;
    chargeForText(template.length);
    const text = template.replace(/%[sdifjoOc%]/g, (specifier) => {
      if (specifier === '%%') return '%';
      return used < args.length ? paidFor(convert(specifier, args[used++], options)) : specifier;
    });
    parts.push(text);
  }
  while (used < args.length) parts.push(paidFor(formatValue(args[used++], options)));
  return parts.join(' ');
}

function paidFor(text: string): string {
  chargeForText(text.length);
  return text;
}

function convert(specifier: string, value: Value, options: InspectOptions): string {
  switch (specifier) {
    case '%s':
      if (isObject(value) && hasCustomConversion(value)) return ToString(value);
      return formatValue(value, { depth: 0 });
    case '%d':
      return convertNumber(value, ToNumber);
    case '%i':
      return convertNumber(value, () => parseInt(paidFor(ToString(value))));
    case '%f':
      return typeof value === 'symbol' ? 'NaN' : inspect(parseFloat(paidFor(ToString(value))));
    case '%j':
      return convertToJSON(value);
    case '%o':
      return inspect(value, { ...options, depth: DETAILED_DEPTH });
    case '%O':
      return inspect(value, options);
    default:
      // `%c` gives a style, which only browsers can show.
      return '';
  }
}

function hasCustomConversion(obj: JSObject): boolean {
  const keys = ['toString', Symbols.toPrimitive];
  return keys.some((key) => hasSourceText(peekValue(obj, key)));
}

function convertNumber(value: Value, toNumber: (value: Value) => number): string {
  if (typeof value === 'symbol') return 'NaN';
  return inspect(typeof value === 'bigint' ? value : toNumber(value));
}

function convertToJSON(value: Value): string {
  try {
    return JSON_stringify(undefined, value, undefined, undefined) ?? 'undefined';
  } catch (caught) {
    const error = caught instanceof ThrowCompletion && caught.value;
    const message = isObject(error) ? peekString(error, 'message') : undefined;
    if (message?.startsWith('Converting circular structure')) return '[Circular]';
    throw caught;
  }
}
