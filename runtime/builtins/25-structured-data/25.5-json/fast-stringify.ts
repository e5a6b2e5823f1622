// `JSON.stringify` of plain data, read straight from storage. A member that is not plain is handed
// back to the spec's steps. Those may run guest code, so each member is checked as it is reached.
import {
  agent,
  Attribute,
  chargeForReading,
  chargeForString,
  chargeSteps,
  denseElementsOf,
  hasElement,
  holdPart,
  isObject,
  joinStrings,
  type JSObject,
  type Miss,
  MISS,
  OrdinaryKind,
  peekEnumerableKeys,
  peekProperty,
  type Property,
  type Shape,
  type Value,
  watchClock,
} from '../../../../abstract-ops/index.ts';
import { CodePointAt } from '../../../../intl/unicode/11.1-source-text.ts';
import { SHORT_ESCAPES } from './escapes.ts';
import { enterStructure, type JSONSerializationRecord, leaveStructure } from './nesting.ts';

/** SerializeJSONProperty. */
type SerializeProperty = (
  state: JSONSerializationRecord,
  key: string,
  holder: JSObject,
) => string | undefined;

interface Member {
  readonly property: Property;
  /** The key, quoted, with its colon. */
  readonly label: string;
}

/** Objects of one shape have the same members, so their keys are listed and quoted once. */
const membersByShape = new WeakMap<Shape, readonly Member[]>();

/** The text of a primitive, a dense array or an ordinary object, if no replacer or `toJSON` applies. */
export function serializePlainData(
  state: JSONSerializationRecord,
  value: Value,
  serializeProperty: SerializeProperty,
): string | undefined | Miss {
  if (!agent.fastPaths || state.replacerFunction !== undefined) return MISS;
  if (typeof value === 'string') return quoteCommonString(value) ?? MISS;
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : 'null';
  if (typeof value === 'boolean') return value ? 'true' : 'false';
  if (value === null) return 'null';
  if (!isObject(value) || peekProperty(value, 'toJSON') !== undefined) return MISS;
  if (denseElementsOf(value) !== undefined) return serializeArray(state, value, serializeProperty);
  const members = state.propertyList === undefined ? membersOf(value) : undefined;
  return members === undefined ? MISS : serializeObject(state, value, members, serializeProperty);
}

function serializeArray(
  state: JSONSerializationRecord,
  array: JSObject,
  serializeProperty: SerializeProperty,
): string {
  const stepBack = enterStructure(state, array);
  const lineBreak = state.gap === '' ? '' : `\n${state.indent}`;
  const separator = `,${lineBreak}`;
  const { length } = array.elements;
  chargeSteps(length);
  let body = '';
  for (let index = 0; index < length; index++) {
    let text = hasElement(array, index)
      ? serializePlainData(state, array.elements[index], serializeProperty)
      : MISS;
    if (text === MISS) text = serializeProperty(state, String(index), array);
    body = holdPart(
      state.stack.length,
      joinStrings(body, (index === 0 ? lineBreak : separator) + (text ?? 'null')),
    );
  }
  leaveStructure(state, stepBack);
  return body === '' || lineBreak === '' ? `[${body}]` : `[${body}\n${stepBack}]`;
}

function serializeObject(
  state: JSONSerializationRecord,
  obj: JSObject,
  members: readonly Member[],
  serializeProperty: SerializeProperty,
): string {
  const stepBack = enterStructure(state, obj);
  const lineBreak = state.gap === '' ? '' : `\n${state.indent}`;
  const separator = `,${lineBreak}`;
  const padding = state.gap === '' ? '' : ' ';
  const { shape } = obj;
  chargeSteps(members.length);
  let body = '';
  for (const { property, label } of members) {
    const isInSlot = obj.shape === shape && !(property.attributes & Attribute.Indirect);
    let text = isInSlot
      ? serializePlainData(state, obj.slots[property.slot] as Value, serializeProperty)
      : MISS;
    if (text === MISS) text = serializeProperty(state, property.key as string, obj);
    if (text !== undefined)
      body = holdPart(
        state.stack.length,
        joinStrings(body, (body === '' ? lineBreak : separator) + label + padding + text),
      );
  }
  leaveStructure(state, stepBack);
  return body === '' || lineBreak === '' ? `{${body}}` : `{${body}\n${stepBack}}`;
}

/** The enumerable members of an ordinary object that has no array-index keys. */
function membersOf(obj: JSObject): readonly Member[] | undefined {
  const { shape } = obj;
  if (obj.kind !== OrdinaryKind || shape.sparse || obj.elements.length > 0) return undefined;
  const known = membersByShape.get(shape);
  if (known !== undefined) return known;
  const members: Member[] = [];
  for (const key of peekEnumerableKeys(obj)!) {
    const quotedKey = quoteCommonString(key);
    if (quotedKey === undefined) return undefined;
    members.push({ property: shape.find(key)!, label: `${quotedKey}:` });
  }
  if (!shape.isDictionary) membersByShape.set(shape, members);
  return members;
}

/** QuoteJSONString a run at a time, for a string that needs no `\u` escape. */
export function quoteCommonString(string: string): string | undefined {
  if (!agent.fastPaths) return undefined;
  chargeForReading(string);
  chargeForString(string.length);
  let product = '"';
  let runStart = 0;
  for (let index = 0; index < string.length; index++) {
    watchClock(index);
    const unit = string.charCodeAt(index);
    if (unit < 0x20 || unit === 0x22 || unit === 0x5c) {
      const escape = SHORT_ESCAPES.get(unit);
      if (escape === undefined) return undefined;
      product = joinStrings(product, string.slice(runStart, index) + escape);
      runStart = index + 1;
    } else if (unit >= 0xd800 && unit <= 0xdfff) {
      if (CodePointAt(string, index).isUnpairedSurrogate) return undefined;
      index++;
    }
  }
  return `${product}${runStart === 0 ? string : string.slice(runStart)}"`;
}
