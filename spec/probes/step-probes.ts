// Where the probes of one step comment go, so that they fire only when its step is taken.
import ts from 'typescript';
import type { AnnotatedFunction, StepComment } from '../annotations/model.ts';
import type { Decision } from './decisions.ts';
import { type Editor, findAll } from './editor.ts';

/** A step comment, and where the next remark of its function starts. */
export interface LabelledCode {
  readonly step: StepComment;
  readonly end: number;
}

/** Where each step comment and fast path of a function starts, in order. */
export function remarkStartsOf(editor: Editor, { steps, fastPaths }: AnnotatedFunction): number[] {
  return [...steps, ...fastPaths].map((remark) => editor.startOf(remark)).sort((a, b) => a - b);
}

export function codeUnder(
  editor: Editor,
  step: StepComment,
  remarkStarts: readonly number[],
): LabelledCode {
  const start = editor.startOf(step);
  return { step, end: remarkStarts.find((each) => each > start) ?? Infinity };
}

/** The probe goes before whatever follows the comment, be that a statement or part of one. */
export function placeStep(editor: Editor, { step, end }: LabelledCode, probe: string): void {
  const position = editor.startOf(step);
  const around = editor.innermostAt(position);
  if (ts.isBlock(around)) {
    const part = nextPartOf(around, position, end);
    if (part === undefined) editor.output.appendRight(position, `${probe};`);
    else if (ts.isBlock(part)) editor.output.appendLeft(part.getStart() + 1, `${probe};`);
    else placeBefore(editor, part, probe);
    return;
  }
  const follows = (child: ts.Node): boolean => child.getStart() > position;
  const target =
    around.forEachChild((child) => (follows(child) && !ts.isToken(child) ? child : undefined)) ??
    around.forEachChild((child) => (follows(child) ? child : undefined));
  // A step that is not ours needs no code, and says nothing of the case that follows it.
  if (step.performer && (target === undefined || target.getStart() > end)) return;
  if (target === undefined)
    throw new Error(`${editor.path}:${step.comment.firstLine}: no code follows this step`);
  if (ts.isCaseClause(target) || ts.isDefaultClause(target))
    placeInCase(editor, target, end, probe);
  else placeBefore(editor, target, probe);
}

/** A comment that ends a block is about the `else`, `catch`, `finally` or `while` on the next line. */
function nextPartOf(block: ts.Block, position: number, end: number): ts.Node | undefined {
  const { parent, statements } = block;
  if (statements.length === 0 || statements.end > position || end < block.end) return undefined;
  if (ts.isIfStatement(parent) && parent.thenStatement === block) return parent.elseStatement;
  if (ts.isDoStatement(parent)) return parent.expression;
  if (ts.isCatchClause(parent)) return parent.parent.finallyBlock;
  if (!ts.isTryStatement(parent) || parent.tryBlock !== block) return undefined;
  return parent.catchClause?.block ?? parent.finallyBlock;
}

function placeBefore(editor: Editor, node: ts.Node, probe: string): void {
  if (ts.isStatement(node) && ts.isCaseBlock(node.parent.parent)) {
    editor.output.appendRight(node.getStart(), `${probe};`);
  } else if (ts.isStatement(node)) {
    editor.surround(node, `{ ${probe};`, '}');
  } else if (ts.isShorthandPropertyAssignment(node)) {
    editor.surround(node, `${node.name.text}: (${probe}, `, ')');
  } else if (ts.isPropertyAssignment(node)) {
    editor.surround(node.initializer, `(${probe}, `, ')');
  } else if (ts.isSpreadAssignment(node) || ts.isSpreadElement(node)) {
    editor.surround(node.expression, `(${probe}, `, ')');
  } else if (ts.isExpression(node) && !ts.isPropertyAccessExpression(node.parent)) {
    editor.surround(node, `(${probe}, `, ')');
  } else if (ts.isObjectLiteralExpression(node.parent)) {
    editor.output.appendRight(node.getStart(), `...(${probe}, undefined), `);
  } else {
    const line = editor.lineOf(node.getStart());
    throw new Error(`${editor.path}:${line}: a step's probe cannot go here`);
  }
}

/** Cases with different labels may share their statements, so the probe asks which case was chosen. */
function placeInCase(
  editor: Editor,
  first: ts.CaseOrDefaultClause,
  end: number,
  probe: string,
): void {
  const { clauses, parent: choice } = first.parent;
  const later = clauses.slice(clauses.indexOf(first));
  const group = later.slice(0, later.findIndex(({ statements }) => statements.length > 0) + 1);
  const own = group.filter((clause) => clause.getStart() < end);
  const isAnyOf = (list: readonly ts.CaseOrDefaultClause[]): string => {
    const values = list.filter(ts.isCaseClause).map(({ expression }) => expression.getText());
    return `[${values.join(', ')}].includes($chosen)`;
  };
  const isChosen = own.some(ts.isDefaultClause)
    ? `!${isAnyOf(clauses.filter((clause) => !own.includes(clause)))}`
    : isAnyOf(own);
  editor.surround(choice.expression, '$chosen = (', ')');
  editor.output.appendRight(
    group.at(-1)!.statements.pos,
    `var $chosen; if (${isChosen}) ${probe};`,
  );
}

/** Puts in a probe, which must be an expression that is true, to fire when a step's condition holds or its loop takes a turn. */
export type OutcomePlacer = (probe: string) => void;

/** Nothing, if the code does not show what is decided, as when it is a conditional expression. */
export function findOutcome(
  editor: Editor,
  code: LabelledCode,
  decision: Decision,
): OutcomePlacer | undefined {
  const statements = statementsUnder(editor, code);
  const within = <Found extends ts.Node>(isWanted: (node: ts.Node) => node is Found): Found[] =>
    statements.flatMap((each) => findAll(each, isWanted)).filter((at) => at.getStart() < code.end);
  const atStartOf =
    (body: ts.Statement): OutcomePlacer =>
    (probe) =>
      editor.surround(body, `{ ${probe};`, '}');

  if (decision.sort === 'loop') {
    const [loop] = within((node) => ts.isIterationStatement(node, false));
    const isAll = decision.isAlone || (statements.length === 1 && statements[0] === loop);
    return loop && isAll ? atStartOf(loop.statement) : undefined;
  }
  const [handler] = decision.sort === 'check' ? within(ts.isCatchClause) : [];
  if (handler !== undefined)
    return (probe) => editor.output.appendLeft(handler.block.getStart() + 1, `${probe};`);

  const areAllTests = statements.every((each) => ts.isIfStatement(each) && !each.elseStatement);
  const mayTakeFirst = decision.isAlone || decision.sort === 'check';
  const tests = areAllTests
    ? statements.filter(ts.isIfStatement)
    : within(ts.isIfStatement).slice(0, mayTakeFirst ? 1 : 0);
  if (tests.length > 0) {
    return (probe) =>
      tests.forEach(({ expression }) => editor.surround(expression, '(', `) && ${probe}`));
  }
  return decision.isAlone && statements.length === 1
    ? findOutcomeWithoutIf(editor, statements[0], decision)
    : undefined;
}

/** A default given with `??=`, and a call of a function that throws if the condition holds. */
function findOutcomeWithoutIf(
  editor: Editor,
  statement: ts.Statement,
  { exits }: Decision,
): OutcomePlacer | undefined {
  if (!ts.isExpressionStatement(statement)) return undefined;
  const { expression } = statement;
  if (
    ts.isBinaryExpression(expression) &&
    expression.operatorToken.kind === ts.SyntaxKind.QuestionQuestionEqualsToken
  ) {
    return (probe) => editor.surround(expression.right, `(${probe}, `, ')');
  }
  if (!exits || !ts.isCallExpression(expression)) return undefined;
  return (probe) =>
    editor.surround(statement, 'try {', `} catch ($caught) { ${probe}; throw $caught; }`);
}

/** The statements that start between a label and the next remark, without those inside them. */
function statementsUnder(editor: Editor, { step, end }: LabelledCode): readonly ts.Statement[] {
  const position = editor.startOf(step);
  const around = editor.innermostAt(position);
  const holder = (ts.isBlock(around) && nextPartOf(around, position, end)) || around;
  if (holder !== around && ts.isIfStatement(holder)) return [holder];
  const statements: ts.Statement[] = [];
  holder.forEachChild((child) => {
    const start = child.getStart();
    if (ts.isStatement(child) && position < start && start < end) statements.push(child);
  });
  return statements;
}
