import type { FunctionSlots } from './6.1.7-object-type.ts';
import { ObjectKind } from './object-kind.ts';

/**
 * An object with [[IsHTMLDDA]], like a browser's `document.all`: it passes for `undefined` in
 * ToBoolean, `==` and `typeof`. Only an embedder can make one.
 */
export const HTMLDDAKind = new ObjectKind<FunctionSlots>('HTMLAllCollection', { call: () => null });

/** The text lets a host do without such objects. This one has them, for `$262.IsHTMLDDA`. */
export const HOST_SUPPORTS_HTMLDDA = true;
