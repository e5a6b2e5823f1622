// A value in a few words. It reads only what is stored, so it runs no getter and no trap, and it
// looks at only the first few members, so it is quick however large the value is.
import {
  type Accessor,
  ArrayKind,
  Attribute,
  DeclarativeEnvironment,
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
  TAIL_CALL,
  ThrowCompletion,
  UNINITIALIZED,
  type Value,
} from '../../abstract-ops/index.ts';
import type { Span } from '../../compiler/parser/nodes.ts';
import type { SourceText } from '../../compiler/source-text.ts';
import { PromiseKind } from '../builtins/27-control-abstraction/index.ts';
import { describeTemporal } from '../builtins/temporal/text.ts';
import { CompletionRecord, EMPTY } from '../evaluator/6.2.4-completion-records.ts';
import { spellCompletion } from './format.ts';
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
  if (source !== undefined && isSyntax(value)) {
    const { line, column } = source.locate(value.start);
    return `‹${excerptOf(source, value, LONGEST_SYNTAX)}›@${line}:${column}`;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return `<${nameOfRecord(value)}>`;
  const field = ([name, each]: [string, unknown]): string => `${name}: ${inner(each)}`;
  return enclose('{', Object.entries(value), field, '}', nesting);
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
  return `<Reference ${name}${isResolved ? ` in ${nameOfRecord(base)}` : ', unresolvable'}>`;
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
  return `<${nameOfRecord(environment)}${bindings}>`;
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
