import { isObject, type Value } from './6.1-language-types.ts';
import { HTMLDDAKind } from './B.3.6-is-htmldda.ts';

/**
 * What `typeof` says of a value.
 * @spec 13.5.3.1 https://tc39.es/ecma262/#sec-typeof-operator-runtime-semantics-evaluation
 */
export function typeofValue(value: Value): string {
  // 1-3. Compiled code has evaluated the operand, and let an undeclared name pass as undefined.
  // 4-10. The host agrees on primitives, down to calling `null` an object.
  if (!isObject(value)) return typeof value;
  // 12-12.a. Old pages test for `document.all` to detect an old browser.
  if (value.kind === HTMLDDAKind) return 'undefined';
  // 13-14. Classes are functions too.
  return value.kind.methods.call === undefined ? 'object' : 'function';
}
