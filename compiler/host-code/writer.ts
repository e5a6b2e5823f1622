import { type ChainGuard, isObject, type Value } from '../../abstract-ops/index.ts';
import { Knowledge, Sort, sortOf } from './knowledge.ts';
import { type Liveness, operandsOf } from './liveness.ts';
import type { SupportName } from './support-names.ts';
import type { Exit, Node, Unit } from './unit.ts';
import { showRegisters, storesRegisters } from './showing.ts';

/**
 * Collects the statements of one piece of host code, and names things for it. In that code `f` is
 * the frame, `e` its environment, `t` and `u` are scratch, `r0…` are the registers and `k0…` the
 * entries of the table of values.
 */
export class Writer {
  readonly unit: Unit;
  readonly support = new Set<SupportName>();
  /** Each value with its name. Nothing else brings anything of the guest's into the code. */
  readonly values = new Map<unknown, string>();
  readonly exits: Exit[] = [];
  readonly usedRegisters = new Set<number>();
  /** What holds at the point being written. Writing a statement brings it up to date. */
  known = new Knowledge(0);
  /** A function that calls nothing needs no frame, unless it has to leave. */
  usesFrame = false;
  usesSharedEnvironment = false;
  private readonly liveness: Liveness;
  private statements: string[] = [];
  /** The latest conditions for leaving. They share one exit. */
  private checks: { readonly node: Node; readonly conditions: string[] } | undefined;

  constructor(unit: Unit, liveness: Liveness) {
    this.unit = unit;
    this.liveness = liveness;
  }

  emit(statement: string): void {
    this.emitChecks();
    this.statements.push(statement);
  }

  /** What has been emitted since the last time. */
  takeStatements(): string {
    this.emitChecks();
    const text = this.statements.join('\n');
    this.statements = [];
    return text;
  }

  use(name: SupportName): string {
    this.support.add(name);
    return name;
  }

  value(value: unknown): string {
    if (value === undefined || value === null || typeof value === 'boolean') return String(value);
    if (typeof value === 'number') return Object.is(value, -0) ? '(-0)' : `(${value})`;
    let name = this.values.get(value);
    if (name === undefined) {
      name = `k${this.values.size}`;
      this.values.set(value, name);
    }
    return name;
  }

  // Registers

  isConstant(register: number): boolean {
    return register >= this.unit.registerCount;
  }

  sortOf(register: number): Sort {
    if (this.isConstant(register)) return sortOf(this.unit.initialRegisters[register]);
    return this.known.sorts.get(register) ?? Sort.Any;
  }

  isPlain(register: number): boolean {
    return this.sortOf(register) !== Sort.Any;
  }

  read(register: number): string {
    if (this.isConstant(register)) return this.value(this.unit.initialRegisters[register]);
    this.usedRegisters.add(register);
    return `r${register}`;
  }

  readAll(registers: readonly number[]): string[] {
    return registers.map((register) => this.read(register));
  }

  /** The name of a register that is about to get a new value. */
  write(register: number, sort = Sort.Any): string {
    this.known.forgetRegister(register);
    if (sort !== Sort.Any) this.known.sorts.set(register, sort);
    return this.read(register);
  }

  assign(register: number, expression: string, sort = Sort.Any): void {
    this.emit(`${this.write(register, sort)} = ${expression};`);
  }

  move(target: number, source: number): void {
    const shape = this.known.shapes.get(source);
    const guess = this.known.guesses.get(source);
    this.assign(target, this.read(source), this.sortOf(source));
    if (shape !== undefined) this.known.shapes.set(target, shape);
    this.guess(target, guess);
  }

  guess(register: number, value: Value): void {
    if (isObject(value)) this.known.guesses.set(register, value);
  }

  /** A test that all these registers hold numbers. */
  areNumbers(...registers: number[]): string {
    const unknown = registers.filter((register) => this.sortOf(register) !== Sort.Number);
    return unknown.map((each) => `typeof ${this.read(each)} === 'number'`).join(' && ') || 'true';
  }

  /** A new array of `undefined`s. Starting from those keeps the host from specializing it. */
  blankArray(length: number): string {
    if (length === 0) return `${this.use('NO_ELEMENTS')}.slice()`;
    return `[${Array(length).fill('undefined').join(', ')}]`;
  }

  /** Leaves a new array in `t`. */
  fillArray(items: readonly string[]): void {
    const stores = items.map((item, index) => ` t[${index}] = ${item};`);
    this.emit(`t = ${this.blankArray(items.length)};${stores.join('')}`);
  }

  // Assumptions. Where one fails, the interpreter takes over from the start of the instruction.

  /** Whether the code may rely on the instruction's operands being as they have been. */
  mayAssume(node: Node): boolean {
    return this.unit.assumes && node.failures === 0;
  }

  /** The same for what a cache has learnt. That gets a second chance, as the cache learns more. */
  mayAssumeLayout(node: Node): boolean {
    return this.unit.assumes && node.failures < 2;
  }

  /** Statements that hand the live registers that the code writes to the interpreter, to go on at an instruction. */
  exit(node: Node, reason: Exit['reason']): string {
    const registers = this.liveness
      .before(node)
      .filter((each) => this.liveness.isWrittenInUnit(each));
    const index = this.exits.push({ node, reason, registers, wasTaken: false }) - 1;
    return `u = ${this.use('exit')}(${[index, ...this.readAll(registers)].join(', ')}); break leave;`;
  }

  /** What must be handed over when an exception is to be handled. Nothing, if none can be. */
  registersForHandlers(): number[] | undefined {
    const { liveness, unit } = this;
    // Part of a function runs on a frame that still holds whatever the part never writes.
    const mayDiffer = (each: number): boolean =>
      unit.form === 'function' || liveness.isWrittenInUnit(each);
    return liveness.inHandlers()?.filter(mayDiffer);
  }

  failure(node: Node): string {
    return this.exit(node, 'failed');
  }

  leaveIf(node: Node, condition: string): void {
    (this.checks ??= { node, conditions: [] }).conditions.push(condition);
  }

  private emitChecks(): void {
    if (this.checks === undefined) return;
    const { node, conditions } = this.checks;
    this.checks = undefined;
    this.emit(`if (${conditions.join(' || ')}) { ${this.failure(node)} }`);
  }

  /** For a case in which the instruction can only throw. */
  leaveToThrowIf(node: Node, condition: string): void {
    this.emit(`if (${condition}) { ${this.exit(node, 'expected')} }`);
  }

  requireNumbers(node: Node, ...registers: number[]): void {
    const test = this.areNumbers(...new Set(registers));
    if (test !== 'true') this.leaveIf(node, `!(${test})`);
    for (const register of registers) this.known.sorts.set(register, Sort.Number);
  }

  requireGuard(node: Node, guard: ChainGuard | undefined): void {
    if (guard === undefined || this.known.guards.has(guard)) return;
    this.leaveIf(node, `${this.value(guard)}.valid !== true`);
    this.known.guards.add(guard);
  }

  // Calls of the runtime. Any of them may run guest code.

  frame(): string {
    this.usesFrame = true;
    return 'f';
  }

  /** Records where the program is, for stack traces and for finding a handler. */
  locate(node: Node): string {
    this.known.forgetObjects();
    return this.showing(node, `${this.frame()}.instruction = ${this.value(node)}`);
  }

  /** A call of a function of the runtime, which is told the frame and the instruction. */
  ask(name: SupportName, node: Node, ...operands: string[]): string {
    this.known.forgetObjects();
    const list = [this.frame(), this.value(node), ...operands].join(', ');
    return this.showing(node, `${this.use(name)}(${list})`);
  }

  /** An expression during which memory may be measured. */
  showing(node: Node, expression: string): string {
    if (!this.unit.showsRegisters) return expression;
    return `(${[...showRegisters(this, this.liveness, node), expression].join(', ')})`;
  }

  storesRegisters(): boolean {
    return storesRegisters(this, this.liveness);
  }

  /** `locate` as a statement that runs on every path through the instruction. */
  emitLocation(node: Node): void {
    this.emit(`${this.locate(node)};`);
    if (!this.storesRegisters()) return;
    for (const register of this.liveness.writtenInUnit()) this.known.shown.add(register);
  }

  /** An expression that also counts a miss, so that code whose facts have gone stale is made again. */
  counted(fallback: string): string {
    return `(${this.use('missed')}(${this.frame()}), ${fallback})`;
  }

  /** Copies the operands to the frame, runs the handler, and leaves in `u` whether it jumped. */
  viaHandler(node: Node): void {
    const { sources, target } = operandsOf(node);
    const copies = sources
      .filter((register) => !this.isConstant(register))
      .map((register) => ` t[${register}] = ${this.read(register)};`);
    this.emit(`t = ${this.use('registersOf')}(f);${copies.join('')}`);
    this.emit(`u = ${this.ask('perform', node)};`);
    if (target !== undefined) this.assign(target, `t[${target}]`);
  }

  /** What `writeUsual` writes if the test holds, and otherwise the handler. */
  orViaHandler(node: Node, test: string, writeUsual?: () => void): void {
    if (this.mayAssume(node)) {
      this.leaveIf(node, `!(${test})`);
      return writeUsual?.();
    }
    this.emit(`if (${test}) {`);
    writeUsual?.();
    this.emit('} else {');
    this.viaHandler(node);
    this.emit('}');
  }
}
