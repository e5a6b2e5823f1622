import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { clausesByAddress, loadIndexes, type TextIndex } from '../clause-index.ts';
import { outOf, UserError } from '../project.ts';
import { applyFixes, checkFile } from './check.ts';
import { completeTexts, measureCoverage, sectionFilter, type AlgorithmStatus } from './coverage.ts';
import { readProjectAnnotations } from './files.ts';

type Print = (line: string) => void;

const USAGE = `Usage: npm run spec:check -- [--fix] [PATH...]
       npm run spec:check -- --missing [SECTION...]

  PATH       check only these files or folders
  --fix      mend clause numbers and old addresses
  --missing  list the algorithms that no function implements,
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
    options: { fix: { type: 'boolean' }, missing: { type: 'boolean' }, help: { type: 'boolean' } },
  });
  if (values.help) {
    print(USAGE);
    return 0;
  }
  if (values.missing && values.fix) throw new UserError('Give --fix or --missing, not both.');
  const indexes = loadIndexes();
  if (values.missing) return listMissing(indexes, root, positionals, print);

  const clauses = clausesByAddress(indexes);
  const files = readProjectAnnotations(root, positionals);
  let problemCount = 0;
  for (const file of files) {
    let problems = checkFile(file, clauses);
    const fixable = problems.filter((problem) => problem.fix).length;
    if (values.fix && fixable > 0) {
      const path = join(root, file.path);
      writeFileSync(path, applyFixes(readFileSync(path, 'utf8'), problems));
      print(`${file.path}: mended ${fixable}`);
      problems = problems.filter((problem) => !problem.fix);
    }
    for (const { line, message, fix } of problems) {
      print(`${file.path}:${line}: ${message}${fix ? ' (--fix mends this)' : ''}`);
    }
    problemCount += problems.length;
  }

  const statuses = measureCoverage(indexes, files);
  if (positionals.length > 0) {
    print(`Algorithms implemented under these paths: ${implementedOutOf(statuses)}`);
  } else {
    for (const status of statuses) {
      if (status.implemented || !complete.includes(status.text.name)) continue;
      print(`No function implements ${describeAlgorithm(status)}`);
      problemCount++;
    }
    print(`Algorithms implemented: ${implementedOutOf(statuses)}`);
    for (const index of indexes) {
      const own = statuses.filter(({ text }) => text === index);
      print(`  ${index.name.padEnd(20)}${implementedOutOf(own)}`);
    }
  }
  print(`Files checked: ${files.length}. Problems: ${problemCount}.`);
  return problemCount > 0 ? 1 : 0;
}

function implementedOutOf(statuses: AlgorithmStatus[]): string {
  return outOf(statuses.filter(({ implemented }) => implemented).length, statuses.length);
}

function listMissing(indexes: TextIndex[], root: string, sections: string[], print: Print): number {
  const filters = sections.map((section) => sectionFilter(indexes, section));
  const statuses = measureCoverage(indexes, readProjectAnnotations(root)).filter(
    (status) => filters.length === 0 || filters.some((filter) => filter(status)),
  );
  for (const status of statuses) if (!status.implemented) print(describeAlgorithm(status));
  print(`Algorithms implemented: ${implementedOutOf(statuses)}`);
  return 0;
}

function describeAlgorithm({ text, clause, algorithm, number }: AlgorithmStatus): string {
  const which = clause.algorithms!.length > 1 ? ` [${number}]` : '';
  const subject = algorithm.productions?.[0] ?? clause.title;
  return `${clause.number} ${text.address}#${clause.id}${which}  ${subject}`;
}
