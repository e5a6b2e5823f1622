import {
  accessor,
  agent,
  type Arguments,
  Attribute,
  builtinConstructor,
  builtinObject,
  chargeBytes,
  constant,
  describe,
  hasKind,
  incompatibleReceiverError,
  type IntrinsicDefinitions,
  intrinsicProperty,
  joinStrings,
  type JSObject,
  KeyForSymbol,
  method,
  Size,
  SymbolKind,
  Symbols,
  ToString,
  toStringTag,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';

export const symbolIntrinsics: IntrinsicDefinitions = {
  '%Symbol%': builtinConstructor({
    name: 'Symbol',
    length: 0,
    steps: SymbolConstructor,
    prototype: '%Symbol.prototype%',
    properties: () => [
      method('for', 1, Symbol_for),
      method('keyFor', 1, Symbol_keyFor),
      ...Object.entries(Symbols).map(([name, symbol]) => constant(name, symbol)),
    ],
  }),
  '%Symbol.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Symbol%'),
      accessor('description', get_Symbol_prototype_description),
      method('toString', 0, Symbol_prototype_toString),
      method('valueOf', 0, Symbol_prototype_valueOf),
      method(Symbols.toPrimitive, 1, Symbol_prototype_toPrimitive, Attribute.Configurable),
      toStringTag('Symbol'),
    ],
  }),
};

/**
 * Makes a symbol that equals no other.
 * @spec 20.4.1.1 https://tc39.es/ecma262/#sec-symbol-description
 */
function SymbolConstructor([description]: Arguments, newTarget: JSObject | undefined): symbol {
  // 1. A wrapper would be useless as a key, so one cannot be made by accident.
  if (newTarget !== undefined) throw typeError('Symbol must be called without new');
  // 2-3. No description is not the same as an empty one.
  const descString = description === undefined ? undefined : ToString(description);
  // 4. Guest symbols are host symbols.
  return Symbol(descString);
}

/**
 * The one symbol that goes with a key.
 * @spec 20.4.2.2 https://tc39.es/ecma262/#sec-symbol.for
 */
function Symbol_for(_thisValue: Value, key: Value): symbol {
  // 1. A missing key is 'undefined'.
  const stringKey = ToString(key);
  // 2-3. The agent's own registry: the host's would be shared with every other agent.
  const globalSymbolRegistry = agent.record.symbolRegistry;
  // 4-4.a. Asked for before.
  const registered = globalSymbolRegistry.get(stringKey);
  if (registered !== undefined) return registered;
  // 6. KeyForSymbol relies on this description.
  chargeBytes(Size.Entry + Size.String);
  const newSymbol = Symbol(stringKey);
  // 7. It stays for as long as the agent does.
  globalSymbolRegistry.set(stringKey, newSymbol);
  // 8. As every later call will.
  return newSymbol;
}

/**
 * The reverse of Symbol.for.
 * @spec 20.4.2.6 https://tc39.es/ecma262/#sec-symbol.keyfor
 */
function Symbol_keyFor(_thisValue: Value, symbol: Value): string | undefined {
  // 1. Not even a wrapper will do.
  if (typeof symbol !== 'symbol') throw typeError(`${describe(symbol)} is not a symbol`);
  // 2. `undefined` unless it is registered.
  return KeyForSymbol(symbol);
}

/**
 * The text that a symbol was made with.
 * @spec 20.4.3.2 https://tc39.es/ecma262/#sec-symbol.prototype.description
 */
function get_Symbol_prototype_description(thisValue: Value): string | undefined {
  // 1. A primitive or its wrapper.
  const symbol = ThisSymbolValue(thisValue);
  // 2. The host keeps it for us.
  return symbol.description;
}

/**
 * Spells a symbol, which implicit conversion refuses to do.
 * @spec 20.4.3.3 https://tc39.es/ecma262/#sec-symbol.prototype.tostring
 */
function Symbol_prototype_toString(thisValue: Value): string {
  // 1. A primitive or its wrapper.
  const symbol = ThisSymbolValue(thisValue);
  // 2. The same as `String(symbol)`.
  return SymbolDescriptiveString(symbol);
}

/**
 * Spells a symbol like the call that would make it.
 * @spec 20.4.3.3.1 https://tc39.es/ecma262/#sec-symboldescriptivestring
 */
export function SymbolDescriptiveString(symbol: symbol): string {
  // 1-2. Missing and empty look the same.
  const description = symbol.description ?? '';
  // 4. Without quotes.
  return joinStrings(joinStrings('Symbol(', description), ')');
}

/**
 * Unwraps a Symbol object.
 * @spec 20.4.3.4 https://tc39.es/ecma262/#sec-symbol.prototype.valueof
 */
function Symbol_prototype_valueOf(thisValue: Value): symbol {
  // 1. No conversion: anything else is an error.
  return ThisSymbolValue(thisValue);
}

/**
 * The brand check of the methods.
 * @spec 20.4.3.4.1 https://tc39.es/ecma262/#sec-thissymbolvalue
 */
function ThisSymbolValue(arg: Value): symbol {
  // 1. Built-ins get their `this` unwrapped.
  if (typeof arg === 'symbol') return arg;
  // 2-2.c. As made by `Object(symbol)`.
  if (hasKind(arg, SymbolKind)) return arg.data;
  // 3. Symbol.prototype itself ends up here.
  throw incompatibleReceiverError(arg, 'Symbol');
}

/**
 * Lets a wrapper serve as a property key.
 * @spec 20.4.3.5 https://tc39.es/ecma262/#sec-symbol.prototype-%symbol.toprimitive%
 */
function Symbol_prototype_toPrimitive(thisValue: Value): symbol {
  // 1. Whatever the hint.
  return ThisSymbolValue(thisValue);
}
