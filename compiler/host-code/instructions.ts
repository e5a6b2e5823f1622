// Host code for single instructions. The common operands are handled in line; the rest, and every
// opcode that is not mentioned here, go to the same handlers that the interpreter uses.
import { type ScopeLayout, UNINITIALIZED } from '../../abstract-ops/index.ts';
import { Op, OPCODES, Operand } from '../bytecode/opcodes.ts';
import { call, construct } from './calls.ts';
import * as properties from './properties.ts';
import type { Node } from './unit.ts';
import type { Writer } from './writer.ts';

const BINARY_OPERATORS: Partial<Record<Op, string>> = {
  [Op.Add]: '+',
  [Op.Subtract]: '-',
  [Op.Multiply]: '*',
  [Op.Divide]: '/',
  [Op.Remainder]: '%',
  [Op.ShiftLeft]: '<<',
  [Op.ShiftRight]: '>>',
  [Op.ShiftRightUnsigned]: '>>>',
  [Op.BitAnd]: '&',
  [Op.BitOr]: '|',
  [Op.BitXor]: '^',
};

const UNARY_OPERATORS: Partial<Record<Op, (operand: string) => string>> = {
  [Op.Negate]: (x) => `-${x}`,
  [Op.BitNot]: (x) => `~${x}`,
  [Op.Increment]: (x) => `${x} + 1`,
  [Op.Decrement]: (x) => `${x} - 1`,
  [Op.ToNumber]: (x) => x,
  [Op.ToNumeric]: (x) => x,
};

const RELATIONS: Partial<Record<Op, string>> = {
  [Op.JumpIfLess]: '<',
  [Op.JumpIfLessOrEqual]: '<=',
  [Op.JumpIfGreater]: '>',
  [Op.JumpIfGreaterOrEqual]: '>=',
};

/** The types of which the host's `typeof` says the same as the guest's. */
const PRIMITIVE_TYPES = ['number', 'string', 'boolean', 'symbol', 'bigint'];

/** A scope with more variables than this is copied from its layout. */
const MAX_LISTED_VARIABLES = 32;

/** The statements for an instruction that always goes on to the next, or never. */
export function translateStep(w: Writer, node: Node): string {
  const { op, a, b, c } = node;
  const operator = BINARY_OPERATORS[op];
  if (operator !== undefined) {
    const [x, y] = w.readAll([b, c]);
    const fallback = w.ask(op === Op.Add ? 'add' : 'binary', node, x, y);
    return w.assign(a, `${w.areNumbers(b, c)} ? ${x} ${operator} ${y} : ${fallback}`);
  }
  const unary = UNARY_OPERATORS[op];
  if (unary !== undefined) {
    return w.assign(
      a,
      `${w.areNumbers(b)} ? ${unary(w.read(b))} : ${w.ask('unary', node, w.read(b))}`,
    );
  }
  switch (op) {
    case Op.Move:
      return w.assign(a, w.read(b));
    case Op.LoadConstant:
      return w.assign(a, w.value(node.constant));
    case Op.LoadUninitialized:
      return w.assign(a, w.use('UNINITIALIZED'));
    case Op.LoadFunction:
      return w.assign(a, 'f.func');
    case Op.LoadNewTarget:
      return w.assign(a, 'f.newTarget');
    case Op.TypeOf:
      return w.assign(a, `${w.use('typeofValue')}(${w.read(b)})`);
    case Op.ToString:
      return unless(w, node, `typeof ${w.read(b)} === 'string'`, w.assign(a, w.read(b)));
    case Op.PrepareKey:
      return unless(w, node, `typeof ${w.read(c)} !== 'object'`, w.assign(a, w.read(c)));
    case Op.CheckInitialized:
      return unless(w, node, `${w.read(a)} !== ${w.use('UNINITIALIZED')}`, ';');
    case Op.CheckDestructurable:
      return unless(w, node, `${w.read(a)} != null`, ';');
    case Op.BindThis:
      return unless(w, node, `${w.read(b)} === ${w.use('UNINITIALIZED')}`, w.assign(a, w.read(c)));
    case Op.GetSuperConstructor:
      return w.assign(a, `${w.read(b)}.shape.prototype`);
    case Op.InitializeInstance:
      return unless(w, node, `${w.read(b)}.data.instanceElements === undefined`, ';');
    case Op.GetSuperBase:
      return w.assign(a, `${w.read(b)}.data.homeObject.shape.prototype`);
    case Op.Loop:
      return `if (${w.use('agent')}.stepsLeft > ${a}) agent.stepsLeft -= ${a + 1}; else ${w.use('chargeSteps')}(${a + 1});`;
    case Op.Call:
      return call(w, node);
    case Op.Construct:
      return construct(w, node);
    default:
      return (
        translateVariable(w, node) ??
        translateProperty(w, node) ??
        translateLiteral(w, node) ??
        viaHandler(w, node)
      );
  }
}

function translateVariable(w: Writer, node: Node): string | undefined {
  const variable = (): string => `e${'.outer'.repeat(node.b)}.values[${node.c}]`;
  const isAlive = (expression: string): string => `${expression} !== ${w.use('UNINITIALIZED')}`;
  switch (node.op) {
    case Op.GetVariable:
      return `if (${isAlive(`(t = ${variable()})`)}) ${w.assign(node.a, 't')} else ${w.ask('perform', node)};`;
    case Op.PeekVariable:
      return w.assign(node.a, variable());
    case Op.SetVariable:
      return `if (${isAlive(variable())}) ${variable()} = ${w.read(node.a)}; else ${w.ask('perform', node)};`;
    case Op.InitializeVariable:
      return `${variable()} = ${w.read(node.a)};`;
    case Op.PushScope:
      return pushScope(w, node);
    case Op.PushWithScope:
    case Op.CopyScope:
      return `${viaHandler(w, node)} e = f.environment;`;
    case Op.PopScope:
      return 'f.environment = e = e.outer;';
    case Op.GetGlobal:
    case Op.GetGlobalIfDefined:
    case Op.GetImport:
      return properties.getGlobal(w, node);
    case Op.SetGlobal:
      return properties.setGlobal(w, node);
    default:
      return undefined;
  }
}

function pushScope(w: Writer, node: Node): string {
  const layout = node.constant as ScopeLayout;
  const { length } = layout.initialValues;
  if (layout.holdsThis || length === 0 || length > MAX_LISTED_VARIABLES) {
    return `${viaHandler(w, node)} e = f.environment;`;
  }
  const values = layout.initialValues.map((value) =>
    value === UNINITIALIZED ? w.use('UNINITIALIZED') : 'undefined',
  );
  return `f.environment = e = new ${w.use('DeclarativeEnvironment')}(e, ${w.value(layout)}, [${values.join(', ')}]);`;
}

function translateProperty(w: Writer, node: Node): string | undefined {
  switch (node.op) {
    case Op.GetProperty:
      return properties.getProperty(w, node);
    case Op.SetProperty:
    case Op.DefineProperty:
      return properties.setProperty(w, node);
    case Op.GetElement:
      return properties.getElement(w, node);
    case Op.SetElement:
      return properties.setElement(w, node);
    case Op.GetPrivate: {
      const { test, place } = properties.privatePlace(w, node, node.b, node.c);
      return unless(w, node, test, w.assign(node.a, place));
    }
    case Op.DefinePrivate: {
      const [object, name, value] = w.readAll([node.a, node.b, node.c]);
      return unless(
        w,
        node,
        `${w.use('tryAddPrivateField')}(${w.value(node)}, ${object}, ${name}, ${value})`,
        ';',
      );
    }
    case Op.SetPrivate: {
      const { test, place } = properties.privatePlace(w, node, node.a, node.b);
      return unless(w, node, test, `${place} = ${w.read(node.c)};`);
    }
    default:
      return undefined;
  }
}

function translateLiteral(w: Writer, node: Node): string | undefined {
  const create = (...parts: string[]): string =>
    w.assign(node.a, `new ${w.use('JSObject')}(${parts.join(', ')}, undefined)`);
  switch (node.op) {
    case Op.NewObject: {
      const shape = w.value(w.unit.feedback.literalShape(node));
      const slots =
        node.list.length === 0 ? `t = ${w.use('NO_SLOTS')};` : w.fillArray(w.readAll(node.list));
      return `${slots} ${create(shape, 't', w.use('NO_ELEMENTS'), w.use('OrdinaryKind'))}`;
    }
    case Op.NewArray: {
      const array = create(w.value(w.unit.arrayShape), w.use('NO_SLOTS'), 't', w.use('ArrayKind'));
      return `${w.fillArray(w.readAll(node.list))} ${array}`;
    }
    case Op.NewArguments:
    case Op.NewMappedArguments:
      // A mapped one that is tied to variables needs the handler.
      return node.list.length > 0 ? undefined : w.assign(node.a, w.ask('createArguments', node));
    case Op.NewClosure:
      return w.assign(node.a, `${w.use('allocateClosure')}(${w.value(node.constant)}, e)`);
    default:
      return undefined;
  }
}

/** Statements, and then a test that holds if the instruction goes to its target. */
export function translateBranch(w: Writer, node: Node): { before?: string; test: string } {
  const test = testOf(w, node);
  if (test !== undefined) return { test };
  if (node.op === Op.IteratorNext) {
    const step = `u = (t = ${w.ask('iteratorNext', node, w.read(node.b))}) !== ${w.use('DONE')};`;
    return { before: `${step} if (u) ${w.assign(node.a, 't')}`, test: 'u' };
  }
  if (node.op === Op.NextKey) {
    const next = `${w.locate(node)}; ${w.use('agent')}.running = f; u = (t = ${w.read(node.b)}.next()) !== undefined;`;
    return { before: `${next} ${w.assign(node.a, 't')}`, test: 'u' };
  }
  return { before: viaHandler(w, node), test: 'u' };
}

function testOf(w: Writer, node: Node): string | undefined {
  const { op, a, b } = node;
  const x = w.read(a);
  const { mayMeetHTMLDDA, initialRegisters } = w.unit;
  const relation = RELATIONS[op];
  if (relation !== undefined) {
    return `${w.areNumbers(a, b)} ? ${x} ${relation} ${w.read(b)} : ${w.ask('compare', node, x, w.read(b))}`;
  }
  switch (op) {
    case Op.JumpIfTruthy:
      return mayMeetHTMLDDA ? `${x} && ${x}.kind !== ${w.use('HTMLDDAKind')}` : x;
    case Op.JumpIfUndefined:
      return `${x} === undefined`;
    case Op.JumpIfNull:
      return `${x} === null`;
    case Op.JumpIfNullish:
      return `${x} == null`;
    case Op.JumpIfType: {
      const type = PRIMITIVE_TYPES.find((name) => name === node.constant);
      return type
        ? `typeof ${x} === '${type}'`
        : `${w.use('typeofValue')}(${x}) === ${w.value(node.constant)}`;
    }
    case Op.JumpIfStrictEqual: {
      const plain = `${x} === ${w.read(b)}`;
      // The source bounds the size of a constant, and so the cost of comparing with it.
      if (w.isConstant(a) || w.isConstant(b)) return plain;
      const isCheap = `typeof ${x} !== 'string' && typeof ${x} !== 'bigint'`;
      return `${isCheap} ? ${plain} : ${w.ask('isStrictlyEqual', node, x, w.read(b))}`;
    }
    case Op.JumpIfEqual: {
      const y = w.read(b);
      const isNull = (register: number): boolean =>
        w.isConstant(register) && (initialRegisters[register] ?? null) === null;
      if (!mayMeetHTMLDDA && (isNull(a) || isNull(b))) return `${isNull(a) ? y : x} == null`;
      return `${w.areNumbers(a, b)} ? ${x} === ${y} : ${w.ask('isLooselyEqual', node, x, y)}`;
    }
    case Op.JumpIfInstance:
      return w.ask('isInstance', node, x, w.read(b));
    default:
      return undefined;
  }
}

function unless(w: Writer, node: Node, test: string, statement: string): string {
  return `if (${test}) ${statement} else { ${viaHandler(w, node)} }`;
}

/** Copies the operands to the frame's registers, runs the handler, and leaves in `u` whether it jumped. */
function viaHandler(w: Writer, node: Node): string {
  const fields = [node.a, node.b, node.c, node.d];
  const used: number[] = [];
  let target: number | undefined;
  for (const operand of OPCODES[node.op].operands) {
    if (operand === Operand.Sources) used.push(...node.list);
    else if (operand === Operand.Source) used.push(fields.shift()!);
    else if (operand === Operand.Target) target = fields.shift();
    else if (operand === Operand.Integer) fields.shift();
  }
  // An instruction that jumps may leave its target as it was.
  if (target !== undefined && OPCODES[node.op].operands.includes(Operand.Label)) used.push(target);
  const copies = used
    .filter((register) => !w.isConstant(register))
    .map((register) => ` t[${register}] = ${w.read(register)};`);
  const result = target === undefined ? '' : ` ${w.assign(target, `t[${target}]`)}`;
  return `t = ${w.use('registersOf')}(f);${copies.join('')} u = ${w.ask('perform', node)};${result}`;
}
