// Turns a graph of instructions back into loops and labelled blocks, which the host optimizes far
// better than a dispatch on a program counter. The method follows the dominator tree: an
// instruction that only one other leads to is written right there, and any other follows a block
// that its predecessors break out of.
import { Op, OPCODES, Operand } from '../bytecode/opcodes.ts';
import type { Node } from './unit.ts';

export class Vertex {
  readonly node: Node;
  /** Its place in reverse postorder. */
  order = -1;
  readonly predecessors: Vertex[] = [];
  dominator: Vertex = this;
  /** How many vertices it dominates, itself included. */
  weight = 1;
  isLoopHeader = false;
  /** The headers of the loops that it is in, outermost first. */
  readonly loops: Vertex[] = [];
  /** Whether it is reached by `break`, rather than written where it is reached. */
  followsBlock = false;
  /** The vertices that follow blocks opened here: around its loop, and inside that. In order. */
  readonly afterLoop: Vertex[] = [];
  readonly afterSelf: Vertex[] = [];

  constructor(node: Node) {
    this.node = node;
  }
}

export function successorsOf(node: Node): Node[] {
  if (node.op === Op.Return || node.op === Op.Throw || node.op === Op.ThrowError) return [];
  if (node.op === Op.Switch) {
    return [...new Set([node.next, ...(node.constant as Map<unknown, Node>).values()])];
  }
  return OPCODES[node.op].operands.includes(Operand.Label) ? [node.next, node.target] : [node.next];
}

/**
 * Analyses the instructions that can be reached from `entry` without leaving `includes`.
 * @returns `undefined` if there are more than `limit`, or a loop has two ways in.
 */
export function analyzeFlow(
  entry: Node,
  includes: (node: Node) => boolean,
  limit: number,
): Map<Node, Vertex> | undefined {
  const vertices = new Map<Node, Vertex>();
  const ordered = orderVertices(entry, includes, vertices, limit);
  if (ordered === undefined) return undefined;
  findDominators(ordered);
  if (!ordered.every(markLoop)) return undefined;
  for (const vertex of ordered.slice(1)) placeVertex(vertex);
  return vertices;
}

function orderVertices(
  entry: Node,
  includes: (node: Node) => boolean,
  vertices: Map<Node, Vertex>,
  limit: number,
): Vertex[] | undefined {
  const postorder: Vertex[] = [];
  const stack: { vertex: Vertex; pending: Node[] }[] = [];
  const open = (node: Node): Vertex => {
    const vertex = new Vertex(node);
    vertices.set(node, vertex);
    stack.push({ vertex, pending: successorsOf(node).filter(includes) });
    return vertex;
  };
  open(entry);
  while (stack.length > 0) {
    if (vertices.size > limit) return undefined;
    const { vertex, pending } = stack[stack.length - 1];
    const successor = pending.pop();
    if (successor === undefined) postorder.push(stack.pop()!.vertex);
    else (vertices.get(successor) ?? open(successor)).predecessors.push(vertex);
  }
  postorder.reverse().forEach((vertex, order) => (vertex.order = order));
  return postorder;
}

function forwardPredecessors(vertex: Vertex): Vertex[] {
  return vertex.predecessors.filter(({ order }) => order < vertex.order);
}

/** One pass is enough, since backward edges add nothing in a graph that `markLoop` accepts. */
function findDominators(ordered: Vertex[]): void {
  const rest = ordered.slice(1);
  for (const vertex of rest) vertex.dominator = forwardPredecessors(vertex).reduce(commonDominator);
  for (const vertex of rest.reverse()) vertex.dominator.weight += vertex.weight;
}

function commonDominator(first: Vertex, second: Vertex): Vertex {
  while (first !== second) {
    if (first.order > second.order) first = first.dominator;
    else second = second.dominator;
  }
  return first;
}

/** If the vertex heads a loop, tells the members. False if the loop can be entered elsewhere. */
function markLoop(header: Vertex): boolean {
  const members = new Set(header.predecessors.filter(({ order }) => order >= header.order));
  if (members.size === 0) return true;
  header.isLoopHeader = true;
  members.add(header);
  for (const member of members) {
    if (member.order < header.order) return false;
    member.loops.push(header);
    if (member !== header) for (const predecessor of member.predecessors) members.add(predecessor);
  }
  return true;
}

function placeVertex(vertex: Vertex): void {
  const leftLoop = vertex.dominator.loops.find((header) => !vertex.loops.includes(header));
  vertex.followsBlock = leftLoop !== undefined || forwardPredecessors(vertex).length > 1;
  if (vertex.followsBlock) (leftLoop?.afterLoop ?? vertex.dominator.afterSelf).push(vertex);
}
