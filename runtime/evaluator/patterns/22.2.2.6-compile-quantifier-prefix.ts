import type { Quantifier } from '../../../compiler/regexp/parse-nodes.ts';

/** The least and the greatest number of turns that a loop may take. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
}

export function CompileQuantifierPrefix(node: Quantifier): Bounds {
  switch (node.prefix) {
    case '*':
      return CompileQuantifierPrefix_Star();
    case '+':
      return CompileQuantifierPrefix_Plus();
    case '?':
      return CompileQuantifierPrefix_QuestionMark();
    case '{n}':
      return CompileQuantifierPrefix_Exactly(node);
    case '{n,}':
      return CompileQuantifierPrefix_AtLeast(node);
    case '{n,m}':
      return CompileQuantifierPrefix_Between(node);
  }
}

/**
 * `QuantifierPrefix :: *`
 * @spec 22.2.2.6 https://tc39.es/ecma262/#sec-compilequantifierprefix [1]
 */
function CompileQuantifierPrefix_Star(): Bounds {
  // 1. `*` allows any number of turns, or none.
  return { min: 0, max: Infinity };
}

/**
 * `QuantifierPrefix :: +`
 * @spec 22.2.2.6 https://tc39.es/ecma262/#sec-compilequantifierprefix [2]
 */
function CompileQuantifierPrefix_Plus(): Bounds {
  // 1. `+` requires one turn, and allows any number more.
  return { min: 1, max: Infinity };
}

/**
 * `QuantifierPrefix :: ?`
 * @spec 22.2.2.6 https://tc39.es/ecma262/#sec-compilequantifierprefix [3]
 */
function CompileQuantifierPrefix_QuestionMark(): Bounds {
  // 1. `?` allows one turn or none.
  return { min: 0, max: 1 };
}

/**
 * `QuantifierPrefix :: { DecimalDigits }`
 * @spec 22.2.2.6 https://tc39.es/ecma262/#sec-compilequantifierprefix [4]
 */
function CompileQuantifierPrefix_Exactly(node: Quantifier): Bounds {
  // 1. Take the number in the braces.
  const i = node.min;
  // 2. `{n}` requires exactly that many turns.
  return { min: i, max: i };
}

/**
 * `QuantifierPrefix :: { DecimalDigits ,}`
 * @spec 22.2.2.6 https://tc39.es/ecma262/#sec-compilequantifierprefix [5]
 */
function CompileQuantifierPrefix_AtLeast(node: Quantifier): Bounds {
  // 1. Take the number before the comma.
  const i = node.min;
  // 2. `{n,}` requires that many turns, and allows any number more.
  return { min: i, max: Infinity };
}

/**
 * `QuantifierPrefix :: { DecimalDigits , DecimalDigits }`
 * @spec 22.2.2.6 https://tc39.es/ecma262/#sec-compilequantifierprefix [6]
 */
function CompileQuantifierPrefix_Between(node: Quantifier): Bounds {
  // 1-2. Take the numbers on either side of the comma.
  const { min: i, max: j } = node;
  // 3. `{n,m}` requires the first number of turns, and allows up to the second.
  return { min: i, max: j };
}
