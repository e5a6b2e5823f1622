import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { clausesByAddress, loadIndexes, type TextIndex } from '../clause-index.ts';
import { checkEarlyErrors } from '../early-errors/check.ts';
import { UserError } from '../project.ts';
import { applyFixes, checkFile } from './check.ts';
import { checkDecisions } from './check-decisions.ts';
import { gatherClaims } from './claims.ts';
import {
  completeTexts,
  lacksLiteralFunction,
  measureCoverage,
  sectionFilter,
  type AlgorithmStatus,
} from './coverage.ts';
import { readProjectAnnotations, readRelatedAnnotations, readSources } from './files.ts';
import { implementedOutOf, printSummary, printSummaryOfPaths, type Print } from './summary.ts';
import { checkUses, Uses } from './uses.ts';

const ONLY_COMPILED = '(only @compiled functions claim it)';

const USAGE = `Usage: npm run spec:check -- [--fix] [PATH...]
       npm run spec:check -- --missing [SECTION...]

  PATH       check only these files or folders
  --fix      mend clause numbers and old addresses
  --missing  list the algorithms that no function implements, or that are only compiled,
             in a section such as 23.1, ecma402 or ecma402:11.5`;

/**
 * Runs `spec:check` on the project at `root` and returns the exit code.
 * @param complete The texts of which no algorithm may be missing, when the whole project is checked.
 */
export function checkCommand(
  args: string[],
  root: string,
  print: Print,
  complete = completeTexts,
): number {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      fix: { type: 'boolean' },
      missing: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    print(USAGE);
    return 0;
  }
  if (values.missing && values.fix) throw new UserError('Give --fix or --missing, not both.');
  const indexes = loadIndexes();
  if (values.missing) return listMissing(indexes, root, positionals, print);

  const clauses = clausesByAddress(indexes);
  const sources = readSources(root);
  const files = readProjectAnnotations(root, positionals);
  const related = readRelatedAnnotations(sources, files, clauses);
  const claims = gatherClaims(clauses, files, related);
  const uses = new Uses(sources);
  let problemCount = 0;
  for (const file of files) {
    const path = join(root, file.path);
    const text = readFileSync(path, 'utf8');
    let problems = [
      ...checkFile(file, clauses, claims),
      ...checkDecisions(file, text, clauses),
      ...checkUses(file, uses),
    ].sort((a, b) => a.line - b.line);
    const fixable = problems.filter((problem) => problem.fix).length;
    if (values.fix && fixable > 0) {
      writeFileSync(path, applyFixes(text, problems));
      print(`${file.path}: mended ${fixable}`);
      problems = problems.filter((problem) => !problem.fix);
    }
    for (const { line, message, fix } of problems) {
      print(`${file.path}:${line}: ${message}${fix ? ' (--fix mends this)' : ''}`);
    }
    problemCount += problems.length;
  }

  const statuses = measureCoverage(indexes, files, related);
  if (positionals.length > 0) {
    printSummaryOfPaths(statuses, print);
  } else {
    for (const status of statuses) {
      const gap = complete.includes(status.text.name) ? describeGap(status) : undefined;
      if (gap === undefined) continue;
      print(gap);
      problemCount++;
    }
    printSummary(statuses, print);
    if (complete.includes('ecma262')) problemCount += checkEarlyErrors(root, print);
  }
  print(`Files checked: ${files.length}. Problems: ${problemCount}.`);
  return problemCount > 0 ? 1 : 0;
}

function describeGap(status: AlgorithmStatus): string | undefined {
  if (!status.implemented) return `No function implements ${describeAlgorithm(status)}`;
  if (!lacksLiteralFunction(status)) return undefined;
  return `Write a function that takes the steps of ${describeAlgorithm(status)}  ${ONLY_COMPILED}`;
}

function listMissing(indexes: TextIndex[], root: string, sections: string[], print: Print): number {
  const filters = sections.map((section) => sectionFilter(indexes, section));
  const statuses = measureCoverage(indexes, readProjectAnnotations(root)).filter(
    (status) => filters.length === 0 || filters.some((filter) => filter(status)),
  );
  for (const status of statuses) {
    if (!status.implemented) print(describeAlgorithm(status));
    else if (lacksLiteralFunction(status)) print(`${describeAlgorithm(status)}  ${ONLY_COMPILED}`);
  }
  print(`Algorithms implemented: ${implementedOutOf(statuses)}`);
  return 0;
}

function describeAlgorithm({ text, clause, algorithm, number }: AlgorithmStatus): string {
  const which = clause.algorithms!.length > 1 ? ` [${number}]` : '';
  const subject = algorithm.productions?.[0] ?? clause.title;
  return `${clause.number} ${text.address}#${clause.id}${which}  ${subject}`;
}
