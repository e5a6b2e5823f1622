// Puts probes into one source file: at its annotated functions, their steps, and `Probe` comments.
import ts from 'typescript';
import type { OperationProbe, StepProbe } from '../../runtime/explain/probe-table.ts';
import { written } from '../annotations/check-steps.ts';
import type {
  AnnotatedFile,
  AnnotatedFunction,
  ClauseReference,
  StepComment,
} from '../annotations/model.ts';
import type { Algorithm } from '../clause-index.ts';
import { beginsClosure, decisionOf, stepsUnder } from './decisions.ts';
import { Editor, type FunctionWithBody } from './editor.ts';
import { codeUnder, findOutcome, placeStep, remarkStartsOf } from './step-probes.ts';

/** The probes of all the files so far. A probe's number is its place in a list. */
export interface ProbeLists {
  readonly operations: OperationProbe[];
  readonly steps: StepProbe[];
  /** For each branch that has no step comment of its own, the step that it belongs to. */
  readonly branches: number[];
}

/** The numbers of branches start here, after those of the steps. */
export const FIRST_BRANCH = 1 << 15;

const PROBE_COMMENT = /^[ \t]*\/\/ Probe(?: (around|during))?: (\w+\(.*\))$/gm;

const IMPORTS = [
  'probes as $probes',
  'reachStep as $step',
  'reachDecision as $decision',
  'decide as $decide',
  'traceGenerator as $generator',
  'traceDuring as $during',
].join(', ');

/** What stands for the algorithm of a clause that is written in prose. */
const NO_ALGORITHM: Algorithm = { steps: [], hash: '' };

/** @returns `undefined` if the file needs no probes. */
export function instrument(
  file: AnnotatedFile,
  text: string,
  lists: ProbeLists,
  algorithmsOf: (reference: ClauseReference) => readonly Algorithm[] | undefined,
): string | undefined {
  const traced = file.functions.filter(({ compiled }) => !compiled);
  const comments = [...text.matchAll(PROBE_COMMENT)];
  if (traced.length + comments.length === 0) return undefined;
  const editor = new Editor(file.path, text);
  for (const annotated of traced) {
    const [reference] = annotated.references;
    const algorithm = algorithmsOf(reference)?.[placeOfAlgorithm(reference) - 1];
    new FunctionProbes(editor, annotated, algorithm ?? NO_ALGORITHM, lists).place();
  }
  for (const { index, 1: form, 2: call } of comments) {
    probeComment(editor, index, form, `$probes.listener?.${call}`);
  }
  const root = '../'.repeat(file.path.split('/').length - 1);
  return `import { ${IMPORTS} } from '${root}runtime/explain/probes.ts';${editor.output.toString()}`;
}

function placeOfAlgorithm({ algorithms }: ClauseReference): number {
  return algorithms?.[0] ?? 1;
}

function probeComment(editor: Editor, at: number, form: string | undefined, call: string): void {
  if (form === undefined) return void editor.output.appendRight(at, `${call};`);
  const func = editor.functionAround(at)!;
  if (form === 'around') wrapBody(editor, func, call);
  else editor.surroundResults(func, `$during(() => ${call}, `, ')');
}

/** `begin` gives an `Ending`, or nothing. */
function wrapBody(editor: Editor, func: FunctionWithBody, begin: string): void {
  editor.surroundBody(
    func,
    `const $ending = ${begin}; let $result; try {`,
    '} catch ($caught) { $ending?.threw?.($caught); throw $caught; }' +
      ' finally { $ending?.returned($result); }',
  );
  editor.surroundResults(func, '$result = (', ')');
}

class FunctionProbes {
  private readonly editor: Editor;
  private readonly annotated: AnnotatedFunction;
  private readonly algorithm: Algorithm;
  private readonly lists: ProbeLists;
  /** Where each step comment and fast path starts. */
  private readonly remarkStarts: number[];

  constructor(
    editor: Editor,
    annotated: AnnotatedFunction,
    algorithm: Algorithm,
    lists: ProbeLists,
  ) {
    this.editor = editor;
    this.annotated = annotated;
    this.algorithm = algorithm;
    this.lists = lists;
    this.remarkStarts = remarkStartsOf(editor, annotated);
  }

  place(): void {
    const { editor, annotated, lists } = this;
    const declared = editor.functionOf(annotated);
    // One that is made by a call, or is another name for a function, has no body to put probes in.
    if (declared === undefined && annotated.steps.length === 0) return;
    const operation = lists.operations.length;
    const production = /^`([^`]+ ::? [^`]*)`/.exec(annotated.summary)?.[1];
    this.probeOperation(declared, { production, isPart: annotated.continues || undefined });

    const holders = new Set([declared]);
    for (const step of annotated.steps) {
      const holder = editor.functionAround(editor.startOf(step));
      if (holders.has(holder)) continue;
      holders.add(holder);
      const isPart = !beginsClosure(step, annotated.steps, this.algorithm) || undefined;
      this.probeOperation(holder, { owner: operation, isPart });
    }
    const firstStep = lists.steps.length;
    for (const step of annotated.steps) this.probeStep(step, operation);
    if (declared !== undefined) this.probeBranches(declared, firstStep);
  }

  private probeOperation(
    func: FunctionWithBody | undefined,
    traits: Pick<OperationProbe, 'owner' | 'isPart' | 'production'>,
  ): void {
    const { editor, annotated } = this;
    const [reference] = annotated.references;
    const parameters = func === undefined ? [] : parametersOf(func, traits.owner === undefined);
    const optional = func?.parameters.filter((each) => each.questionToken ?? each.initializer);
    const resultType = func?.type?.getText() ?? '';
    const isVoid = /^(void|Evaluating<void>)$/.test(resultType) || annotated.name === 'constructor';
    const operands = `${this.lists.operations.length}, [${parameters.join(', ')}]`;
    this.lists.operations.push({
      address: reference.address,
      algorithm: placeOfAlgorithm(reference),
      name: annotated.name,
      file: editor.path,
      line: func === undefined ? annotated.firstLine : editor.lineOf(func.getStart()),
      parameters,
      requiredCount: parameters.length - (optional?.length ?? 0),
      isVoid: isVoid || undefined,
      ...traits,
    });
    if (func === undefined) return;
    // The evaluator's generators stay under way when they yield. The tracer hears of a pause from their driver.
    if (func.asteriskToken === undefined || resultType.startsWith('Evaluating<')) {
      return wrapBody(editor, func, `$probes.listener?.operation(${operands})`);
    }
    editor.output.update(func.asteriskToken.getStart(), func.asteriskToken.end, ' ');
    editor.surroundBody(func, `return $generator(${operands}, (function* () {`, '}).call(this));');
  }

  private probeStep(step: StepComment, operation: number): void {
    const { editor, algorithm } = this;
    const { performer } = step;
    const index = this.lists.steps.length;
    const code = codeUnder(editor, step, this.remarkStarts);
    const label = written(step);
    const decision = performer === 'never' ? undefined : decisionOf(step, algorithm);
    const isOurs = performer === undefined || decision?.isAlone;
    const placeOutcome = decision && isOurs ? findOutcome(editor, code, decision) : undefined;
    const decides = placeOutcome && decision?.sort !== 'check' ? decision?.sort : undefined;
    this.lists.steps.push({
      operation,
      label,
      note: step.words,
      line: step.comment.firstLine,
      count: stepsUnder(step, algorithm).length,
      performer,
      decides,
      headLabel: decision?.headLabel === label ? undefined : decision?.headLabel,
    });
    if (performer === 'never') return;
    placeStep(editor, code, `${decides ? '$decision' : '$step'}(${index})`);
    placeOutcome?.(`$decide(${index})`);
  }

  /** The code of one step may have branches. These tell whether each was taken. */
  private probeBranches(func: FunctionWithBody, firstStep: number): void {
    const { editor } = this;
    const probe = (branch: ts.Statement | undefined): void => {
      if (branch === undefined || ts.isIfStatement(branch)) return;
      const start = branch.getStart();
      const line = editor.lineOf(start);
      const owner = this.annotated.steps.findIndex(
        ({ code }) => code && code.firstLine <= line && line <= code.lastLine,
      );
      if (owner < 0 || this.remarkStarts.some((each) => start < each && each < branch.end)) return;
      const index = FIRST_BRANCH + this.lists.branches.push(firstStep + owner) - 1;
      editor.surround(branch, `{ $probes.reached[${index}] = 1;`, '}');
    };
    const visit = (node: ts.Node): void => {
      if (ts.isIfStatement(node)) [node.thenStatement, node.elseStatement].forEach(probe);
      if (ts.isCatchClause(node)) probe(node.block);
      node.forEachChild(visit);
    };
    visit(func.body);
  }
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
