/** Where an index that may count back from the end lands, kept between 0 and `length`. */
export function clampRelativeIndex(relativeIndex: number, length: number): number {
  return relativeIndex < 0 ? Math.max(length + relativeIndex, 0) : Math.min(relativeIndex, length);
}

/** An index or a count, kept between 0 and `limit`. */
export function clampIndex(index: number, limit: number): number {
  return index < 0 ? 0 : Math.min(index, limit);
}
