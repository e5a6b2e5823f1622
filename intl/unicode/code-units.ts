/** Few enough to pass as arguments on any host. */
export const UNITS_PER_PIECE = 4096;

/** Appending one unit at a time would leave the host a tree with a node for each. */
export function stringFromCodeUnits(units: readonly number[]): string {
  if (units.length <= UNITS_PER_PIECE) return String.fromCharCode(...units);
  let text = '';
  for (let start = 0; start < units.length; start += UNITS_PER_PIECE) {
    text += String.fromCharCode(...units.slice(start, start + UNITS_PER_PIECE));
  }
  return text;
}

export function codeUnitsOf(codePoints: number[]): number[] {
  let count = codePoints.length;
  for (const codePoint of codePoints) if (codePoint > 0xffff) count++;
  if (count === codePoints.length) return codePoints;
  const units = new Array<number>(count);
  let index = 0;
  for (const codePoint of codePoints) {
    if (codePoint > 0xffff) units[index++] = leadSurrogateOf(codePoint);
    units[index++] = codePoint > 0xffff ? trailSurrogateOf(codePoint) : codePoint;
  }
  return units;
}

export function leadSurrogateOf(codePoint: number): number {
  return ((codePoint - 0x10000) >> 10) + 0xd800;
}

export function trailSurrogateOf(codePoint: number): number {
  return ((codePoint - 0x10000) & 0x3ff) + 0xdc00;
}
