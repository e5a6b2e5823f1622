import { isObject, type Value } from './6.1-language-types.ts';
import { ExoticKeys, type InternalMethods, ObjectKind } from './object-kind.ts';

const argumentsKinds = new Set<ObjectKind>();

/** Makes the objects of a kind count as having a [[ParameterMap]]. */
export function argumentsKind<Data>(
  methods: InternalMethods<Data>,
  exoticKeys: ExoticKeys,
): ObjectKind<Data> {
  const kind = new ObjectKind('Arguments', methods, exoticKeys);
  argumentsKinds.add(kind);
  return kind;
}

/** An arguments object that is tied to no parameter. It is an ordinary object. */
export const ArgumentsKind = argumentsKind<undefined>({}, ExoticKeys.None);

/** Mapped or not. Each way of running code has its own kind for the mapped ones. */
export function isArgumentsObject(value: Value): boolean {
  return isObject(value) && argumentsKinds.has(value.kind);
}
