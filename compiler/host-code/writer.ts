import type { Node, Unit } from './unit.ts';

/** The functions and values of the runtime that host code refers to by name. */
export type SupportName =
  | 'agent'
  | 'JSObject'
  | 'Frame'
  | 'DeclarativeEnvironment'
  | 'ArrayKind'
  | 'FunctionKind'
  | 'HTMLDDAKind'
  | 'OrdinaryKind'
  | 'TypedArrayKind'
  | 'DONE'
  | 'NO_ELEMENTS'
  | 'NO_SLOTS'
  | 'TAIL_CALL'
  | 'UNINITIALIZED'
  | 'add'
  | 'allocateClosure'
  | 'binary'
  | 'callAny'
  | 'callThroughApply'
  | 'chargeForKey'
  | 'chargeSteps'
  | 'compare'
  | 'constructAny'
  | 'convertThis'
  | 'createArguments'
  | 'createThis'
  | 'enterBuiltin'
  | 'finishConstruct'
  | 'finishTailCall'
  | 'getElement'
  | 'getGlobal'
  | 'getProperty'
  | 'hostElementsOf'
  | 'interpret'
  | 'isInstance'
  | 'isLooselyEqual'
  | 'isStrictlyEqual'
  | 'iteratorNext'
  | 'missed'
  | 'perform'
  | 'recover'
  | 'registersOf'
  | 'setElement'
  | 'setGlobal'
  | 'setProperty'
  | 'storeNewSlot'
  | 'tryAddPrivateField'
  | 'typeofValue'
  | 'unary';

/**
 * Names things for one piece of host code. In that code `f` is the frame, `e` its environment, `t`
 * and `u` are scratch, `r0…` are the registers and `k0…` the entries of the table of values.
 */
export class Writer {
  readonly unit: Unit;
  readonly support = new Set<SupportName>();
  /** Each value with its name. Nothing else brings anything of the guest's into the code. */
  readonly values = new Map<unknown, string>();
  readonly usedRegisters = new Set<number>();
  readonly writtenRegisters = new Set<number>();

  constructor(unit: Unit) {
    this.unit = unit;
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

  isConstant(register: number): boolean {
    return register >= this.unit.registerCount;
  }

  read(register: number): string {
    if (this.isConstant(register)) return this.value(this.unit.initialRegisters[register]);
    this.usedRegisters.add(register);
    return `r${register}`;
  }

  readAll(registers: readonly number[]): string[] {
    return registers.map((register) => this.read(register));
  }

  assign(register: number, expression: string): string {
    this.writtenRegisters.add(register);
    return `${this.read(register)} = ${expression};`;
  }

  /** A test that all these registers hold numbers. */
  areNumbers(...registers: number[]): string {
    const unknown = registers.filter(
      (register) =>
        !this.isConstant(register) || typeof this.unit.initialRegisters[register] !== 'number',
    );
    return (
      unknown.map((register) => `typeof ${this.read(register)} === 'number'`).join(' && ') || 'true'
    );
  }

  /** A call of a function of the runtime, which is told the frame and the instruction. */
  ask(name: SupportName, node: Node, ...operands: string[]): string {
    return `${this.use(name)}(${['f', this.value(node), ...operands].join(', ')})`;
  }

  /** Records where the program is, for stack traces and for finding a handler. */
  locate(node: Node): string {
    return `f.instruction = ${this.value(node)}`;
  }

  /** Leaves a new array in `t`. Starting from `undefined` keeps the host from specializing it. */
  fillArray(items: readonly string[], length = items.length): string {
    if (length === 0) return `t = ${this.use('NO_ELEMENTS')}.slice();`;
    const stores = items.map((item, index) => ` t[${index}] = ${item};`);
    return `t = [${Array(length).fill('undefined').join(', ')}];${stores.join('')}`;
  }
}
