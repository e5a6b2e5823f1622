// What each kind of object shows of its internal slots.
import {
  ArrayBufferByteLength,
  ArrayBufferKind,
  type ArrayBufferObject,
  ArrayKind,
  BigIntKind,
  BooleanKind,
  DataViewKind,
  type DataViewObject,
  DateKind,
  ErrorKind,
  GetViewByteLength,
  hasKind,
  hasSourceText,
  isArgumentsObject,
  IsCallable,
  IsViewOutOfBounds,
  type JSObject,
  MakeDataViewWithBufferWitnessRecord,
  NumberKind,
  peekString,
  peekValue,
  type PropertyKey,
  RegExpKind,
  storage_get,
  storage_index_keys,
  StringKind,
  SymbolKind,
  Symbols,
  type TypedArray,
  TypedArrayGetElement,
  TypedArrayKind,
  type Value,
} from '../../../abstract-ops/index.ts';
import { Date_prototype_toISOString } from '../../builtins/21-numbers-and-dates/21.4-date/21.4.4-conversions.ts';
import { get_RegExp_prototype_source } from '../../builtins/22-text-processing/22.2-regexp/22.2.6-prototype-accessors.ts';
import {
  MapKind,
  SetKind,
  WeakMapKind,
  WeakSetKind,
} from '../../builtins/24-keyed-collections/index.ts';
import { WeakRefKind } from '../../builtins/26-managing-memory/26.1-weak-ref.ts';
import { PromiseKind, type PromiseSlots } from '../../builtins/27-control-abstraction/index.ts';
import { describeTemporal } from '../../builtins/temporal/text.ts';
import { type Paint, type Style, withoutColor } from './colors.ts';
import { formatError, hasFrames } from './errors.ts';
import { type Alignment, countOf } from './layout.ts';
import { labelOf, ownString } from './names.ts';
import { formatPrimitive, styleOf } from './primitives.ts';
import { type Contents, iteratorContents, lengthOfTypedArray } from './stored.ts';

/** How many of an array's items decide its alignment. */
const ALIGNMENT_SAMPLE = 100;

/** Prints what lies one level inside an object. */
export interface InnerPrinter {
  readonly paint: Paint;
  readonly maxItems: number;
  value(value: Value): string;
  /** A pair, as an iterator would give it. */
  entry(key: Value, value: Value): string;
  property(obj: JSObject, key: PropertyKey): string;
}

export interface View {
  readonly label: string;
  /** Whether the label says it all, so that there are no brackets unless there are properties. */
  readonly standsAlone?: boolean;
  /** The colour of a label that stands alone. */
  readonly style?: Style;
  /** Set for a list, which has square brackets and shows its index keys as its items. */
  readonly alignment?: Alignment;
  /** The entries that come before the properties. */
  items?(inner: InnerPrinter): string[];
}

export function viewOf(obj: JSObject): View {
  const summary = summaryOf(obj);
  if (summary !== undefined) return { ...summary, standsAlone: true };
  if (obj.kind === ArrayKind || isArgumentsObject(obj)) return viewArray(obj);
  if (hasKind(obj, TypedArrayKind)) return viewTypedArray(obj);
  if (hasKind(obj, MapKind)) {
    const entries = { size: obj.data.size, [Symbol.iterator]: () => obj.data.entries() };
    return viewCollection(labelOf(obj, entries.size), entries, (inner, [key, value]) => {
      return `${inner.value(key)} => ${inner.value(value)}`;
    });
  }
  if (hasKind(obj, SetKind)) {
    const members = { size: obj.data.size, [Symbol.iterator]: () => obj.data.keys() };
    return viewCollection(labelOf(obj, members.size), members, formatMember);
  }
  const contents = iteratorContents(obj);
  if (contents !== undefined) return viewIterator(obj, contents);
  const label = labelOf(obj);
  return { label: label === 'Object' ? '' : label, items: (inner) => slotsOf(obj, inner) };
}

/** The text of an object that is printed as a whole rather than as a container. */
function summaryOf(obj: JSObject): Pick<View, 'label' | 'style'> | undefined {
  if (IsCallable(obj)) return { label: summarizeFunction(obj), style: 'special' };
  if (hasKind(obj, ErrorKind)) {
    const text = formatError(obj);
    return { label: hasFrames(text) ? text : `[${text}]` };
  }
  if (hasKind(obj, DateKind)) {
    const isValid = !Number.isNaN(obj.data.dateValue);
    return { label: isValid ? Date_prototype_toISOString(obj) : 'Invalid Date', style: 'date' };
  }
  const temporalText = describeTemporal(obj);
  if (temporalText !== undefined) return { label: temporalText, style: 'date' };
  if (hasKind(obj, RegExpKind)) {
    const flags = [...obj.data.originalFlags].sort().join('');
    return { label: `/${get_RegExp_prototype_source(obj)}/${flags}`, style: 'regexp' };
  }
  const isBoxed =
    hasKind(obj, BooleanKind) ||
    hasKind(obj, NumberKind) ||
    hasKind(obj, StringKind) ||
    hasKind(obj, SymbolKind) ||
    hasKind(obj, BigIntKind);
  if (!isBoxed) return undefined;
  const label = `[${obj.kind.name}: ${formatPrimitive(obj.data, 0, withoutColor)}]`;
  return { label, style: styleOf(obj.data) };
}

function summarizeFunction(func: JSObject): string {
  const name = ownString(func, 'name');
  if (hasSourceText(func) && func.data.isClassConstructor) {
    const parent = func.shape.prototype && ownString(func.shape.prototype, 'name');
    return `[class ${name || '(anonymous)'}${parent ? ` extends ${parent}` : ''}]`;
  }
  const sort = peekString(func, Symbols.toStringTag) ?? 'Function';
  return name ? `[${sort}: ${name}]` : `[${sort} (anonymous)]`;
}

/** A run of holes is one item, so the cost does not depend on the length of a sparse array. */
function viewArray(array: JSObject): View {
  const isArray = array.kind === ArrayKind;
  const keys = storage_index_keys(array);
  const length = isArray ? (peekValue(array, 'length') as number) : Number(keys.at(-1) ?? -1) + 1;

  function items(inner: InnerPrinter): string[] {
    const shown: string[] = [];
    let index = 0;
    for (let position = 0; index < length && shown.length < inner.maxItems;) {
      const nextPresent = position < keys.length ? Number(keys[position]) : length;
      if (nextPresent > index) {
        shown.push(inner.paint('absent', `<${countOf(nextPresent - index, 'empty item')}>`));
        index = nextPresent;
      } else {
        shown.push(inner.property(array, keys[position++]));
        index++;
      }
    }
    return withRemainder(shown, length - index);
  }

  const isNumeric = (key: string): boolean => {
    const value = storage_get(array, key)!.value;
    return typeof value === 'number' || typeof value === 'bigint';
  };
  const alignsRight = keys.length === length && keys.slice(0, ALIGNMENT_SAMPLE).every(isNumeric);
  const label = isArray ? labelOf(array, length) : '[Arguments]';
  const isPlain = label === `Array(${length})`;
  return { label: isPlain ? '' : label, alignment: alignsRight ? 'right' : 'left', items };
}

function viewTypedArray(array: TypedArray): View {
  const length = lengthOfTypedArray(array);
  function items(inner: InnerPrinter): string[] {
    const shown = Array.from({ length: Math.min(length, inner.maxItems) }, (_, index) =>
      inner.value(TypedArrayGetElement(array, index)),
    );
    return withRemainder(shown, length - shown.length);
  }
  return { label: labelOf(array, length), alignment: 'right', items };
}

function viewIterator(iterator: JSObject, contents: Contents): View {
  const { name } = iterator.kind;
  if ('values' in contents) return viewCollection(`[${name}]`, contents.values, formatMember);
  const label = `[${name.replace('Iterator', 'Entries')}]`;
  return viewCollection(label, contents.entries, (inner, [key, value]) => inner.entry(key, value));
}

function formatMember(inner: InnerPrinter, member: Value): string {
  return inner.value(member);
}

function viewCollection<Member>(
  label: string,
  members: Member[] | (Iterable<Member> & { size: number }),
  format: (inner: InnerPrinter, member: Member) => string,
): View {
  function items(inner: InnerPrinter): string[] {
    const shown: string[] = [];
    for (const member of members) {
      if (shown.push(format(inner, member)) === inner.maxItems) break;
    }
    const size = 'size' in members ? members.size : members.length;
    return withRemainder(shown, size - shown.length);
  }
  return { label, items };
}

function withRemainder(shown: string[], remaining: number): string[] {
  return remaining > 0 ? [...shown, `... ${countOf(remaining, 'more item')}`] : shown;
}

function slotsOf(obj: JSObject, inner: InnerPrinter): string[] {
  if (hasKind(obj, PromiseKind)) return [formatPromise(obj.data, inner)];
  if (hasKind(obj, WeakMapKind) || hasKind(obj, WeakSetKind))
    return [inner.paint('special', '<items unknown>')];
  if (hasKind(obj, WeakRefKind)) return [inner.value(obj.data.deref())];
  if (hasKind(obj, ArrayBufferKind)) return slotsOfBuffer(obj, inner);
  if (hasKind(obj, DataViewKind)) return slotsOfDataView(obj, inner);
  return [];
}

function formatPromise({ state, result }: PromiseSlots, inner: InnerPrinter): string {
  if (state === 'pending') return inner.paint('special', '<pending>');
  return state === 'rejected'
    ? `${inner.paint('special', '<rejected>')} ${inner.value(result)}`
    : inner.value(result);
}

function slotsOfBuffer(buffer: ArrayBufferObject, inner: InnerPrinter): string[] {
  const { block } = buffer.data;
  if (block === null) return ['(detached)', `byteLength: ${inner.value(0)}`];
  const length = ArrayBufferByteLength(buffer, 'unordered');
  const shown = Array.from(block.bytes.subarray(0, Math.min(length, inner.maxItems)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  );
  if (length > shown.length) shown.push(`... ${countOf(length - shown.length, 'more byte')}`);
  return [`[Uint8Contents]: <${shown.join(' ')}>`, `byteLength: ${inner.value(length)}`];
}

function slotsOfDataView(view: DataViewObject, inner: InnerPrinter): string[] {
  const buffer = `buffer: ${inner.value(view.data.viewedArrayBuffer)}`;
  const record = MakeDataViewWithBufferWitnessRecord(view, 'unordered');
  if (IsViewOutOfBounds(record)) return ['(out of bounds)', buffer];
  return [
    `byteLength: ${inner.value(GetViewByteLength(record))}`,
    `byteOffset: ${inner.value(view.data.byteOffset)}`,
    buffer,
  ];
}
