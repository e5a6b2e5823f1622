import { agent } from './9.6-agents.ts';

/**
 * The key under which `Symbol.for` registered a symbol, if it did.
 * @spec 20.4.5.2 https://tc39.es/ecma262/#sec-keyforsymbol
 */
export function KeyForSymbol(symbol: symbol): string | undefined {
  // 1-2. Find the symbol registry, which all realms of an agent share.
  const globalSymbolRegistry = agent.record.symbolRegistry;
  // 3-3.a. Host: a Map finds the entry. A registered symbol's description is its key, so only one can match.
  const key = symbol.description;
  if (key !== undefined && globalSymbolRegistry.get(key) === symbol) return key;
  // 5. The symbol is not registered, so it has no key.
  return undefined;
}
