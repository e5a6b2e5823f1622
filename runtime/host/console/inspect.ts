// Prints values for people, in the style of Node. It reads only what is stored: no getter, proxy
// trap or `toString` runs, so printing a value cannot change what a program does.
import {
  chargeSteps,
  ErrorKind,
  hasKind,
  isObject,
  type JSObject,
  ModuleNamespaceKind,
  type PropertyKey,
  storage_index_keys,
  storage_named_keys,
  type Value,
} from '../../../abstract-ops/index.ts';
import { type Paint, withColor, withoutColor } from './colors.ts';
import { chargeForPrototypes, chargeForText } from './cost.ts';
import { layOut } from './layout.ts';
import { labelOf } from './names.ts';
import { formatKey, formatPrimitive } from './primitives.ts';
import { isEnumerable, ownProperty, unwrapProxy } from './stored.ts';
import { type InnerPrinter, type View, viewOf } from './views.ts';

const DEFAULT_DEPTH = 2;
const DEFAULT_MAX_ITEMS = 100;
/** An object whose last opened descendant lies this far down is never put on one line. */
const LEVELS_THAT_BREAK_A_LINE = 3;

/** An error's head and stack say these already. */
const ERROR_HEAD_KEYS: readonly PropertyKey[] = ['name', 'message', 'stack'];
/** These matter to whoever reads an error, though they are not enumerable. */
const ERROR_DETAIL_KEYS: readonly PropertyKey[] = ['cause', 'errors', 'error', 'suppressed'];

export interface InspectOptions {
  /** Whether to use ANSI colours. */
  readonly colors?: boolean;
  /** Objects nested deeper than this are named but not opened. */
  readonly depth?: number;
  /** How many items of an array or a collection are shown. */
  readonly maxItems?: number;
}

/** Needs a running realm. */
export function inspect(value: Value, options: InspectOptions = {}): string {
  return new Printer(options).value(value);
}

/** The same for an own property, which may be an accessor. */
export function inspectProperty(obj: JSObject, key: PropertyKey, options: InspectOptions): string {
  return new Printer(options).property(obj, key);
}

class Printer implements InnerPrinter {
  readonly paint: Paint;
  readonly maxItems: number;
  private readonly maxDepth: number;
  /** The objects being printed. */
  private readonly ancestors = new Set<JSObject>();
  /** The objects found inside themselves, and the number that each goes by. */
  private readonly cyclic = new Map<JSObject, number>();
  private lastOpenedDepth = 0;

  constructor({ colors, depth = DEFAULT_DEPTH, maxItems = DEFAULT_MAX_ITEMS }: InspectOptions) {
    this.paint = colors ? withColor : withoutColor;
    this.maxDepth = depth;
    this.maxItems = maxItems;
  }

  private get indent(): number {
    return 2 * this.ancestors.size;
  }

  value(value: Value): string {
    chargeSteps(1);
    const text = isObject(value)
      ? this.reference(value)
      : formatPrimitive(value, this.indent, this.paint);
    // This pays for the caller's work too, which is to measure the text and indent it.
    chargeForText(text.length);
    return text;
  }

  property(obj: JSObject, key: PropertyKey): string {
    const desc = ownProperty(obj, key);
    if (desc === undefined) return this.paint('special', '<uninitialized>');
    const accessors = [desc.get && 'Getter', desc.set && 'Setter'].filter(Boolean);
    if (accessors.length === 0) return this.value(desc.value);
    return this.paint('special', `[${accessors.join('/')}]`);
  }

  entry(key: Value, value: Value): string {
    const entries = [this.value(key), this.value(value)];
    return layOut({ label: '', brackets: '[]', entries }, this.indent);
  }

  private reference(value: JSObject): string {
    const obj = unwrapProxy(value);
    if (obj === null) return this.paint('special', '<Revoked Proxy>');
    if (!this.ancestors.has(obj)) return this.object(obj);
    if (!this.cyclic.has(obj)) this.cyclic.set(obj, this.cyclic.size + 1);
    return this.paint('special', `[Circular *${this.cyclic.get(obj)}]`);
  }

  private object(obj: JSObject): string {
    chargeForPrototypes(obj);
    const view = viewOf(obj);
    const keys = shownKeys(obj, view);
    if (view.standsAlone && keys.length === 0) {
      return view.style ? this.paint(view.style, view.label) : view.label;
    }
    const depth = this.ancestors.size;
    if (depth > this.maxDepth && (keys.length > 0 || hasItems(view))) {
      const label = labelOf(obj);
      return this.paint('special', label.startsWith('[') ? label : `[${label}]`);
    }

    const depthBefore = this.lastOpenedDepth;
    this.lastOpenedDepth = depth;
    this.ancestors.add(obj);
    const entries = view.items?.(this) ?? [];
    for (const key of keys) entries.push(`${this.key(obj, key)}: ${this.property(obj, key)}`);
    this.ancestors.delete(obj);
    if (entries.length === 0) this.lastOpenedDepth = depthBefore;

    const number = this.cyclic.get(obj);
    const mark = number === undefined ? '' : this.paint('special', `<ref *${number}>`);
    const label = [mark, view.label].filter(Boolean).join(' ');
    const { alignment } = view;
    const brackets = alignment === undefined ? '{}' : '[]';
    const isTall = this.lastOpenedDepth - depth >= LEVELS_THAT_BREAK_A_LINE;
    return layOut({ label, brackets, entries, alignment, isTall }, this.indent);
  }

  private key(obj: JSObject, key: PropertyKey): string {
    const name = formatKey(key, this.paint);
    return isEnumerable(obj, key) ? name : `[${name}]`;
  }
}

function hasItems(view: View): boolean {
  const skip = (): string => '';
  const probe = { value: skip, property: skip, entry: skip, paint: withoutColor, maxItems: 1 };
  return view.items !== undefined && view.items(probe).length > 0;
}

function shownKeys(obj: JSObject, view: View): PropertyKey[] {
  if (hasKind(obj, ModuleNamespaceKind)) return [...obj.data.exports.keys()];
  const keys = [
    ...(view.alignment === undefined ? storage_index_keys(obj) : []),
    ...storage_named_keys(obj, 'string'),
    ...storage_named_keys(obj, 'symbol'),
  ];
  if (!hasKind(obj, ErrorKind)) return keys.filter((key) => isEnumerable(obj, key));
  const others = keys.filter((key) => !ERROR_HEAD_KEYS.includes(key));
  return [
    ...others.filter((key) => isEnumerable(obj, key)),
    ...others.filter((key) => !isEnumerable(obj, key) && ERROR_DETAIL_KEYS.includes(key)),
  ];
}
