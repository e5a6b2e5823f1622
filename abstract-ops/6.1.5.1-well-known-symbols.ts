/**
 * The well-known symbols: `Symbols.iterator` is the spec's %Symbol.iterator%. They are not the
 * host's, because an older host lacks some of them.
 */
export const Symbols = {
  asyncDispose: Symbol('Symbol.asyncDispose'),
  asyncIterator: Symbol('Symbol.asyncIterator'),
  dispose: Symbol('Symbol.dispose'),
  hasInstance: Symbol('Symbol.hasInstance'),
  isConcatSpreadable: Symbol('Symbol.isConcatSpreadable'),
  iterator: Symbol('Symbol.iterator'),
  match: Symbol('Symbol.match'),
  matchAll: Symbol('Symbol.matchAll'),
  replace: Symbol('Symbol.replace'),
  search: Symbol('Symbol.search'),
  species: Symbol('Symbol.species'),
  split: Symbol('Symbol.split'),
  toPrimitive: Symbol('Symbol.toPrimitive'),
  toStringTag: Symbol('Symbol.toStringTag'),
  unscopables: Symbol('Symbol.unscopables'),
} as const;
