export interface Case {
  readonly name: string;
  /** The smaller of the two sizes. */
  readonly size: number;
  /** The body of a function of `n`, which returns whether its result is right, or a promise of that. */
  readonly code: string;
}

export function scales(name: string, code: string, size = 50_000): Case {
  return { name, size, code };
}
