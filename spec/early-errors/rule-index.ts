// The committed list of ECMA-262's early error rules. It holds none of their prose.
import { readFileSync } from 'node:fs';
import { indexFile } from '../clause-index.ts';
import { UserError } from '../project.ts';
import { specTexts } from '../sources/manifest.ts';

const RULE_INDEX_FORMAT = 1;

export const RULE_INDEX_FILE = indexFile('early-errors');

/** The one text that has Early Errors clauses. */
export const ecma262 = specTexts.find(({ name }) => name === 'ecma262')!;

export interface IndexedRule {
  /** The id of its clause. */
  id: string;
  /** The number of its clause. */
  number: string;
  /** Its place among the rules of its clause, counted from 1. */
  rule: number;
  /** The grammar productions that it is stated for. */
  productions: string[];
  /** Changes when its wording does. */
  hash: string;
}

interface RuleIndex {
  format: number;
  commit: string;
  rules: IndexedRule[];
}

/** The rule as a mark names it, such as `14.2.1 rule 2`. */
export function nameOfRule({ number, rule }: IndexedRule): string {
  return `${number} rule ${rule}`;
}

/** Writes JSON with one rule to a line, so that a new edition gives a readable diff. */
export function formatRuleIndex(rules: IndexedRule[]): string {
  const header = `"format": ${RULE_INDEX_FORMAT},\n"commit": "${ecma262.commit}"`;
  const lines = rules.map((rule) => JSON.stringify(rule));
  return `{\n${header},\n"rules": [\n${lines.join(',\n')}\n]\n}\n`;
}

/** Reads the rules, in the text's order. */
export function loadRules(file = RULE_INDEX_FILE): IndexedRule[] {
  const advice = 'Run `npm run spec:index -- ecma262`.';
  let index: RuleIndex;
  try {
    index = JSON.parse(readFileSync(file, 'utf8')) as RuleIndex;
  } catch (error) {
    throw new UserError(`Cannot read the index of early errors: ${String(error)}\n${advice}`);
  }
  if (index.format !== RULE_INDEX_FORMAT || index.commit !== ecma262.commit) {
    throw new UserError(`The index of early errors is of another format or commit. ${advice}`);
  }
  return index.rules;
}
