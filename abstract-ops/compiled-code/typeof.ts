import { isObject, type Value } from '../6.1-language-types.ts';
import { HTMLDDAKind } from '../B.3.6-is-htmldda.ts';

/** What `typeof` says of a value. */
export function typeofValue(value: Value): string {
  if (!isObject(value)) return typeof value;
  if (value.kind === HTMLDDAKind) return 'undefined';
  return value.kind.methods.call === undefined ? 'object' : 'function';
}
