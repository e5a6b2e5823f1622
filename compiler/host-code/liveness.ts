// Which registers may yet be read. Host code hands only these back to the interpreter: keeping the
// others alive would make the host box every number that passes through them.
import { THIS_REGISTER } from '../bytecode/code.ts';
import { Op, OPCODES, Operand } from '../bytecode/opcodes.ts';
import { successorsOf } from './flow.ts';
import type { Node, Unit } from './unit.ts';

/** A set of registers, a bit for each. */
type Registers = bigint;

/** In code that is larger than either of these, every register counts as live. */
const MAX_INSTRUCTIONS = 20_000;
const MAX_REGISTERS = 1024;

export interface Operands {
  readonly sources: number[];
  readonly target: number | undefined;
}

/** An instruction that jumps may leave its target as it was, so that is a source too. */
export function operandsOf(node: Node): Operands {
  const { operands } = OPCODES[node.op];
  const fields = [node.a, node.b, node.c, node.d];
  const sources: number[] = [];
  let target: number | undefined;
  for (const operand of operands) {
    if (operand === Operand.Sources) for (const source of node.list) sources.push(source);
    else if (operand === Operand.Source) sources.push(fields.shift()!);
    else if (operand === Operand.Target) target = fields.shift();
    else if (operand === Operand.Integer) fields.shift();
  }
  const jumps = operands.includes(Operand.Label) && node.op !== Op.NextKey;
  if (target !== undefined && jumps) sources.push(target);
  return { sources, target };
}

interface Point {
  /** What is live just before the instruction. */
  live: Registers;
  read: Registers;
  written: Registers;
  successors: Point[];
  catcher: Point | undefined;
  exception: Registers;
}

export class Liveness {
  /** Whether the instructions being translated include a loop. */
  readonly hasLoop: boolean = false;
  private readonly registerCount: number;
  private readonly points = new Map<Node, Point>();
  private readonly written = new Set<number | undefined>();
  private readonly handlers = new Set<Node>();

  /** @param nodes The instructions that are being translated. */
  constructor(unit: Unit, nodes: Iterable<Node>) {
    for (const node of nodes) {
      this.written.add(operandsOf(node).target);
      if (node.op === Op.Loop) this.hasLoop = true;
      const handler = unit.handlerOf(node);
      if (handler !== undefined) this.handlers.add(handler.target);
    }
    this.registerCount = unit.registerCount;
    if (this.registerCount <= MAX_REGISTERS && this.explore(unit)) this.solve();
    else this.points.clear();
  }

  isWrittenInUnit(register: number): boolean {
    return this.written.has(register);
  }

  /** The registers that the instructions being translated write. */
  writtenInUnit(): number[] {
    return [...this.written].filter((register) => register !== undefined);
  }

  /** `this` is always among them: a constructor's Return reads it without naming it. */
  before(node: Node): number[] {
    const point = this.points.get(node);
    if (point === undefined) return Array.from({ length: this.registerCount }, (_, each) => each);
    const bits = point.live.toString(2);
    const registers = [THIS_REGISTER];
    for (let register = THIS_REGISTER + 1; register < bits.length; register++) {
      if (bits[bits.length - 1 - register] === '1') registers.push(register);
    }
    return registers;
  }

  /** What any handler of those instructions may read, if they have one. */
  inHandlers(): number[] | undefined {
    if (this.handlers.size === 0) return undefined;
    return [...new Set([...this.handlers].flatMap((handler) => this.before(handler)))];
  }

  private setOf(registers: readonly (number | undefined)[]): Registers {
    let set = 0n;
    for (const register of registers) {
      if (register !== undefined && register < this.registerCount) set |= 1n << BigInt(register);
    }
    return set;
  }

  private pointOf(node: Node): Point {
    let point = this.points.get(node);
    if (point === undefined) {
      const { sources, target } = operandsOf(node);
      const read = this.setOf(sources);
      const written = this.setOf([target]);
      point = { live: read, read, written, successors: [], catcher: undefined, exception: 0n };
      this.points.set(node, point);
    }
    return point;
  }

  /** Finds all that can follow the unit's entry. False if that is too much. */
  private explore(unit: Unit): boolean {
    this.pointOf(unit.entry);
    for (const [node, point] of this.points) {
      if (this.points.size > MAX_INSTRUCTIONS) return false;
      point.successors = successorsOf(node).map((successor) => this.pointOf(successor));
      const handler = unit.handlerOf(node);
      if (handler === undefined) continue;
      point.catcher = this.pointOf(handler.target);
      point.exception = this.setOf([handler.register]);
    }
    return true;
  }

  private solve(): void {
    const backwards = [...this.points].sort(([a], [b]) => b.offset - a.offset);
    for (let isSettled = false; !isSettled;) {
      isSettled = true;
      for (const [, point] of backwards) {
        let live = 0n;
        for (const successor of point.successors) live |= successor.live;
        live = (live & ~point.written) | point.read;
        if (point.catcher !== undefined) live |= point.catcher.live & ~point.exception;
        if (live !== point.live) isSettled = false;
        point.live = live;
      }
    }
  }
}
