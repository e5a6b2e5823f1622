// Puts the instructions' code into the loops and labelled blocks that `flow.ts` has planned.
import { createTable, type Value } from '../../abstract-ops/index.ts';
import { Op } from '../bytecode/opcodes.ts';
import { successorsOf, type Vertex } from './flow.ts';
import type { Node } from './unit.ts';
import type { Writer } from './writer.ts';

/** The host may try the cases of a `switch` one by one, so a longer one goes through a table. */
const MAX_HOST_CASES = 1024;

/** The code of one instruction. */
export interface Piece {
  readonly statements: string;
  /** For a branch: true if it goes to its target. */
  readonly test: string | undefined;
}

export class BodyWriter {
  private readonly w: Writer;
  private readonly vertices: Map<Node, Vertex>;
  private readonly pieces: Map<Node, Piece>;
  private readonly lines: string[] = [];

  constructor(w: Writer, vertices: Map<Node, Vertex>, pieces: Map<Node, Piece>) {
    this.pieces = pieces;
    this.w = w;
    this.vertices = vertices;
  }

  write(): string[] {
    this.writeFrom(this.vertices.get(this.w.unit.entry));
    return this.lines;
  }

  /** Writes a vertex and all that it dominates. The text never runs off its end. */
  private writeFrom(first: Vertex | undefined): void {
    let vertex = first;
    while (vertex !== undefined) {
      const current = vertex;
      const writeSelf = (): Vertex | undefined =>
        this.withBlocks(current.afterSelf, () => this.writeInstruction(current));
      vertex = current.isLoopHeader
        ? this.withBlocks(current.afterLoop, () => this.asLoop(current, writeSelf))
        : writeSelf();
    }
  }

  private asLoop(header: Vertex, writeInside: () => Vertex | undefined): undefined {
    this.lines.push(`loop${header.order}: for (;;) {`);
    this.writeFrom(writeInside());
    this.lines.push('}');
  }

  /** Each method that returns a vertex leaves that to be written next, so that long code needs no recursion. */
  private withBlocks(
    followers: Vertex[],
    writeInside: () => Vertex | undefined,
  ): Vertex | undefined {
    for (const { order } of followers.toReversed()) this.lines.push(`block${order}: {`);
    let pending = writeInside();
    for (const follower of followers) {
      this.writeFrom(pending);
      this.lines.push('}');
      pending = follower;
    }
    return pending;
  }

  private writeInstruction(vertex: Vertex): Vertex | undefined {
    const { node } = vertex;
    if (node.op === Op.Switch) return this.writeSwitch(vertex);
    const { statements, test } = this.pieces.get(node)!;
    if (statements !== '') this.lines.push(statements);
    if (test !== undefined) return this.writeBranch(vertex, test);
    return successorsOf(node).length === 0 ? undefined : this.goTo(vertex, node.next);
  }

  /** The smaller arm is the one that is nested, which keeps the nesting shallow. */
  private writeBranch(vertex: Vertex, test: string): Vertex | undefined {
    const { next, target } = vertex.node;
    const nestsTarget = this.sizeInPlace(vertex, target) <= this.sizeInPlace(vertex, next);
    this.lines.push(nestsTarget ? `if (${test}) {` : `if (!(${test})) {`);
    this.writeFrom(this.goTo(vertex, nestsTarget ? target : next));
    this.lines.push('}');
    return this.goTo(vertex, nestsTarget ? next : target);
  }

  private writeSwitch(vertex: Vertex): Vertex | undefined {
    const { w, lines } = this;
    const { node } = vertex;
    const table = node.constant as Map<Value, Node>;
    const subject = w.read(node.a);
    const targets = successorsOf(node).filter((target) => target !== node.next);
    const cases = new Map(targets.map((target, index) => [target, [index] as unknown[]]));
    if (table.size <= MAX_HOST_CASES && [...table.keys()].every(Number.isInteger)) {
      for (const labels of cases.values()) labels.length = 0;
      for (const [value, target] of table) cases.get(target)?.push(value);
      lines.push(`switch (${subject}) {`);
    } else {
      const indices = createTable<Value, unknown>(table.size);
      for (const [value, target] of table) indices.set(value, cases.get(target)?.[0]);
      lines.push(
        `${w.use('chargeForKey')}(${subject});`,
        `switch (${w.value(indices)}.get(${subject})) {`,
      );
    }
    for (const [target, labels] of cases) {
      lines.push(`${labels.map((label) => `case ${Number(label)}:`).join(' ')} {`);
      this.writeFrom(this.goTo(vertex, target));
      lines.push('}');
    }
    lines.push('}');
    return this.goTo(vertex, node.next);
  }

  private sizeInPlace(from: Vertex, node: Node): number {
    const to = this.vertices.get(node);
    return to === undefined || to.order <= from.order || to.followsBlock ? 0 : to.weight;
  }

  private exitTo(node: Node): string {
    return this.w.exit(node, this.w.unit.isLeftOut(node) ? 'unexplored' : 'expected');
  }

  private goTo(from: Vertex, node: Node): Vertex | undefined {
    const to = this.vertices.get(node);
    if (to === undefined) this.lines.push(this.exitTo(node));
    else if (to.order <= from.order) this.lines.push(`continue loop${to.order};`);
    else if (to.followsBlock) this.lines.push(`break block${to.order};`);
    else return to;
    return undefined;
  }
}
