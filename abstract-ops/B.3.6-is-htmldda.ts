import type { FunctionSlots } from './6.1.7-object-type.ts';
import { ObjectKind } from './object-kind.ts';

/**
 * An object with [[IsHTMLDDA]], like a browser's `document.all`: it passes for `undefined` in
 * ToBoolean, `==` and `typeof`. Only an embedder can make one.
 */
export const HTMLDDAKind = new ObjectKind<FunctionSlots>('HTMLAllCollection', { call: () => null });
