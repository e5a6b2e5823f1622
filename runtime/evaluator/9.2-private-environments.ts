import type { PrivateNameRecord } from '../../abstract-ops/index.ts';

/** The private names that one evaluation of a class declares. */
export interface PrivateEnvironment {
  readonly outerPrivateEnvironment: PrivateEnvironment | null;
  /** By their descriptions, which include the `#`. */
  readonly names: Map<string, PrivateNameRecord>;
}

/**
 * Makes the scope of a class's private names.
 * @spec 9.2.1.1 https://tc39.es/ecma262/#sec-newprivateenvironment
 */
export function NewPrivateEnvironment(
  outerPrivateEnv: PrivateEnvironment | null,
): PrivateEnvironment {
  // 1-2. Start with no private names, inside those of any enclosing class.
  return { outerPrivateEnvironment: outerPrivateEnv, names: new Map() };
}

/**
 * Finds the Private Name that an identifier such as `#x` means. The parser has seen that one
 * exists.
 * @spec 9.2.1.2 https://tc39.es/ecma262/#sec-resolve-private-identifier
 */
export function ResolvePrivateIdentifier(
  privateEnv: PrivateEnvironment,
  identifier: string,
): PrivateNameRecord {
  // 1. Take this class's private names.
  const { names } = privateEnv;
  // 2. Host: search them for the identifier, in a Map.
  const privateName = names.get(identifier);
  // 2.a-2.a.i. This class declares the name.
  if (privateName !== undefined) return privateName;
  // 3-5. Look in the enclosing class.
  return ResolvePrivateIdentifier(privateEnv.outerPrivateEnvironment!, identifier);
}
