// Short descriptions of values for error messages. None of this runs guest code.
import { isObject, type PropertyKey, type Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { storage_get } from './storage/properties.ts';
import { chargeForReading } from './string-costs.ts';
import { nextOnChain } from './storage/prototypes.ts';

const MAX_QUOTED_LENGTH = 60;

/** Reads an own or inherited data property, passing over getters and proxy traps. */
export function peekValue(obj: JSObject, key: PropertyKey): Value {
  for (let link: JSObject | null = obj; link !== null; link = nextOnChain(link)) {
    const desc = storage_get(link, key);
    if (desc !== undefined) return desc.value;
  }
  return undefined;
}

/** The same, for a property that is of use only if it is a string. */
export function peekString(obj: JSObject, key: PropertyKey): string | undefined {
  const value = peekValue(obj, key);
  return typeof value === 'string' ? value : undefined;
}

/** `'text'`, `12n`, `Symbol(tag)`, `function f`, `#<Point>`. It suits property keys too. */
export function describe(value: Value): string {
  if (typeof value === 'string') return `'${clip(value)}'`;
  if (typeof value === 'bigint')
    return BigInt.asIntN(192, value) === value ? `${value}n` : 'a BigInt';
  // The host would copy the whole description, and the clipped text would keep that copy alive.
  if (typeof value === 'symbol') return clip(`Symbol(${clip(value.description ?? '')})`);
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : clip(String(value));
  if (value.kind.methods.call !== undefined) {
    return `function ${clip(peekString(value, 'name') || '(anonymous)')}`;
  }
  const constructor = peekValue(value, 'constructor');
  return `#<${clip((isObject(constructor) && peekString(constructor, 'name')) || value.kind.name)}>`;
}

function clip(text: string): string {
  chargeForReading(text);
  return text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
}
