/** An index or a count, kept between 0 and `limit`. */
export function clampIndex(index: number, limit: number): number {
  return index < 0 ? 0 : Math.min(index, limit);
}
