// Values that are not copied, but have a counterpart on the other side.
import { agent, type JSObject, KeyForSymbol, Symbols } from '../../abstract-ops/index.ts';

/** Pairs of an object and its stand-in, so that either one turns into the other at the boundary. */
export class Counterparts {
  readonly inGuest = new WeakMap<object, JSObject>();
  readonly inHost = new WeakMap<JSObject, object>();

  pair(host: object, guest: JSObject): void {
    this.inGuest.set(host, guest);
    this.inHost.set(guest, host);
  }
}

/** An older host lacks some of the well-known symbols. Ours then cross as they are. */
const WELL_KNOWN = Object.entries(Symbols)
  .map(([name, guest]) => ({ guest, host: Reflect.get(Symbol, name) as symbol }))
  .filter(({ host }) => typeof host === 'symbol');

export function symbolToGuest(symbol: symbol): symbol {
  const wellKnown = WELL_KNOWN.find(({ host }) => host === symbol);
  if (wellKnown !== undefined) return wellKnown.guest;
  const key = Symbol.keyFor(symbol);
  if (key === undefined) return symbol;
  const { symbolRegistry } = agent.record;
  if (!symbolRegistry.has(key)) symbolRegistry.set(key, Symbol(key));
  return symbolRegistry.get(key)!;
}

export function symbolToHost(symbol: symbol): symbol {
  const key = KeyForSymbol(symbol);
  if (key !== undefined) return Symbol.for(key);
  return WELL_KNOWN.find(({ guest }) => guest === symbol)?.host ?? symbol;
}
