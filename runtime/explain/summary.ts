// A value in a few words. It reads only what is stored, so it runs no getter and no trap, and it
// looks at only the first few members, so it is quick however large the value is.
import {
  type Accessor,
  ArrayKind,
  Attribute,
  DateKind,
  DeclarativeEnvironment,
  describe,
  DONE,
  type Environment,
  ErrorKind,
  GlobalEnvironment,
  hasKind,
  isObject,
  JSObject,
  ObjectEnvironment,
  peekString,
  peekValue,
  type Property,
  type PropertyKey,
  ProxyKind,
  Reference,
  RegExpKind,
  Symbols,
  TAIL_CALL,
  ThrowCompletion,
  TypedArrayKind,
  TypedArrayGetElement,
  UNINITIALIZED,
  type Value,
} from '../../abstract-ops/index.ts';
import type { Span } from '../../compiler/parser/nodes.ts';
import type { SourceText } from '../../compiler/source-text.ts';
import { Date_prototype_toISOString } from '../builtins/21-numbers-and-dates/21.4-date/21.4.4-conversions.ts';
import { MapKind, SetKind } from '../builtins/24-keyed-collections/index.ts';
import {
  AsyncGeneratorKind,
  GeneratorKind,
  PromiseKind,
} from '../builtins/27-control-abstraction/index.ts';
import { describeTemporal } from '../builtins/temporal/text.ts';
import { CompletionRecord, EMPTY } from '../evaluator/6.2.4-completion-records.ts';
import { spellCompletion } from './format.ts';
import { nameFor, nameOfScope } from './names.ts';
import type { Completion } from './trace.ts';

const MOST_MEMBERS = 4;
const LONGEST_MEMBERS = 48;
const LONGEST_STRING = 40;
const LONGEST_MESSAGE = 120;
const LONGEST_SYNTAX = 24;

const MARKERS = new Map<unknown, string>([
  [UNINITIALIZED, '~uninitialized~'],
  [DONE, '~done~'],
  [EMPTY, '~empty~'],
  [TAIL_CALL, '~tail call~'],
]);

/** Deeper objects are only named. */
const MOST_NESTING = 2;

/**
 * A guest value, or one of the specification's lists and records.
 * @param source The text that any syntax node in it was parsed from.
 */
export function summarize(value: unknown, nesting = 0, source?: SourceText): string {
  const inner = (member: unknown): string => summarize(member, nesting + 1, source);
  if (MARKERS.has(value)) return MARKERS.get(value)!;
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return 'a closure';
  if (typeof value !== 'object' || value === null) return describe(value as Value);
  if (value instanceof JSObject) return summarizeObject(value, nesting);
  if (value instanceof ThrowCompletion) return `throw ${summarize(value.value, nesting)}`;
  if (value instanceof CompletionRecord) return spellCompletion(describeCompletion(value));
  if (Array.isArray(value))
    return enclose('«', value.slice(0, MOST_MEMBERS + 1), inner, '»', nesting);
  if (value instanceof Reference) return summarizeReference(value, nesting);
  if (value instanceof DeclarativeEnvironment) return summarizeEnvironment(value, nesting);
  if (value instanceof GlobalEnvironment || value instanceof ObjectEnvironment)
    return nameOfScope(value);
  if (source !== undefined && isSyntax(value)) {
    const { line, column } = source.locate(value.start);
    return `‹${excerptOf(source, value, LONGEST_SYNTAX)}›@${line}:${column}`;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return `<${nameOfRecord(value)}>`;
  const field = ([name, each]: [string, unknown]): string => `${name}: ${inner(each)}`;
  return enclose('{', Object.entries(value), field, '}', nesting);
}

/** An object is only named. */
export function mention(value: unknown): string {
  return summarize(value, MOST_NESTING);
}

function nameOfRecord(record: object): string {
  const name = (record.constructor?.name ?? '').replace(/\$\d+$/, '');
  return name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ') || 'Record';
}

function isSyntax(value: object): value is Span {
  return 'type' in value && 'start' in value && 'end' in value;
}

/** The beginning of a piece of the program, on one line. */
export function excerptOf(source: SourceText, { start, end }: Span, length: number): string {
  const text = source.text.slice(start, Math.min(end, start + 4 * length));
  return printable(clip(text.replace(/\s+/g, ' '), length));
}

export function describeCompletion({ type, value, target }: CompletionRecord): Completion {
  return {
    type,
    ...(value !== EMPTY && { value: summarize(value) }),
    ...(target !== EMPTY && { target: printable(clip(target, LONGEST_STRING)) }),
  };
}

function summarizeReference(reference: Reference, nesting: number): string {
  const { base, referencedName, sort } = reference;
  const name = summarize(referencedName, nesting + 1);
  if (sort !== 'binding') return `<Reference ${name} of ${summarize(base, nesting + 1)}>`;
  const isResolved = typeof base === 'object' && base !== null;
  return `<Reference ${name}${isResolved ? ` in ${nameOfScope(base as Environment)}` : ', unresolvable'}>`;
}

function summarizeEnvironment(environment: DeclarativeEnvironment, nesting: number): string {
  const members: string[] = [];
  for (const [name, { isInitialized, value }] of environment.bindings) {
    if (members.length > MOST_MEMBERS || nesting >= MOST_NESTING) break;
    members.push(
      `${showKey(name)}: ${summarize(isInitialized ? value : UNINITIALIZED, nesting + 1)}`,
    );
  }
  const bindings = members.length === 0 ? '' : ` ${enclose('{', members, String, '}', nesting)}`;
  return nameOfScope(environment) + bindings;
}

export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  // Half of a surrogate pair would not print.
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Escapes what a terminal would act on. */
function printable(text: string): string {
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

function nameOf(obj: JSObject, key: PropertyKey): string | undefined {
  const text = peekString(obj, key);
  return text && printable(clip(text, key === 'message' ? LONGEST_MESSAGE : LONGEST_STRING));
}

export function nameOfFunction(func: JSObject): string | undefined {
  return nameOf(func, 'name') || undefined;
}

function summarizeObject(obj: JSObject, nesting: number): string {
  if (obj.kind.name === ProxyKind.name) return 'Proxy';
  const constructor = peekValue(obj, 'constructor');
  const name = isObject(constructor) ? nameOf(constructor, 'name') : undefined;
  if (name && peekValue(constructor as JSObject, 'prototype') === obj) return `${name}.prototype`;
  if (obj.kind.methods.call !== undefined) {
    const own = nameOfFunction(obj);
    return own === undefined ? nameFor(obj, 'function') : `function ${own}`;
  }
  if (hasKind(obj, ErrorKind)) {
    return [nameOf(obj, 'name') ?? 'Error', nameOf(obj, 'message')].filter(Boolean).join(': ');
  }
  // An object that is still being made has no slots to show.
  const temporalText = obj.data === undefined ? undefined : describeTemporal(obj);
  if (temporalText !== undefined) return temporalText;
  if (obj.shape.find('globalThis') !== undefined) return 'globalThis';
  const id = nameFor(obj, sortOf(obj, name));
  return nesting >= MOST_NESTING ? id : `${id} ${contentsOf(obj, nesting)}`;
}

/** The word that an object's name begins with. */
function sortOf(obj: JSObject, constructorName: string | undefined): string {
  if (obj.kind.name === PromiseKind.name) return 'promise';
  const sort = constructorName || nameOf(obj, Symbols.toStringTag) || obj.kind.name;
  return /^(Object|Array|Generator)$/.test(sort) ? sort.toLowerCase() : sort.replaceAll(' ', '');
}

function contentsOf(obj: JSObject, nesting: number): string {
  if (obj.kind === ArrayKind) return summarizeArray(obj, nesting);
  const slots = obj.data === undefined ? undefined : slotsOf(obj, nesting);
  return slots ?? enclose('{', membersOf(obj, nesting), String, '}', nesting);
}

/** For an object that keeps its contents in internal slots, and not in properties. */
function slotsOf(obj: JSObject, nesting: number): string | undefined {
  const inner = (member: unknown): string => summarize(member, nesting + 1);
  if (hasKind(obj, PromiseKind)) {
    const { state, result } = obj.data;
    return state === 'pending' ? '{ pending }' : `{ ${state} ${inner(result)} }`;
  }
  if (hasKind(obj, SetKind)) return enclose('{', firstFew(obj.data.keys()), inner, '}', nesting);
  if (hasKind(obj, MapKind)) {
    const show = (entry: readonly Value[]): string => entry.map(inner).join(' => ');
    return enclose('{', firstFew(obj.data.entries()), show, '}', nesting);
  }
  if (hasKind(obj, GeneratorKind) || hasKind(obj, AsyncGeneratorKind))
    return `{ ${obj.data.state} }`;
  if (hasKind(obj, TypedArrayKind) && obj.data.viewedArrayBuffer !== undefined) {
    const elements = Array.from({ length: MOST_MEMBERS + 1 }, (_, at) =>
      TypedArrayGetElement(obj, at),
    );
    return enclose(
      '[',
      elements.filter((each) => each !== undefined),
      inner,
      ']',
      nesting,
    );
  }
  if (hasKind(obj, RegExpKind)) {
    const { originalSource = '', originalFlags = '' } = obj.data;
    return `/${printable(clip(originalSource, LONGEST_STRING))}/${originalFlags}`;
  }
  if (hasKind(obj, DateKind)) {
    return `{ ${Number.isNaN(obj.data.dateValue) ? 'invalid' : Date_prototype_toISOString(obj)} }`;
  }
  return typeof obj.data === 'object' ? undefined : `{ ${summarize(obj.data)} }`;
}

/** As many as are shown, and one more if there are others. */
function firstFew<Member>(members: Iterable<Member>): Member[] {
  const few: Member[] = [];
  for (const member of members) if (few.push(member) > MOST_MEMBERS) break;
  return few;
}

function summarizeArray(array: JSObject, nesting: number): string {
  if (array.shape.sparse) return `{ length: ${summarize(peekValue(array, 'length'))} }`;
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

export function showKey(key: PropertyKey): string {
  if (typeof key === 'symbol') return `[${printable(describe(key))}]`;
  return key.length < LONGEST_STRING && /^[\w$]+$/.test(key) ? key : quote(key);
}

function showProperty(obj: JSObject, { attributes, slot }: Property, nesting: number): string {
  if (attributes & Attribute.Accessor) {
    return (obj.slots[slot] as Accessor).getter === undefined ? '[Setter]' : '[Getter]';
  }
  return attributes & Attribute.Indirect ? '…' : summarize(obj.slots[slot], nesting + 1);
}
