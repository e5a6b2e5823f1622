import { Reference, type Value } from '../../abstract-ops/index.ts';
import { ResolvePrivateIdentifier } from './9.2-private-environments.ts';
import { running } from './context.ts';

/**
 * The reference for `base.#name`.
 * @spec 6.2.5.9 https://tc39.es/ecma262/#sec-makeprivatereference
 */
export function MakePrivateReference(baseValue: Value, privateIdentifier: string): Reference {
  // 1-3. Find which class's private name is meant.
  const privateName = ResolvePrivateIdentifier(running().privateEnvironment!, privateIdentifier);
  // 4. Refer to that member, without reading it yet.
  return new Reference(baseValue, privateName.key, true, 'private');
}
