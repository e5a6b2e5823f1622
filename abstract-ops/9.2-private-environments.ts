// A class's private names are hidden bindings of its scope, spelled with their `#`, so the lexical
// environment is also the private one. Only code from a direct `eval` looks them up by name.
import type { PrivateName } from './7.3-private-elements.ts';
import type { Environment } from './9.1-environment-records/9.1.1-environment.ts';
import { DeclarativeEnvironment } from './9.1-environment-records/9.1.1.1-declarative.ts';

/**
 * Finds the Private Name that an identifier such as `#x` means. The parser has seen that one exists.
 * @spec 9.2.1.2 https://tc39.es/ecma262/#sec-resolve-private-identifier
 */
export function ResolvePrivateIdentifier(env: Environment, identifier: string): PrivateName {
  // 1-2. The object of a `with` is passed over unasked.
  if (env instanceof DeclarativeEnvironment && env.HasBinding(identifier)) {
    return env.GetBindingValue(identifier, true) as PrivateName;
  }
  // 3-5. Towards the enclosing class.
  return ResolvePrivateIdentifier(env.outer!, identifier);
}

/** The private identifiers in scope, without their `#`. */
export function visiblePrivateIdentifiers(innermost: Environment): string[] {
  const identifiers: string[] = [];
  for (let env: Environment | null = innermost; env !== null; env = env.outer) {
    if (!(env instanceof DeclarativeEnvironment)) continue;
    for (const name of env.layout.bindings.keys()) {
      if (name.startsWith('#')) identifiers.push(name.slice(1));
    }
  }
  return identifiers;
}
