const ROMAN_NUMERALS: [number, string][] = [
  [50, 'l'],
  [40, 'xl'],
  [10, 'x'],
  [9, 'ix'],
  [5, 'v'],
  [4, 'iv'],
  [1, 'i'],
];

/**
 * The marker that a browser shows beside a step, which ecmarkup leaves to its style sheet:
 * numbers, letters and Roman numerals twice over, then Roman numerals at every further depth.
 * Depth counts from 0 and position from 1.
 */
export function stepMarker(depth: number, position: number): string {
  const styles = [String, letters, roman, String, letters];
  return (styles[depth] ?? roman)(position);
}

function letters(position: number): string {
  const last = String.fromCharCode('a'.charCodeAt(0) + ((position - 1) % 26));
  return position > 26 ? letters(Math.floor((position - 1) / 26)) + last : last;
}

function roman(position: number): string {
  const largest = ROMAN_NUMERALS.find(([value]) => value <= position);
  return largest ? largest[1] + roman(position - largest[0]) : '';
}
