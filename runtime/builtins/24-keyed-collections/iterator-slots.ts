import type { Done, Value } from '../../../abstract-ops/index.ts';
import type { Cursor } from './entry-list.ts';

/** What the iterator of a map or a set holds. */
export interface CollectionIteratorSlots {
  readonly kind: 'key' | 'value' | 'key+value';
  /** Its place, kept where a printer can look ahead from it. */
  readonly cursor: Cursor;
  /** Stands for the spec's generator: each call gives the next result. */
  readonly resume: () => Value | Done;
}
