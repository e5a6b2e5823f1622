/** A rule of one of ECMA-262's Early Errors clauses. */
export interface EarlyError {
  readonly clause: {
    /** Such as `14.2.1`. */
    readonly number: string;
    readonly address: string;
  };
  /** The rule's place among those of its clause, counted from 1. */
  readonly rule: number;
}
