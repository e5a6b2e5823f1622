// A trace shows whether a condition held and how often a loop turned, so the code must show it too.
import ts from 'typescript';
import { type Algorithm, isOfKind } from '../clause-index.ts';
import { decisionOf } from '../probes/decisions.ts';
import { Editor } from '../probes/editor.ts';
import { codeUnder, findOutcome, remarkStartsOf } from '../probes/step-probes.ts';
import { written } from './check-steps.ts';
import { algorithmsOf, type Clauses } from './claims.ts';
import type { AnnotatedFile, AnnotatedFunction, Problem } from './model.ts';

/** The labels of conditions and loops that stand above no `if` or loop. */
export function checkDecisions(file: AnnotatedFile, text: string, clauses: Clauses): Problem[] {
  const labelled = file.functions.filter(({ compiled, steps }) => !compiled && steps.length > 0);
  if (labelled.length === 0) return [];
  const editor = new Editor(file.path, text);
  return labelled.flatMap((annotated) => {
    const algorithms = algorithmsOf(annotated, annotated.references[0], clauses);
    return algorithms?.length === 1 ? checkFunction(editor, annotated, algorithms[0]) : [];
  });
}

function checkFunction(
  editor: Editor,
  annotated: AnnotatedFunction,
  algorithm: Algorithm,
): Problem[] {
  const remarkStarts = remarkStartsOf(editor, annotated);
  return annotated.steps.flatMap((step) => {
    const decision = step.performer === undefined ? decisionOf(step, algorithm) : undefined;
    if (decision === undefined || !decision.isAlone) return [];
    const code = codeUnder(editor, step, remarkStarts);
    if (findOutcome(editor, code, decision) !== undefined) return [];
    // An `else`, a `catch` and a `case` are reached only if their condition holds.
    const isBranch =
      isOfKind(algorithm, step.label, 'else') ||
      isOfKind(algorithm, step.label, 'completionCheck') ||
      ts.isCaseBlock(editor.innermostAt(editor.startOf(step)));
    if (isBranch) return [];
    const needed = decision.sort === 'loop' ? 'a `for` or a `while`' : 'an `if`';
    const message = `Step ${written(step)} is a ${decision.sort}. Write ${needed} under it, so that a trace can show its outcome.`;
    return [{ line: step.comment.firstLine, message }];
  });
}
