// The way from a `Realm` to what lies behind it.
import type { Calls } from './calls.ts';
import { mismatch } from './options.ts';
import type { Realm } from './realm.ts';

const callsByRealm = new WeakMap<Realm, Calls>();

export function registerRealm(realm: Realm, calls: Calls): void {
  callsByRealm.set(realm, calls);
}

export function callsOf(realm: Realm): Calls {
  const calls = callsByRealm.get(realm);
  if (calls === undefined) throw mismatch('The realm', 'a Realm', realm);
  return calls;
}
