// Case conversion in the languages that have rules of their own.
import { type CasingCondition, specialCasing } from '../locale-data/special-casing.ts';
import { type Replacer, toLowercase, toUppercase } from './case-mapping.ts';
import { setHas } from './code-point-set.ts';
import { toGreekUppercase } from './greek-uppercase.ts';
import { combiningClass } from './normalization.ts';
import { codePointsWithProperty } from './properties.ts';
import { after, before } from './segmentation/rules.ts';
import { lazily } from './table-format.ts';

const GREEK = 'el';
const CAPITAL_I = 0x49;
const DOT_ABOVE = 0x307;
const ABOVE = 230;

export const languagesWithCasing = lazily(
  (): ReadonlySet<string> => new Set([...Object.keys(specialCasing()), GREEK]),
);

export function convertCase(string: string, target: 'lower' | 'upper', language: string): string {
  if (language === GREEK && target === 'upper') return toGreekUppercase(string);
  const rules = specialCasing()[language]?.[target];
  const tailoring: Replacer = (codePoint, position) => {
    const rule = rules[codePoint];
    return rule && holds(rule.condition, string, position) ? rule.replacement : undefined;
  };
  return (target === 'lower' ? toLowercase : toUppercase)(string, rules && tailoring);
}

function holds(condition: CasingCondition, string: string, position: number): boolean {
  switch (condition) {
    case 'Always':
      return true;
    case 'After_I':
      return neighbour(string, position, before) === CAPITAL_I;
    case 'After_Soft_Dotted':
      return setHas(codePointsWithProperty('Soft_Dotted')!, neighbour(string, position, before));
    case 'More_Above':
      return combiningClass(neighbour(string, position, after)) === ABOVE;
    case 'Not_Before_Dot':
      return neighbour(string, position, after) !== DOT_ABOVE;
  }
}

/** The nearest base character or mark above, since other marks do not meet a dot. 0 if none. */
function neighbour(string: string, position: number, step: typeof after): number {
  for (let at = step(string, position); ; at = step(string, at)) {
    const codePoint = string.codePointAt(at) ?? 0;
    const placement = combiningClass(codePoint);
    if (placement === 0 || placement === ABOVE) return codePoint;
  }
}
