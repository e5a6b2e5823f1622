// Puts probes into the text of one source file. Nothing is moved, so lines keep their numbers.
import MagicString from 'magic-string';
import ts from 'typescript';
import type { OperationProbe, StepProbe } from '../../runtime/explain/probe-table.ts';
import type { AnnotatedFile, AnnotatedFunction, Remark } from '../annotations/model.ts';

/** The probes of all the files so far. A probe's number is its place in a list. */
export interface ProbeLists {
  readonly operations: OperationProbe[];
  readonly steps: StepProbe[];
  /** For each branch that has no step comment of its own, the step that it belongs to. */
  readonly branches: number[];
}

/** The numbers of branches start here, after those of the steps. */
export const FIRST_BRANCH = 1 << 14;

const PROBE_COMMENT = /^[ \t]*\/\/ Probe( around)?: (\w+\(.*\))$/gm;

type FunctionWithBody = ts.FunctionLikeDeclaration & { body: ts.ConciseBody };

/** The code generator's steps are taken by the code that it emits. The parser's are not taken at all. */
function isTraced({ compiled, steps }: AnnotatedFunction, path: string): boolean {
  return !compiled || (steps.length > 0 && path.startsWith('compiler/codegen/'));
}

/** @returns `undefined` if the file needs no probes. */
export function instrument(
  file: AnnotatedFile,
  text: string,
  lists: ProbeLists,
): string | undefined {
  const traced = file.functions.filter((each) => isTraced(each, file.path));
  const comments = [...text.matchAll(PROBE_COMMENT)];
  if (traced.length + comments.length === 0) return undefined;
  const editor = new Editor(file.path, text, lists);
  for (const annotated of traced) editor.probeFunction(annotated);
  for (const { index, 1: isAround, 2: call } of comments) {
    editor.probeComment(index, `$probes.listener?.${call}`, isAround !== undefined);
  }
  return editor.finish();
}

class Editor {
  private readonly path: string;
  private readonly syntax: ts.SourceFile;
  private readonly output: MagicString;
  private readonly lists: ProbeLists;

  constructor(path: string, text: string, lists: ProbeLists) {
    this.path = path;
    this.syntax = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
    this.output = new MagicString(text);
    this.lists = lists;
  }

  finish(): string {
    const root = '../'.repeat(this.path.split('/').length - 1);
    const names = 'probes as $probes, reachStep as $step, traceGenerator as $generator';
    return `import { ${names} } from '${root}runtime/explain/probes.ts';${this.output.toString()}`;
  }

  probeComment(position: number, call: string, isAround: boolean): void {
    if (!isAround) return void this.output.appendRight(position, `${call};`);
    this.wrapBody(enclosingFunction(this.innermostAt(position))!, call);
  }

  probeFunction(annotated: AnnotatedFunction): void {
    const { operations, steps } = this.lists;
    const declared = this.functionOf(annotated);
    // One that is made by a call, or is another name for a function, has no body to put probes in.
    if (declared === undefined && annotated.steps.length === 0) return;
    const operation = operations.length;
    const base = {
      address: annotated.references[0].address,
      name: annotated.name,
      file: this.path,
      ...(annotated.compiled && { isCompiled: true }),
    };
    const enter = (func: FunctionWithBody | undefined, owner?: number): void => {
      const parameters = func === undefined ? [] : parametersOf(func, owner === undefined);
      const optional = func?.parameters.filter((each) => each.questionToken ?? each.initializer);
      const requiredCount = parameters.length - (optional?.length ?? 0);
      const isVoid = func?.type?.kind === ts.SyntaxKind.VoidKeyword || undefined;
      const line = func === undefined ? annotated.firstLine : this.lineOf(func.getStart());
      const index =
        operations.push({ ...base, line, parameters, requiredCount, isVoid, owner }) - 1;
      if (func !== undefined) this.wrapOperation(func, `${index}, [${parameters.join(', ')}]`);
    };
    enter(declared);

    const holders = annotated.steps.map((step) =>
      enclosingFunction(this.innermostAt(this.startOf(step))),
    );
    for (const holder of new Set(holders)) {
      if (holder !== declared && !annotated.compiled) enter(holder, operation);
    }
    const first = steps.length;
    for (const step of annotated.steps) {
      const label = step.lastLabel === undefined ? step.label : `${step.label}-${step.lastLabel}`;
      const index = steps.push({
        operation,
        label,
        note: step.words,
        line: step.comment.firstLine,
      });
      this.placeStep(step, `$step(${index - 1})`);
      if (!annotated.compiled) this.probeTest(step, index - 1);
    }
    if (declared !== undefined && !annotated.compiled)
      this.probeBranches(declared, annotated, first);
  }

  private lineOf(position: number): number {
    return this.syntax.getLineAndCharacterOfPosition(position).line + 1;
  }

  private startOf({ comment }: Remark): number {
    return this.syntax.getPositionOfLineAndCharacter(comment.firstLine - 1, 0);
  }

  private innermostAt(position: number, node: ts.Node = this.syntax): ts.Node {
    const inner = node.forEachChild((child) =>
      child.pos <= position && position < child.end && child.getStart() < position
        ? child
        : undefined,
    );
    return inner === undefined ? node : this.innermostAt(position, inner);
  }

  private functionOf({ firstLine, lastLine }: AnnotatedFunction): FunctionWithBody | undefined {
    const find = (node: ts.Node): FunctionWithBody | undefined => {
      if (this.lineOf(node.end) < firstLine || this.lineOf(node.pos) > lastLine) return undefined;
      if (this.lineOf(node.getStart()) >= firstLine) {
        if (hasBody(node)) return node;
        if (ts.isCallExpression(node)) return undefined;
      }
      return node.forEachChild(find);
    };
    const found = find(this.syntax);
    return found && this.lineOf(found.end) <= lastLine ? found : undefined;
  }

  private surround(node: ts.Node, before: string, after: string): void {
    this.output.appendRight(node.getStart(), before).prependLeft(node.end, after);
  }

  /** Puts text just inside the braces of a function, after giving it some if need be. */
  private surroundBody({ body }: FunctionWithBody, before: string, after: string): void {
    if (!ts.isBlock(body))
      return this.surround(body, `{ ${before} return $result = (`, `); ${after} }`);
    this.output.appendLeft(body.getStart() + 1, before).appendRight(body.end - 1, after);
  }

  private wrapOperation(func: FunctionWithBody, operands: string): void {
    if (func.asteriskToken === undefined) {
      return this.wrapBody(func, `$probes.listener?.operation(${operands})`);
    }
    this.output.update(func.asteriskToken.getStart(), func.asteriskToken.end, ' ');
    this.surroundBody(func, `return $generator(${operands}, (function* () {`, '}).call(this));');
  }

  /** `begin` gives an `Ending`, or nothing. */
  private wrapBody(func: FunctionWithBody, begin: string): void {
    this.surroundBody(
      func,
      `const $ending = ${begin}; let $result; try {`,
      '} catch ($caught) { $ending?.threw?.($caught); throw $caught; }' +
        ' finally { $ending?.returned($result); }',
    );
    const visit = (node: ts.Node): void => {
      if (ts.isReturnStatement(node) && node.expression)
        this.surround(node.expression, '$result = (', ')');
      if (!ts.isFunctionLike(node)) node.forEachChild(visit);
    };
    if (ts.isBlock(func.body)) visit(func.body);
  }

  /** The probe goes before whatever follows the comment, be that a statement or part of one. */
  private placeStep(step: Remark, probe: string): void {
    const position = this.startOf(step);
    const around = this.innermostAt(position);
    const next = around.forEachChild((child) =>
      child.getStart() > position && !ts.isToken(child) ? child : undefined,
    );
    if (ts.isBlock(around)) {
      const alternative = next === undefined ? elseAfter(around, step) : undefined;
      if (alternative === undefined) this.output.appendRight(position, `${probe};`);
      else this.placeBefore(alternative, probe);
      return;
    }
    const target =
      next ?? around.forEachChild((child) => (child.getStart() > position ? child : undefined));
    if (target === undefined)
      throw new Error(`${this.path}:${step.comment.firstLine}: no code follows this step`);
    this.placeBefore(target, probe);
  }

  /** Reports the failing of a step that is no more than an `if`. */
  private probeTest(step: Remark, index: number): void {
    const position = this.startOf(step);
    const around = this.innermostAt(position);
    const next = ts.isBlock(around) && around.statements.find((each) => each.getStart() > position);
    if (!next || !ts.isIfStatement(next) || next.elseStatement !== undefined) return;
    if (step.code === undefined || step.code.lastLine > this.lineOf(next.end)) return;
    this.surround(next.expression, '(', `) || void $probes.listener?.passedOver(${index})`);
  }

  private placeBefore(node: ts.Node, probe: string): void {
    const { output } = this;
    if (ts.isCaseClause(node) || ts.isDefaultClause(node)) {
      // The probe of a `case` fires when that is chosen.
      const clauses = node.parent.clauses.slice(node.parent.clauses.indexOf(node));
      output.appendRight(
        clauses.find((each) => each.statements.length > 0)!.statements.pos,
        `${probe};`,
      );
    } else if (ts.isCaseClause(node.parent) || ts.isDefaultClause(node.parent)) {
      output.appendRight(node.getStart(), `${probe};`);
    } else if (ts.isStatement(node)) {
      this.surround(node, `{ ${probe};`, '}');
    } else if (ts.isShorthandPropertyAssignment(node)) {
      this.surround(node, `${node.name.text}: (${probe}, `, ')');
    } else if (ts.isPropertyAssignment(node)) {
      this.surround(node.initializer, `(${probe}, `, ')');
    } else if (ts.isSpreadAssignment(node) || ts.isSpreadElement(node)) {
      this.surround(node.expression, `(${probe}, `, ')');
    } else if (ts.isExpression(node) && !ts.isPropertyAccessExpression(node.parent)) {
      this.surround(node, `(${probe}, `, ')');
    } else if (ts.isObjectLiteralExpression(node.parent)) {
      output.appendRight(node.getStart(), `...(${probe}, undefined), `);
    } else {
      throw new Error(
        `${this.path}:${this.lineOf(node.getStart())}: a step's probe cannot go here`,
      );
    }
  }

  /** One comment can cover a test and what follows from it. These tell whether that followed. */
  private probeBranches(
    func: FunctionWithBody,
    annotated: AnnotatedFunction,
    firstStep: number,
  ): void {
    const remarks: Remark[] = [...annotated.steps, ...annotated.fastPaths];
    const probe = (branch: ts.Statement | undefined): void => {
      if (branch === undefined || ts.isIfStatement(branch)) return;
      const start = branch.getStart();
      const hasRemark = (each: Remark): boolean =>
        this.startOf(each) > start && this.startOf(each) < branch.end;
      const line = this.lineOf(start);
      const owner = annotated.steps.findIndex(
        ({ code }) => code && code.firstLine <= line && line <= code.lastLine,
      );
      if (owner < 0 || remarks.some(hasRemark)) return;
      const index = FIRST_BRANCH + this.lists.branches.push(firstStep + owner) - 1;
      this.surround(branch, `{ $probes.reached[${index}] = 1;`, '}');
    };
    const visit = (node: ts.Node): void => {
      if (ts.isIfStatement(node)) [node.thenStatement, node.elseStatement].forEach(probe);
      node.forEachChild(visit);
    };
    visit(func.body);
  }
}

function hasBody(node: ts.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;
}

function enclosingFunction(node: ts.Node): FunctionWithBody | undefined {
  return ts.findAncestor(node, hasBody);
}

/** A comment that ends an `if`'s block, with `else` on the next line, is about what follows that. */
function elseAfter(block: ts.Block, step: Remark): ts.Statement | undefined {
  const { parent } = block;
  const isThen = ts.isIfStatement(parent) && parent.thenStatement === block;
  return isThen && block.statements.length > 0 && step.code ? parent.elseStatement : undefined;
}

/** The names that a function's parameters bind, but for those that it does not use. */
function parametersOf(func: FunctionWithBody, showsThis: boolean): string[] {
  const namesIn = (name: ts.BindingName): string[] =>
    ts.isIdentifier(name)
      ? [name.text]
      : name.elements.flatMap((element) =>
          ts.isBindingElement(element) ? namesIn(element.name) : [],
        );
  const names = func.parameters.flatMap(({ name }) => namesIn(name));
  const isMethod = showsThis && ts.isMethodDeclaration(func) && ts.isClassLike(func.parent);
  return [...(isMethod ? ['this'] : []), ...names.filter((name) => !name.startsWith('_'))];
}
