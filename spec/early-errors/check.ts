// The part of `spec:check` that holds the parsers' marks to the index of early error rules.
import { EARLY_ERROR_CLAUSES } from '../../compiler/early-errors.ts';
import { type Mark, markedRules, readProjectMarks } from './marks.ts';
import { ecma262, type IndexedRule, loadRules, nameOfRule } from './rule-index.ts';

const CLAUSE_TABLE_FILE = 'compiler/early-errors.ts';

/** Prints each problem and the totals, and gives the number of problems. */
export function checkEarlyErrors(root: string, print: (line: string) => void): number {
  const rules = loadRules();
  const marks = readProjectMarks(root);
  const problems = [
    ...problemsOfMarks(marks, rules),
    ...problemsOfClauseTable(EARLY_ERROR_CLAUSES, rules),
  ];
  for (const problem of problems) print(problem);

  const marked = markedRules(marks, rules).filter((rule) => rule.marks.length > 0);
  const unnamed = marked.filter((rule) => rule.marks.every(({ isComment }) => isComment));
  print(`Early error rules marked: ${marked.length} of ${rules.length}`);
  print(
    `  ${marked.length - unnamed.length} at a check, ${unnamed.length} by a comment that says why no error names them`,
  );
  return problems.length;
}

export function problemsOfMarks(marks: Mark[], rules: IndexedRule[]): string[] {
  const known = new Set(rules.map(nameOfRule));
  const namedByErrors = new Set(
    marks.filter(({ isComment }) => !isComment).map(({ name }) => name),
  );
  const problems: string[] = [];
  for (const { name, file, line, isComment } of marks) {
    if (!known.has(name)) problems.push(`${file}:${line}: There is no early error ${name}.`);
    else if (isComment && namedByErrors.has(name))
      problems.push(`${file}:${line}: An error does name ${name}.`);
  }
  for (const rule of markedRules(marks, rules)) {
    if (rule.marks.length > 0) continue;
    problems.push(
      `No check is marked with ${nameOfRule(rule)} ${ecma262.address}#${rule.id}  ${rule.productions[0]}`,
    );
  }
  return problems;
}

/** Errors take their addresses from this table, which also ties the number in a mark to one clause. */
export function problemsOfClauseTable(
  table: Record<string, string>,
  rules: IndexedRule[],
): string[] {
  const ids = new Map(rules.map(({ number, id }) => [number, id]));
  const wrong = [...ids].filter(([number, id]) => table[number] !== id);
  const unknown = Object.keys(table).filter((number) => !ids.has(number));
  return [
    ...wrong.map(([number, id]) => `${CLAUSE_TABLE_FILE}: The id of ${number} is ${id}.`),
    ...unknown.map((number) => `${CLAUSE_TABLE_FILE}: ${number} is not an Early Errors clause.`),
  ];
}
