import {
  accessor,
  agent,
  type Arguments,
  Attribute,
  builtinConstructor,
  builtinObject,
  chargeBytes,
  chargeForKey,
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
  passingOn,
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
      method('for', 1, passingOn(Symbol_for)),
      method('keyFor', 1, passingOn(Symbol_keyFor)),
      ...Object.entries(Symbols).map(([name, symbol]) => constant(name, symbol)),
    ],
  }),
  '%Symbol.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Symbol%'),
      accessor('description', passingOn(get_Symbol_prototype_description)),
      method('toString', 0, Symbol_prototype_toString),
      method('valueOf', 0, passingOn(Symbol_prototype_valueOf)),
      method(
        Symbols.toPrimitive,
        1,
        passingOn(Symbol_prototype_toPrimitive),
        Attribute.Configurable,
      ),
      toStringTag('Symbol'),
    ],
  }),
};

/**
 * Makes a symbol that equals no other.
 * @spec 20.4.1.1 https://tc39.es/ecma262/#sec-symbol-description
 */
function SymbolConstructor([description]: Arguments, newTarget: JSObject | undefined): symbol {
  // 1. Calling it with `new` is a TypeError.
  if (newTarget !== undefined) throw typeError('Symbol must be called without new');
  let descString: string | undefined;
  // 2. No description was given: the symbol has none, not an empty one.
  if (description === undefined) descString = undefined;
  // 3. Convert the description to a string.
  else descString = ToString(description);
  // 4. Return a new, unique symbol.
  return Symbol(descString);
}

/**
 * The one symbol that goes with a key.
 * @spec 20.4.2.2 https://tc39.es/ecma262/#sec-symbol.for
 */
function Symbol_for(_thisValue: Value, key: Value): symbol {
  // 1. Convert the key to a string.
  const stringKey = ToString(key);
  chargeForKey(stringKey);
  // 2-3. Find the agent's own symbol registry.
  const globalSymbolRegistry = agent.record.symbolRegistry;
  // 4-4.a. Host: a Map finds the symbol if the key was asked for before, and it is returned.
  const registered = globalSymbolRegistry.get(stringKey);
  if (registered !== undefined) return registered;
  // 6. Make a new symbol, with the key as its description.
  chargeBytes(Size.Entry + Size.String);
  const newSymbol = Symbol(stringKey);
  // 7. Register it for as long as the agent lives.
  globalSymbolRegistry.set(stringKey, newSymbol);
  // 8. Return the new symbol.
  return newSymbol;
}

/**
 * The reverse of Symbol.for.
 * @spec 20.4.2.6 https://tc39.es/ecma262/#sec-symbol.keyfor
 */
function Symbol_keyFor(_thisValue: Value, symbol: Value): string | undefined {
  // 1. The argument is not a symbol: throw a TypeError.
  if (typeof symbol !== 'symbol') throw typeError(`${describe(symbol)} is not a symbol`);
  // 2. Return its key in the registry, or undefined.
  return KeyForSymbol(symbol);
}

/**
 * The text that a symbol was made with.
 * @spec 20.4.3.2 https://tc39.es/ecma262/#sec-symbol.prototype.description
 */
function get_Symbol_prototype_description(thisValue: Value): string | undefined {
  // 1. Take the Symbol from the receiver, which may be its wrapper.
  const symbol = ThisSymbolValue(thisValue);
  // 2. Return its description, or undefined.
  return symbol.description;
}

/**
 * Spells a symbol, which implicit conversion refuses to do.
 * @spec 20.4.3.3 https://tc39.es/ecma262/#sec-symbol.prototype.tostring
 */
function Symbol_prototype_toString(thisValue: Value): string {
  // 1. Take the Symbol from the receiver, which may be its wrapper.
  const symbol = ThisSymbolValue(thisValue);
  // 2. Write the Symbol as `Symbol(description)`.
  return SymbolDescriptiveString(symbol);
}

/**
 * Spells a symbol like the call that would make it.
 * @spec 20.4.3.3.1 https://tc39.es/ecma262/#sec-symboldescriptivestring
 */
export function SymbolDescriptiveString(symbol: symbol): string {
  // 1. Read the symbol's description.
  let { description } = symbol;
  // 2. It has none: use the empty string.
  description ??= '';
  // 4. Put the description inside `Symbol()`, without quotes.
  return joinStrings(joinStrings('Symbol(', description), ')');
}

/**
 * Unwraps a Symbol object.
 * @spec 20.4.3.4 https://tc39.es/ecma262/#sec-symbol.prototype.valueof
 */
function Symbol_prototype_valueOf(thisValue: Value): symbol {
  // 1. Return the Symbol that the receiver is or wraps.
  return ThisSymbolValue(thisValue);
}

/**
 * The brand check of the methods.
 * @spec 20.4.3.4.1 https://tc39.es/ecma262/#sec-thissymbolvalue
 */
function ThisSymbolValue(arg: Value): symbol {
  // 1. The value is a primitive symbol: return it.
  if (typeof arg === 'symbol') return arg;
  // 2. The value is a Symbol wrapper.
  if (hasKind(arg, SymbolKind)) {
    // 2.a. Take the symbol that the wrapper object holds.
    const symbol = arg.data;
    // 2.c. Return that symbol.
    return symbol;
  }
  // 3. Any other value is a TypeError.
  throw incompatibleReceiverError(arg, 'Symbol');
}

/**
 * Lets a wrapper serve as a property key.
 * @spec 20.4.3.5 https://tc39.es/ecma262/#sec-symbol.prototype-%symbol.toprimitive%
 */
function Symbol_prototype_toPrimitive(thisValue: Value): symbol {
  // 1. Return the Symbol that the receiver is or wraps.
  return ThisSymbolValue(thisValue);
}
