import type { JSObject } from '../6.1.7-object-type.ts';
import { DefinePropertyOrThrow } from '../7.3-operations-on-objects.ts';

/** Old code reads these from sloppy functions, and must not meet the inherited ones, which throw. */
export const LEGACY_PROPERTIES = ['arguments', 'caller'] as const;

export function defineLegacyProperties(func: JSObject): void {
  // Probe around: unseen()
  for (const key of LEGACY_PROPERTIES) DefinePropertyOrThrow(func, key, { value: undefined });
}
