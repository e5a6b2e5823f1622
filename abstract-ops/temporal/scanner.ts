import { chargeForReading, chargeSteps, watchClock } from '../index.ts';

export const DIGITS = '0123456789';

const MAX_FRACTION_DIGITS = 9;

/**
 * A place in a string, and the terminals of Temporal's grammar. A method that finds nothing consumes
 * nothing. A production written with them may fail part-way, so it is tried through `attempt`.
 */
export class Scanner {
  readonly text: string;
  position = 0;

  constructor(text: string) {
    chargeForReading(text);
    chargeSteps(text.length);
    this.text = text;
  }

  get atEnd(): boolean {
    return this.position === this.text.length;
  }

  /** What was consumed after an earlier position. */
  since(start: number): string {
    return this.text.slice(start, this.position);
  }

  /** Runs a production, and steps back if it does not match. */
  attempt<Node>(production: (scanner: Scanner) => Node | undefined): Node | undefined {
    const start = this.position;
    const node = production(this);
    if (node === undefined) this.position = start;
    return node;
  }

  /** Consumes exactly this text, which may be empty. */
  literal(expected: string): boolean {
    if (!this.text.startsWith(expected, this.position)) return false;
    this.position += expected.length;
    return true;
  }

  /** Consumes any one of these characters. */
  oneOf(characters: string): boolean {
    if (this.atEnd || !characters.includes(this.text[this.position])) return false;
    watchClock(this.position++);
    return true;
  }

  /** Consumes up to `limit` of these characters, and returns them. */
  runOf(characters: string, limit = Infinity): string {
    const start = this.position;
    while (this.position - start < limit && this.oneOf(characters));
    return this.since(start);
  }

  /** ASCIISign. */
  sign(): 1 | -1 | undefined {
    if (this.literal('+')) return 1;
    return this.literal('-') ? -1 : undefined;
  }

  /** A number in a range, written with exactly this many digits. */
  integer(length: number, minimum = 0, maximum = Infinity): number | undefined {
    return this.attempt(() => {
      const digits = this.runOf(DIGITS, length);
      const value = Number(digits);
      return digits.length === length && value >= minimum && value <= maximum ? value : undefined;
    });
  }

  /** TemporalDecimalFraction: the digits after a point or a comma. */
  fraction(): string | undefined {
    return this.attempt(() => {
      if (!this.oneOf('.,')) return undefined;
      return this.runOf(DIGITS, MAX_FRACTION_DIGITS) || undefined;
    });
  }
}

/** Matches a whole string against a production, as ParseText does. */
export function parseWhole<Node>(
  text: string,
  production: (scanner: Scanner) => Node | undefined,
): Node | undefined {
  const scanner = new Scanner(text);
  const node = production(scanner);
  return scanner.atEnd ? node : undefined;
}
