// Prints values for people, in the style of Node. It reads only what is stored: no getter, proxy
// trap or `toString` runs, so printing a value cannot change what a program does.
import {
  chargeSteps,
  ErrorKind,
  hasKind,
  isObject,
  isProxy,
  type JSObject,
  ModuleNamespaceKind,
  type PropertyKey,
  storage_get,
  storage_index_keys,
  storage_named_keys,
  ThrowCompletion,
  type Value,
} from '../../abstract-ops/index.ts';
import { layOut } from './layout.ts';
import { labelOf } from './names.ts';
import { formatKey, formatPrimitive } from './primitives.ts';
import { type InnerPrinter, type View, viewOf } from './views.ts';

/** Objects nested deeper than this are named but not opened. */
const MAX_DEPTH = 2;

/** An error's head and stack say these already. */
const ERROR_HEAD_KEYS: readonly PropertyKey[] = ['name', 'message', 'stack'];
/** These matter to whoever reads an error, though they are not enumerable. */
const ERROR_DETAIL_KEYS: readonly PropertyKey[] = ['cause', 'errors', 'error', 'suppressed'];

export interface InspectOptions {
  readonly colors?: boolean;
}

/** Needs a running realm. */
export function inspect(value: Value, _options: InspectOptions = {}): string {
  return new Printer().value(value);
}

class Printer implements InnerPrinter {
  /** The objects being printed, outermost first. */
  private readonly ancestors: JSObject[] = [];
  /** The objects found inside themselves. Each is numbered by its place here. */
  private readonly cyclic: JSObject[] = [];

  private get indent(): number {
    return 2 * this.ancestors.length;
  }

  value(value: Value): string {
    chargeSteps(1);
    if (!isObject(value)) return formatPrimitive(value, this.indent);
    let obj: JSObject | null = value;
    while (isProxy(obj)) obj = obj.data.target;
    if (obj === null) return '<Revoked Proxy>';
    if (this.ancestors.includes(obj)) {
      if (!this.cyclic.includes(obj)) this.cyclic.push(obj);
      return `[Circular *${this.cyclic.indexOf(obj) + 1}]`;
    }
    return this.object(obj);
  }

  property(obj: JSObject, key: PropertyKey): string {
    let desc;
    try {
      desc = obj.internal_get_own_property(key)!;
    } catch (caught) {
      // Only an export whose declaration has not run yet can throw here.
      if (caught instanceof ThrowCompletion) return '<uninitialized>';
      throw caught;
    }
    if (desc.get !== undefined) return desc.set === undefined ? '[Getter]' : '[Getter/Setter]';
    return desc.set === undefined ? this.value(desc.value) : '[Setter]';
  }

  private object(obj: JSObject): string {
    const view = viewOf(obj);
    const keys = shownKeys(obj, view);
    if (view.standsAlone && keys.length === 0) return view.label;
    if (this.ancestors.length > MAX_DEPTH && (keys.length > 0 || hasItems(view))) {
      const label = labelOf(obj);
      return label.startsWith('[') ? label : `[${label}]`;
    }

    this.ancestors.push(obj);
    const items = view.items?.(this) ?? [];
    const properties = keys.map((key) => `${nameOfKey(obj, key)}: ${this.property(obj, key)}`);
    this.ancestors.pop();

    const number = this.cyclic.indexOf(obj) + 1;
    const label = number > 0 ? `<ref *${number}> ${view.label}`.trimEnd() : view.label;
    const { alignment } = view;
    const brackets = alignment === undefined ? '{}' : '[]';
    return layOut({ label, brackets, entries: [...items, ...properties], alignment }, this.indent);
  }
}

function hasItems(view: View): boolean {
  const skip = (): string => '';
  return view.items !== undefined && view.items({ value: skip, property: skip }).length > 0;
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

function isEnumerable(obj: JSObject, key: PropertyKey): boolean {
  return storage_get(obj, key)?.enumerable !== false;
}

function nameOfKey(obj: JSObject, key: PropertyKey): string {
  return isEnumerable(obj, key) ? formatKey(key) : `[${formatKey(key)}]`;
}
