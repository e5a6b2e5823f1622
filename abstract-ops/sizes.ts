/**
 * What `chargeBytes` is told for each sort of allocation: round figures for a 64-bit V8. They are
 * the same on every host, so a program is charged the same on each.
 */
export const enum Size {
  /** One entry of a list: an element, a slot, a variable or a register. */
  Value = 8,
  /** An element that is added to a list, which grows ahead of need and may box a number. */
  AddedValue = 24,
  CodeUnit = 2,
  /** A string, apart from its code units, or the node that joins two. */
  String = 32,
  BigInt = 16,
  /** An object with its lists, apart from their entries. */
  Object = 96,
  /** The record of internal slots, for the kinds that have one. */
  InternalSlots = 104,
  Environment = 88,
  Frame = 144,
  /** A key in a hash table: a property, or an entry of a Map or a Set. */
  Entry = 80,
  /** A shape that is shared, or an empty table. */
  Table = 320,
  /** A job or a promise reaction, with the host closure behind it. */
  Job = 160,
  /** A token's share of a syntax tree. */
  Token = 112,
  /** A linked instruction. */
  Instruction = 176,
}
