// The kinds of object that ToObject makes. Each has one internal slot, so `data` is the primitive.
// String objects are exotic, and their kind is in section 10.4.3.
import { ObjectKind } from './object-kind.ts';

export const BooleanKind = new ObjectKind<boolean>('Boolean');
export const NumberKind = new ObjectKind<number>('Number');
export const SymbolKind = new ObjectKind<symbol>('Symbol');
export const BigIntKind = new ObjectKind<bigint>('BigInt');
