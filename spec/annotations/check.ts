import { basename } from 'node:path';
import { isWithin } from '../clause-index.ts';
import { checkClaims } from './check-claims.ts';
import { checkLabels } from './check-labels.ts';
import { checkOrder, checkRuns } from './check-steps.ts';
import { algorithmsOf, claimedAlgorithms, type Claims, type Clauses } from './claims.ts';
import type { AnnotatedFile, AnnotatedFunction, ClauseReference, Problem } from './model.ts';

/** Everything that is wrong with a file's annotations, in the order of its lines. */
export function checkFile(file: AnnotatedFile, clauses: Clauses, claims: Claims): Problem[] {
  const problems = [
    ...file.unreadable,
    ...file.functions.flatMap((annotated) => [
      ...annotated.references.flatMap((reference) => checkReference(annotated, reference, clauses)),
      ...checkFileName(file.path, annotated, clauses),
      ...checkWords(annotated),
      ...checkSteps(annotated, clauses),
      ...checkClaims(annotated, clauses, claims),
    ]),
    ...checkFunctionOrder(file, clauses),
  ];
  return problems.sort((a, b) => a.line - b.line);
}

function checkReference(
  annotated: AnnotatedFunction,
  reference: ClauseReference,
  clauses: Clauses,
): Problem[] {
  const { line, number, address } = reference;
  const location = clauses.get(address);
  if (location === undefined) return [{ line, message: unknownClause(reference, clauses) }];

  const { clause } = location;
  const problems: Problem[] = [];
  if (address !== location.address) {
    const message = `${address} is an old address of ${location.address}.`;
    problems.push({ line, message, fix: { from: address, to: location.address } });
  }
  if (number !== clause.number) {
    const message = `${clause.id} is numbered ${clause.number}, not ${number}.`;
    problems.push({
      line,
      message,
      fix: { from: `@spec ${number}`, to: `@spec ${clause.number}` },
    });
  }
  if (claimedAlgorithms(annotated, reference, clause) === undefined) {
    const count = clause.algorithms?.length ?? 0;
    const advice =
      count <= 1
        ? 'leave out the brackets'
        : `name ${annotated.compiled ? 'those meant' : 'one on each @spec line'}, from [1] to [${count}]`;
    const message = `${clause.number} has ${count} algorithm${count === 1 ? '' : 's'}: ${advice}.`;
    problems.push({ line, message });
  }
  return problems;
}

function unknownClause({ address, number }: ClauseReference, clauses: Clauses): string {
  const likely = [...clauses.values()].find(
    ({ text, clause }) => clause.number === number && address.startsWith(`${text.address}#`),
  );
  const hint = likely ? ` ${number} is #${likely.clause.id}.` : '';
  return `Unknown clause ${address}.${hint}`;
}

function checkFileName(path: string, annotated: AnnotatedFunction, clauses: Clauses): Problem[] {
  const fileNumber = /^((?:\d+|[A-Z])(?:\.\d+)*)-/.exec(basename(path))?.[1];
  const mainText = clauses.get(annotated.references[0].address)?.text;
  const deciding = annotated.compiled ? annotated.references.slice(0, 1) : annotated.references;
  return deciding.flatMap(({ address, line }) => {
    const location = clauses.get(address);
    // One name cannot follow the numbering of two texts.
    if (location === undefined || location.text !== mainText) return [];
    const { number } = location.clause;
    if (fileNumber !== undefined && isWithin(number, fileNumber)) return [];
    const message = `${annotated.name} belongs in a file named for ${number} or a section around it.`;
    return [{ line, message }];
  });
}

function checkWords(annotated: AnnotatedFunction): Problem[] {
  const problems: Problem[] = [];
  if (annotated.summary === '') {
    const message = `Say what ${annotated.name} is for, in a sentence above @spec.`;
    problems.push({ line: annotated.references[0].line, message });
  }
  for (const { label, words, performer, comment } of annotated.steps) {
    if (words === '') {
      problems.push({
        line: comment.firstLine,
        message: `Step ${label} has a label but no words.`,
      });
    } else if (performer !== undefined && /^\w+:$/.test(words)) {
      const message = `After "${words}", say what becomes of step ${label}, and why.`;
      problems.push({ line: comment.firstLine, message });
    }
  }
  for (const { words, comment } of annotated.fastPaths) {
    if (words === '') {
      problems.push({ line: comment.firstLine, message: 'Say why this fast path is safe.' });
    }
  }
  return problems;
}

function checkSteps(annotated: AnnotatedFunction, clauses: Clauses): Problem[] {
  const { steps, compiled, references } = annotated;
  const algorithms = algorithmsOf(annotated, references[0], clauses);
  if (algorithms === undefined) return [];
  if (algorithms.length !== 1) return checkRuns(steps, algorithms);
  return [
    ...checkOrder(steps, algorithms[0]),
    ...(compiled ? [] : checkLabels(steps, algorithms[0])),
  ];
}

/** Compiled functions are exempt: several share a clause, and one may serve several. */
function checkFunctionOrder(file: AnnotatedFile, clauses: Clauses): Problem[] {
  const placed = file.functions.flatMap(({ name, references: [reference], compiled, nested }) => {
    const location = clauses.get(reference.address);
    if (location === undefined || compiled || nested) return [];
    return [{ name, line: reference.line, algorithm: reference.algorithms?.[0] ?? 1, ...location }];
  });
  return placed.flatMap((current, position) => {
    const previous = placed.slice(0, position).findLast(({ text }) => text === current.text);
    if (previous === undefined) return [];
    const order = current.position - previous.position || current.algorithm - previous.algorithm;
    if (order >= 0) return [];
    const message =
      `${current.name} (${current.clause.number}) comes before ` +
      `${previous.name} (${previous.clause.number}) in the specification.`;
    return [{ line: current.line, message }];
  });
}

/** Mends the problems that have a fix, and leaves every other character as it is. */
export function applyFixes(source: string, problems: Problem[]): string {
  const lines = source.split('\n');
  for (const { line, fix } of problems) {
    if (fix) lines[line - 1] = lines[line - 1].replace(fix.from, () => fix.to);
  }
  return lines.join('\n');
}
