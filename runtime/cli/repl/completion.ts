// Tab completion. It reads objects' storage directly, so no getter or proxy trap ever runs.
import {
  isObject,
  isProxy,
  type JSObject,
  ModuleNamespaceKind,
  type RealmRecord,
  storage_get,
  storage_named_keys,
  ToObject,
  type Value,
} from '../../../abstract-ops/index.ts';

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
const LINK = String.raw`\??\.(${NAME})|\[(\d+)\]|\['([^'\\]*)'\]|\["([^"\\]*)"\]`;

/** Patterns with Unicode properties are slow to make, so they wait for the first Tab. */
const pattern = (source: string, flags = 'u'): RegExp => new RegExp(source, flags);

/** The words that could replace the one at the end of `text`, and that word. */
export function complete(text: string, realm: RealmRecord): [words: string[], partial: string] {
  const partial = pattern(String.raw`(?<![\p{ID_Continue}$])[\p{ID_Continue}$]*$`).exec(text)![0];
  const before = text.slice(0, text.length - partial.length);
  const dot = /(?<!\.)\??\.$/.exec(before);
  const names = dot
    ? propertyNames(valueAtEnd(before.slice(0, dot.index), realm))
    : realm.globalEnv.declarativeRecord
        .initializedNames()
        .concat(propertyNames(realm.globalObject));
  const wholeName = pattern(`^${NAME}$`);
  const words = names.filter((name) => name.startsWith(partial) && wholeName.test(name));
  return [[...new Set(words)].sort(), partial];
}

/** The value of the chain, such as `a.b[0]`, that the text ends with, if it is plain to see. */
function valueAtEnd(text: string, realm: RealmRecord): Value {
  // A name after a dot, as in `f().a`, is not a variable. One after three dots is.
  const start = String.raw`(?<![\p{ID_Continue}$#]|(?<!\.)\.)`;
  const chain = pattern(`${start}(${NAME})((?:${LINK})*)$`).exec(text);
  if (chain === null) return /['"`]$/.test(text) ? '' : undefined;
  let value = variable(chain[1], realm);
  for (const [, ...keys] of chain[2].matchAll(pattern(LINK, 'gu'))) {
    value = dataProperty(
      value,
      keys.find((key) => key !== undefined)!,
    );
  }
  return value;
}

function variable(name: string, { globalEnv, globalObject }: RealmRecord): Value {
  if (name === 'this') return globalObject;
  const scope = globalEnv.declarativeRecord;
  if (!scope.HasBinding(name)) return dataProperty(globalObject, name);
  return scope.initializedNames().includes(name) ? scope.GetBindingValue(name, true) : undefined;
}

function dataProperty(value: Value, key: string): Value {
  for (const obj of prototypeChain(value)) {
    const desc = storage_get(obj, key);
    if (desc !== undefined) return desc.value;
  }
  return undefined;
}

function propertyNames(value: Value): string[] {
  return [...prototypeChain(value)].flatMap((obj) => {
    // A module namespace keeps its exports apart, and listing them runs nothing.
    const isNamespace = obj.kind === ModuleNamespaceKind;
    const keys = isNamespace ? obj.internal_own_property_keys() : storage_named_keys(obj, 'string');
    return keys.filter((key) => typeof key === 'string');
  });
}

/** A proxy's target stands in for it. That can close a cycle, so no object is visited twice. */
function prototypeChain(value: Value): JSObject[] {
  if (value === undefined || value === null) return [];
  const chain = new Set<JSObject>();
  let link: JSObject | null = isObject(value) ? value : ToObject(value);
  while (link !== null && !chain.has(link)) {
    chain.add(link);
    link = isProxy(link) ? link.data.target : (link as JSObject).shape.prototype;
  }
  return [...chain];
}
