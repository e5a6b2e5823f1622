// A function, or one of its loops, as host JavaScript text.
//
// Only the paths that do not throw are translated. When an exception needs one of the function's
// own handlers, the registers are handed back and the interpreter goes on from there.
import { FIRST_PARAMETER_REGISTER, THIS_REGISTER } from '../bytecode/code.ts';
import { Op } from '../bytecode/opcodes.ts';
import { analyzeFlow, successorsOf, type Vertex } from './flow.ts';
import { translateBranch, translateStep } from './instructions.ts';
import type { Node, Unit } from './unit.ts';
import { type SupportName, Writer } from './writer.ts';

export interface Translation {
  /** The body of a function that returns the host code. Its parameters are the names below. */
  readonly text: string;
  readonly support: readonly SupportName[];
  readonly values: ReadonlyMap<unknown, string>;
  readonly instructionCount: number;
}

const MAX_INSTRUCTIONS = 4000;

/** The host's frame grows with the registers, so each this many cost one more unit of depth. */
const REGISTERS_PER_DEPTH = 32;

/** These switch or leave the frame, which for a loop only the interpreter can do. */
const LEFT_TO_INTERPRETER = new Set([
  Op.Return,
  Op.Await,
  Op.Yield,
  Op.YieldResult,
  Op.StartCoroutine,
]);

/** @returns `undefined` if the code is too long, too tangled, or has nothing to gain. */
export function translate(unit: Unit): Translation | undefined {
  const includes = unit.form === 'loop' ? extentOfLoop(unit.entry) : (): boolean => true;
  const vertices = analyzeFlow(unit.entry, includes, MAX_INSTRUCTIONS);
  if (vertices === undefined) return undefined;
  // A loop that suspends in every turn would be left as soon as it was entered.
  if (unit.form === 'loop' && !vertices.get(unit.entry)!.isLoopHeader) return undefined;
  const w = new Writer(unit);
  const body = new BodyWriter(w, vertices).write();
  const lines = unit.form === 'loop' ? wrapLoop(w, body) : wrapFunction(w, body);
  return {
    text: lines.join('\n'),
    support: [...w.support],
    values: w.values,
    instructionCount: vertices.size,
  };
}

/** A loop reaches from its `Loop` instruction to the last one that leads back there. */
function extentOfLoop(top: Node): (node: Node) => boolean {
  let end = top.offset;
  const reached = new Set([top]);
  for (const node of reached) {
    for (const successor of successorsOf(node)) {
      if (successor === top) end = Math.max(end, node.offset);
      if (successor.offset > top.offset) reached.add(successor);
    }
  }
  return ({ offset, op }) => offset >= top.offset && offset <= end && !LEFT_TO_INTERPRETER.has(op);
}

class BodyWriter {
  private readonly w: Writer;
  private readonly vertices: Map<Node, Vertex>;
  private readonly lines: string[] = [];

  constructor(w: Writer, vertices: Map<Node, Vertex>) {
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
    const { w, lines } = this;
    const { node } = vertex;
    if (node.op === Op.Switch) return this.writeSwitch(vertex);
    const successors = successorsOf(node);
    if (successors.length === 2) return this.writeBranch(vertex);
    lines.push(node.op === Op.Return ? returnStatement(w, node) : translateStep(w, node));
    return successors.length === 0 ? undefined : this.goTo(vertex, node.next);
  }

  /** The smaller arm is the one that is nested, which keeps the nesting shallow. */
  private writeBranch(vertex: Vertex): Vertex | undefined {
    const { next, target } = vertex.node;
    const { before, test } = translateBranch(this.w, vertex.node);
    if (before !== undefined) this.lines.push(before);
    const nestsTarget = this.sizeInPlace(vertex, target) <= this.sizeInPlace(vertex, next);
    this.lines.push(nestsTarget ? `if (${test}) {` : `if (!(${test})) {`);
    this.writeFrom(this.goTo(vertex, nestsTarget ? target : next));
    this.lines.push('}');
    return this.goTo(vertex, nestsTarget ? next : target);
  }

  private writeSwitch(vertex: Vertex): Vertex | undefined {
    const { w, lines } = this;
    const { node } = vertex;
    const table = node.constant as Map<unknown, Node>;
    const subject = w.read(node.a);
    const targets = successorsOf(node).filter((target) => target !== node.next);
    const cases = new Map(targets.map((target, index) => [target, [index] as unknown[]]));
    if ([...table.keys()].every(Number.isInteger)) {
      for (const labels of cases.values()) labels.length = 0;
      for (const [value, target] of table) cases.get(target)?.push(value);
      lines.push(`switch (${subject}) {`);
    } else {
      const indices = new Map([...table].map(([value, target]) => [value, cases.get(target)?.[0]]));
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

  private goTo(from: Vertex, node: Node): Vertex | undefined {
    const to = this.vertices.get(node);
    if (to === undefined) this.lines.push(`u = ${this.w.value(node)}; break leave;`);
    else if (to.order <= from.order) this.lines.push(`continue loop${to.order};`);
    else if (to.followsBlock) this.lines.push(`break block${to.order};`);
    else return to;
    return undefined;
  }
}

function returnStatement(w: Writer, node: Node): string {
  const value = w.read(node.a);
  if (!w.unit.mayConstruct) return `return ${value};`;
  const thisValue = w.read(THIS_REGISTER);
  const isUsual = `${value} === undefined && ${thisValue} !== ${w.use('UNINITIALIZED')}`;
  const other = `${w.use('finishConstruct')}(f, ${value}, ${thisValue})`;
  return `return newTarget === undefined ? ${value} : ${isUsual} ? ${thisValue} : ${other};`;
}

function storeRegisters(registers: Iterable<number>): string {
  return [...registers].map((register) => `t[${register}] = r${register};`).join(' ');
}

function wrapFunction(w: Writer, body: string[]): string[] {
  const { unit } = w;
  const indices = Array.from({ length: unit.parameterCount }, (_, index) => index);
  const named = indices.map((index) => `r${FIRST_PARAMETER_REGISTER + index}`);
  const signature = [
    'caller',
    'func',
    'r0',
    'newTarget',
    ...(unit.keepsArguments ? ['...args'] : named),
  ].join(', ');
  const locals = [...w.usedRegisters]
    .filter((register) => register > unit.parameterCount)
    .map((register) => `r${register}`);
  const unpacked = unit.keepsArguments
    ? named.map((name, index) => `${name} = args[${index}]`)
    : [];
  const depth = `caller.depth + ${1 + Math.floor(locals.length / REGISTERS_PER_DEPTH)}`;
  const frame = [
    'caller',
    depth,
    'func',
    w.value(unit.routine),
    w.use('NO_SLOTS'),
    'e',
    'newTarget',
  ];
  const lines = [
    `return (function guest(${signature}) {`,
    `if (caller.depth >= ${unit.depthLimit} || ${w.use('agent')}.stepsLeft === 0) return ${w.use('interpret')}(${signature});`,
    'agent.stepsLeft--;',
    `let ${['e = func.data.environment', 't', 'u', ...unpacked, ...locals].join(', ')};`,
    `const f = new ${w.use('Frame')}(${frame.join(', ')});`,
  ];
  if (unit.keepsArguments) lines.push('f.args = args;');
  if (unit.convertsThis)
    lines.push(`if (typeof r0 !== 'object' || r0 === null) r0 = ${w.use('convertThis')}(f, r0);`);
  if (!unit.hasHandlers) return [...lines, ...body, '});'];
  const all = new Set([
    THIS_REGISTER,
    ...indices.map((index) => FIRST_PARAMETER_REGISTER + index),
    ...w.usedRegisters,
  ]);
  const handOver = `t = ${w.use('registersOf')}(f); ${storeRegisters(all)} return ${w.use('recover')}(f, caught);`;
  return [...lines, 'try {', ...body, `} catch (caught) { ${handOver} }`, '});'];
}

/** The loop's code returns the instruction at which the interpreter is to go on. */
function wrapLoop(w: Writer, body: string[]): string[] {
  const loads = [...w.usedRegisters].map((register) => `r${register} = t[${register}]`);
  const writeBack = `t = f.registers; ${storeRegisters(w.writtenRegisters)}`;
  const leave = ['leave: {', ...body, '}'];
  return [
    'return (function guestLoop(f) {',
    `let ${['e = f.environment', 't = f.registers', 'u', ...loads].join(', ')};`,
    ...(w.unit.hasHandlers
      ? ['try {', ...leave, `} catch (caught) { ${writeBack} throw caught; }`]
      : leave),
    writeBack,
    'return u;',
    '});',
  ];
}
