// A value in a few words. It reads only what is stored, so it runs no getter and no trap, and it
// looks at only the first few members, so it is quick however large the value is.
import {
  type Accessor,
  ArrayKind,
  Attribute,
  describe,
  DONE,
  ErrorKind,
  hasKind,
  isObject,
  JSObject,
  peekString,
  peekValue,
  type Property,
  type PropertyKey,
  ProxyKind,
  Reference,
  ThrowCompletion,
  UNINITIALIZED,
  type Value,
} from '../../abstract-ops/index.ts';
import { PromiseKind } from '../builtins/27-control-abstraction/index.ts';
import { describeTemporal } from '../builtins/temporal/text.ts';

const MOST_MEMBERS = 4;
const LONGEST_MEMBERS = 48;
const LONGEST_STRING = 40;
const LONGEST_MESSAGE = 120;

/** Deeper objects are only named. */
const MOST_NESTING = 2;

/** A guest value, or one of the specification's lists and records. */
export function summarize(value: unknown, nesting = 0): string {
  if (value === UNINITIALIZED) return '~uninitialized~';
  if (value === DONE) return '~done~';
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return 'a closure';
  if (typeof value !== 'object' || value === null) return describe(value as Value);
  if (value instanceof JSObject) return summarizeObject(value, nesting);
  if (value instanceof ThrowCompletion) return `throw ${summarize(value.value, nesting)}`;
  if (Array.isArray(value)) {
    const items = value.slice(0, MOST_MEMBERS + 1);
    return enclose('«', items, (item) => summarize(item, nesting + 1), '»', nesting);
  }
  if (value instanceof Reference)
    return `<Reference ${summarize(value.referencedName, nesting + 1)}>`;
  if (Object.getPrototypeOf(value) !== Object.prototype) return nameOfRecord(value);
  const field = ([name, each]: [string, unknown]): string =>
    `${name}: ${summarize(each, nesting + 1)}`;
  return enclose('{', Object.entries(value), field, '}', nesting);
}

function nameOfRecord(record: object): string {
  const name = (record.constructor?.name ?? '').replace(/\$\d+$/, '');
  return `<${name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ') || 'Record'}>`;
}

export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  // Half of a surrogate pair would not print.
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Escapes what a terminal would act on. */
export function printable(text: string): string {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, escape);
}

function quote(text: string): string {
  return printable(JSON.stringify(clip(text, LONGEST_STRING)));
}

function enclose<Member>(
  open: string,
  members: readonly Member[],
  show: (member: Member) => string,
  close: string,
  nesting: number,
): string {
  if (members.length === 0) return open + close;
  if (nesting >= MOST_NESTING) return `${open}…${close}`;
  const shown = members.slice(0, MOST_MEMBERS).map(show);
  while (shown.length > 1 && shown.join(', ').length > LONGEST_MEMBERS) shown.pop();
  if (members.length > shown.length) shown.push('…');
  const gap = open === '[' ? '' : ' ';
  return `${open}${gap}${shown.join(', ')}${gap}${close}`;
}

function nameOf(obj: JSObject, key: string): string | undefined {
  const text = peekString(obj, key);
  return text && printable(clip(text, key === 'message' ? LONGEST_MESSAGE : LONGEST_STRING));
}

export function nameOfFunction(func: JSObject): string {
  return nameOf(func, 'name') || '(anonymous)';
}

function summarizeObject(obj: JSObject, nesting: number): string {
  if (obj.kind.name === ProxyKind.name) return 'Proxy';
  const constructor = peekValue(obj, 'constructor');
  const name = isObject(constructor) ? nameOf(constructor, 'name') : undefined;
  if (name && peekValue(constructor as JSObject, 'prototype') === obj) return `${name}.prototype`;
  if (obj.kind.methods.call !== undefined) return `function ${nameOfFunction(obj)}`;
  if (hasKind(obj, ErrorKind)) {
    return [nameOf(obj, 'name') ?? 'Error', nameOf(obj, 'message')].filter(Boolean).join(': ');
  }
  if (obj.kind === ArrayKind) return summarizeArray(obj, nesting);
  if (hasKind(obj, PromiseKind)) {
    const { state, result } = obj.data;
    const isShown = state !== 'pending' && nesting < MOST_NESTING;
    return `Promise { ${state}${isShown ? ` ${summarize(result, nesting + 1)}` : ''} }`;
  }
  // An object that is still being made has no slots to show.
  const temporalText = obj.data === undefined ? undefined : describeTemporal(obj);
  if (temporalText !== undefined) return temporalText;
  if (obj.shape.find('globalThis') !== undefined) return 'globalThis';
  const tag = obj.data === undefined ? name : (name ?? obj.kind.name);
  const prefix = tag === undefined || tag === 'Object' ? '' : `${tag} `;
  if (obj.data !== undefined && typeof obj.data !== 'object') {
    return `${prefix}{ ${summarize(obj.data)} }`;
  }
  return prefix + enclose('{', membersOf(obj, nesting), String, '}', nesting);
}

function summarizeArray(array: JSObject, nesting: number): string {
  if (array.shape.sparse) return `Array(${summarize(peekValue(array, 'length'))})`;
  const { elements } = array;
  const indices = Array.from(
    { length: Math.min(elements.length, MOST_MEMBERS + 1) },
    (_, at) => at,
  );
  const show = (at: number): string => (at in elements ? summarize(elements[at], nesting + 1) : '');
  return enclose('[', indices, show, ']', nesting);
}

/** The first few enumerable properties, and one more if there are others. */
function membersOf(obj: JSObject, nesting: number): string[] {
  const show = (key: PropertyKey, text: () => string): string =>
    nesting >= MOST_NESTING ? '' : `${showKey(key)}: ${text()}`;
  const members: string[] = [];
  obj.elements.slice(0, MOST_MEMBERS + 1).forEach((element, index) => {
    members.push(show(String(index), () => summarize(element, nesting + 1)));
  });
  for (const property of obj.shape.firstProperties(8 * MOST_MEMBERS)) {
    if (members.length > MOST_MEMBERS) break;
    if (!(property.attributes & Attribute.Enumerable)) continue;
    members.push(show(property.key, () => showProperty(obj, property, nesting)));
  }
  return members;
}

function showKey(key: PropertyKey): string {
  if (typeof key === 'symbol') return `[${printable(describe(key))}]`;
  return key.length < LONGEST_STRING && /^[\w$]+$/.test(key) ? key : quote(key);
}

function showProperty(obj: JSObject, { attributes, slot }: Property, nesting: number): string {
  if (attributes & Attribute.Accessor) {
    return (obj.slots[slot] as Accessor).getter === undefined ? '[Setter]' : '[Getter]';
  }
  return attributes & Attribute.Indirect ? '…' : summarize(obj.slots[slot], nesting + 1);
}
