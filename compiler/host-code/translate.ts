// A function, or a part of one, as host JavaScript text.
//
// The code assumes that each instruction's operands will be as they have been, and leaves out what
// has never run or only runs after an exception. When any of that turns out wrong, the registers
// are handed back and the interpreter goes on from there.
import { THIS_REGISTER } from '../bytecode/code.ts';
import { Op } from '../bytecode/opcodes.ts';
import { analyzeFlow, successorsOf, type Vertex } from './flow.ts';
import { translateBranch, translateStep } from './instructions.ts';
import { Knowledge } from './knowledge.ts';
import { Liveness } from './liveness.ts';
import { BodyWriter, type Piece } from './structure.ts';
import type { SupportName } from './support-names.ts';
import type { Node, Unit } from './unit.ts';
import { wrapFunction, wrapPart } from './wrappers.ts';
import { Writer } from './writer.ts';

export interface Translation {
  /** The body of a function that returns the host code. Its parameters are the names below. */
  readonly text: string;
  readonly support: readonly SupportName[];
  readonly values: ReadonlyMap<unknown, string>;
  readonly instructionCount: number;
}

const MAX_INSTRUCTIONS = 4000;

/** These switch or leave the frame, which for a part of a function only the interpreter can do. */
const LEFT_TO_INTERPRETER = new Set([
  Op.Return,
  Op.Await,
  Op.Yield,
  Op.YieldResult,
  Op.StartCoroutine,
  Op.IteratorCall,
]);

/** @returns `undefined` if the code is too long, too tangled, or has nothing to gain. */
export function translate(unit: Unit): Translation | undefined {
  const vertices = analyzeUnit(unit);
  if (vertices === undefined) return undefined;
  const { w, pieces } = translatePieces(unit, vertices);
  const body = new BodyWriter(w, vertices, pieces).write();
  const lines = unit.form === 'function' ? wrapFunction(w, body) : wrapPart(w, body);
  return {
    text: lines.join('\n'),
    support: [...w.support],
    values: w.values,
    instructionCount: vertices.size,
  };
}

function analyzeUnit(unit: Unit): Map<Node, Vertex> | undefined {
  const { form, entry } = unit;
  const analyze = (includes: (node: Node) => boolean): Map<Node, Vertex> | undefined =>
    analyzeFlow(
      entry,
      (node) => node === entry || (includes(node) && !unit.isLeftOut(node)),
      MAX_INSTRUCTIONS,
    );
  if (form === 'function') return analyze(() => true);
  const staysInFrame = ({ op }: Node): boolean => !LEFT_TO_INTERPRETER.has(op);
  if (!staysInFrame(entry)) return undefined;
  if (form === 'resumption') {
    // Starting in the middle of a loop can give an inner loop two ways in.
    return analyze(staysInFrame) ?? analyze((node) => staysInFrame(node) && node.op !== Op.Loop);
  }
  const end = endOfLoop(entry);
  const vertices = analyze(
    (node) => node.offset >= entry.offset && node.offset <= end && staysInFrame(node),
  );
  // A loop that suspends in every turn is served by the code of its resumptions.
  return vertices?.get(entry)!.isLoopHeader ? vertices : undefined;
}

/** A loop reaches from its `Loop` instruction to the last one that leads back there. */
function endOfLoop(top: Node): number {
  let end = top.offset;
  const reached = new Set([top]);
  for (const node of reached) {
    for (const successor of successorsOf(node)) {
      if (successor === top) end = Math.max(end, node.offset);
      if (successor.offset > top.offset) reached.add(successor);
    }
  }
  return end;
}

/**
 * Writes each instruction with what is known before it. At the top of a loop that is at first what
 * held on the way in. If a turn of the loop does not keep all of it, everything is written again.
 */
function translatePieces(
  unit: Unit,
  vertices: Map<Node, Vertex>,
): { w: Writer; pieces: Map<Node, Piece> } {
  const ordered = [...vertices.values()].sort((a, b) => a.order - b.order);
  const liveness = new Liveness(unit, vertices.keys());
  const atLoopTops = new Map<Vertex, Knowledge>();
  for (;;) {
    const w = new Writer(unit, liveness);
    const pieces = new Map<Node, Piece>();
    const after: Knowledge[] = [];
    for (const vertex of ordered) {
      w.known = knowledgeBefore(vertex, after) ?? new Knowledge(unit.scopeDepth);
      if (vertex.isLoopHeader) {
        w.known.narrowTo(atLoopTops.get(vertex) ?? w.known);
        atLoopTops.set(vertex, w.known.copy());
      }
      pieces.set(vertex.node, translatePiece(w, vertex.node));
      after.push(w.known);
    }
    let isSettled = true;
    for (const [top, known] of atLoopTops) {
      for (const { order } of top.predecessors) {
        if (order >= top.order && known.narrowTo(after[order])) isSettled = false;
      }
    }
    if (isSettled) return { w, pieces };
  }
}

/** What holds after all the predecessors that have been written. Straight code needs no copy. */
function knowledgeBefore(vertex: Vertex, after: readonly Knowledge[]): Knowledge | undefined {
  const [first, ...others] = vertex.predecessors.filter(({ order }) => order < vertex.order);
  if (first === undefined) return undefined;
  const isOnlyHeir = successorsOf(first.node).length === 1;
  const known = isOnlyHeir ? after[first.order] : after[first.order].copy();
  for (const { order } of others) known.narrowTo(after[order]);
  return known;
}

function translatePiece(w: Writer, node: Node): Piece {
  let test: string | undefined;
  if (node.op === Op.Return) w.emit(returnStatement(w, node));
  else if (node.op === Op.Switch) w.read(node.a);
  else if (successorsOf(node).length === 2) test = translateBranch(w, node);
  else translateStep(w, node);
  return { statements: w.takeStatements(), test };
}

function returnStatement(w: Writer, node: Node): string {
  const value = w.read(node.a);
  if (!w.unit.mayConstruct) return `return ${value};`;
  const thisValue = w.read(THIS_REGISTER);
  const tests = value === 'undefined' ? [] : [`${value} === undefined`];
  if (w.unit.startsWithoutThis) tests.push(`${thisValue} !== ${w.use('UNINITIALIZED')}`);
  if (w.unit.startsWithoutThis && w.registersForHandlers() !== undefined) {
    // The error for a bad result belongs to the caller. Thrown here, the function's own handlers would see it.
    const isPrimitive = `typeof ${value} !== 'object' || ${value} === null`;
    w.leaveToThrowIf(node, `!(${tests.join(' && ')}) && (${isPrimitive})`);
  }
  if (tests.length === 0) return `return newTarget === undefined ? undefined : ${thisValue};`;
  const isUsual = tests.join(' && ');
  const other = `${w.use('finishConstruct')}(caller, func, ${value}, ${thisValue})`;
  return `return newTarget === undefined ? ${value} : ${isUsual} ? ${thisValue} : ${other};`;
}
