// Makes the nodes of a trace from the engine's live values.
import { agent, type Arguments, ObjectKind } from '../../abstract-ops/index.ts';
import type { Node } from '../../compiler/parser/nodes.ts';
import { SourceText } from '../../compiler/source-text.ts';
import type { ECMAScriptFunction } from '../evaluator/10.2-call-and-construct.ts';
import { EvaluationContext, running } from '../evaluator/context.ts';
import { nameOfElement } from './gists.ts';
import type { OperationProbe, StepProbe } from './probe-table.ts';
import { excerptOf, nameOfFunction, summarize } from './summary.ts';
import type { CallNode, Clause, OperationNode, SourceNode, StepNode } from './trace.ts';

const LONGEST_EXCERPT = 48;
const MOST_ARGUMENTS = 8;

/** Our functions for [[Call]] and [[Construct]] of the program's functions. */
export const CALL = 'function_call';
export const CONSTRUCT = 'function_construct';

export function sourceNode(
  syntax: Node,
  { production }: OperationProbe,
  clause: Clause,
): SourceNode {
  const { source } = running().code;
  const { start, end } = syntax;
  return {
    type: 'source',
    excerpt: excerptOf(source, syntax, LONGEST_EXCERPT),
    filename: source.filename,
    line: source.locate(start).line,
    start,
    end,
    clause,
    ...(production && { production }),
    children: [],
  };
}

export function callNode(
  probe: OperationProbe,
  clause: Clause,
  args: readonly unknown[],
): CallNode {
  const argument = (name: string): unknown => args[probe.parameters.indexOf(name)];
  const given = (argument('argList') as Arguments).slice(0, MOST_ARGUMENTS);
  const func = argument('func') as ECMAScriptFunction;
  return {
    type: 'call',
    ...namesOf(func),
    arguments: given.map((each) => summarize(each)),
    isResumed: false,
    clause,
    ...(probe.name === CALL && { thisArgument: summarize(argument('thisArg')) }),
    ...(func.data.thisMode === 'lexical' && { isArrow: true }),
    children: [],
  };
}

export function resumedCallNode(func: ECMAScriptFunction): CallNode {
  return { type: 'call', ...namesOf(func), arguments: [], isResumed: true, children: [] };
}

function namesOf(func: ECMAScriptFunction): Pick<CallNode, 'name' | 'alias'> {
  const { code, classFieldInitializerName } = func.data;
  if (code.type === 'StaticBlock') return { name: '(static block)' };
  if (code.type === 'PropertyDefinition') {
    return {
      name: '(field)',
      alias: `the initializer of ${nameOfElement(classFieldInitializerName)}`,
    };
  }
  const name = nameOfFunction(func);
  return name === undefined ? { name: '(anonymous)', alias: summarize(func) } : { name };
}

/** Leaves out optional arguments that were not given, and those that say how an object is stored. */
export function operationNode(
  probe: OperationProbe,
  clause: Clause,
  args: readonly unknown[],
): OperationNode {
  const { parameters, requiredCount, production, owner, file, line } = probe;
  const kindAt = args.findIndex((arg) => arg instanceof ObjectKind);
  let count = kindAt < 0 ? args.length : kindAt;
  while (count > requiredCount && args[count - 1] === undefined) count--;
  const source = sourceOfSyntax(probe, args);
  return {
    type: 'operation',
    clause,
    ...(production && { production }),
    isClosure: owner !== undefined,
    arguments: parameters
      .slice(0, count)
      .map((name, at) => ({ name, value: summarize(args[at], 0, source) })),
    code: { file, line },
    children: [],
  };
}

/** The text that an operation's syntax nodes come from. Those of a pattern are no part of the program's tree. */
function sourceOfSyntax(
  { file }: OperationProbe,
  args: readonly unknown[],
): SourceText | undefined {
  if (!/^runtime\/evaluator\/[^/]+$/.test(file)) return undefined;
  const given = args.find((arg) => arg instanceof SourceText);
  return given ?? (agent.running instanceof EvaluationContext ? running().code.source : undefined);
}

/** A step that decides counts as passed over until `noteDecision` says otherwise. */
export function stepNode(
  step: StepProbe,
  clause: Clause,
  { file, algorithm }: OperationProbe,
): StepNode {
  const { label, headLabel, note, line, decides, performer } = step;
  return {
    type: 'step',
    clause,
    label: headLabel ?? label,
    note,
    algorithm,
    ...(decides && { isPassedOver: true }),
    ...(decides === 'loop' && { turns: 0 }),
    ...(performer && performer !== 'never' && { performer }),
    code: { file, line },
    children: [],
  };
}

export function noteDecision(node: StepNode, { label, decides }: StepProbe): void {
  node.label = label;
  delete node.isPassedOver;
  if (decides === 'loop') node.turns!++;
  if (decides === 'condition') node.holds = true;
}
