import { agent } from './9.6-agents.ts';

/**
 * The key under which `Symbol.for` registered a symbol, if it did.
 * @spec 20.4.5.2 https://tc39.es/ecma262/#sec-keyforsymbol
 */
export function KeyForSymbol(symbol: symbol): string | undefined {
  // 1-2. All realms of an agent share it.
  const globalSymbolRegistry = agent.record.symbolRegistry;
  // 3-3.a. A registered symbol's description is its key, so only one entry can match.
  const key = symbol.description;
  if (key !== undefined && globalSymbolRegistry.get(key) === symbol) return key;
  // 5. Well-known, or made by `Symbol()`.
  return undefined;
}
