// The syntax of a plural rule (UTS 35, part 3), without the older spellings that CLDR has given up.
import {
  OPERAND_DIGITS,
  type PluralCondition,
  type PluralOperands,
  type PluralRelation,
} from '../../locale-data/plurals.ts';

const RANGE = String.raw`\d+(?:\.\.\d+)?`;
const RELATION = new RegExp(String.raw`^([nivwftce])(?:%(\d+))?(!?=)(${RANGE}(?:,${RANGE})*)$`);

/** Parses a rule and ignores its samples. The rule for `other` has no alternatives. */
export function parsePluralRule(rule: string): PluralCondition {
  const condition = rule.split('@')[0].trim();
  if (condition === '') return [];
  return condition.split(/\bor\b/).map((all) => all.split(/\band\b/).map(parseRelation));
}

function parseRelation(text: string): PluralRelation {
  const match = RELATION.exec(text.replace(/\s/g, ''));
  if (match === null) throw new Error(`Cannot parse the plural relation "${text.trim()}"`);
  const [, operand, modulus, operator, ranges] = match;
  const relation: PluralRelation = {
    // `e` is another name for `c`.
    operand: operand === 'e' ? 'c' : (operand as keyof PluralOperands),
    ...(modulus === undefined ? {} : { modulus: Number(modulus) }),
    negated: operator === '!=',
    ranges: ranges.split(',').map((range) => {
      const [low, high = low] = range.split('..').map(Number);
      return [low, high];
    }),
  };
  if (!dependsOnLastDigits(relation)) {
    throw new Error(`The plural relation "${text.trim()}" needs over ${OPERAND_DIGITS} digits`);
  }
  return relation;
}

function dependsOnLastDigits({ modulus = 1, ranges }: PluralRelation): boolean {
  const limit = 10 ** OPERAND_DIGITS;
  return limit % modulus === 0 && ranges.every(([, high]) => high < limit);
}
