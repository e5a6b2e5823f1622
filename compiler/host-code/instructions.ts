// Host code for single instructions. The common operands are handled in line; the rest, and every
// opcode that is not mentioned here, go to the same handlers that the interpreter uses.
import { ArgumentsKind, argumentsPartsOf } from '../../abstract-ops/index.ts';
import { Op } from '../bytecode/opcodes.ts';
import { call, construct } from './calls.ts';
import { getElement, setElement } from './elements.ts';
import { translateArithmetic, translateTest } from './operators.ts';
import * as properties from './properties.ts';
import type { Node } from './unit.ts';
import { translateVariable } from './variables.ts';
import type { Writer } from './writer.ts';

/** Writes an instruction that always goes on to the next, or never. */
export function translateStep(w: Writer, node: Node): void {
  if (translateArithmetic(w, node) || translateVariable(w, node)) return;
  const { a, b, c } = node;
  switch (node.op) {
    case Op.Move:
      return w.move(a, b);
    case Op.LoadConstant:
      return w.assign(a, w.value(node.constant));
    case Op.LoadUninitialized:
      return w.assign(a, w.use('UNINITIALIZED'));
    case Op.LoadFunction:
      return w.assign(a, w.unit.form === 'function' ? 'func' : 'f.func');
    case Op.LoadNewTarget:
      return w.assign(a, w.unit.form === 'function' ? 'newTarget' : 'f.newTarget');
    case Op.TypeOf:
      return w.assign(a, `${w.use('typeofValue')}(${w.read(b)})`);
    case Op.ToString:
      return w.assign(a, `typeof ${w.read(b)} === 'string' ? ${w.read(b)} : ${toText(w, node)}`);
    case Op.PrepareKey:
      return w.orViaHandler(node, `typeof ${w.read(c)} !== 'object'`, () => w.move(a, c));
    case Op.CheckInitialized:
      return w.leaveToThrowIf(node, `${w.read(a)} === ${w.use('UNINITIALIZED')}`);
    case Op.CheckDestructurable:
      return w.leaveToThrowIf(node, `${w.read(a)} == null`);
    case Op.BindThis:
      w.leaveToThrowIf(node, `${w.read(b)} !== ${w.use('UNINITIALIZED')}`);
      return w.move(a, c);
    case Op.GetSuperConstructor:
      return w.assign(a, `${w.read(b)}.shape.prototype`);
    case Op.InitializeInstance:
      return initializeInstance(w, node);
    case Op.GetSuperBase:
      return w.assign(a, `${w.read(b)}.data.homeObject.shape.prototype`);
    case Op.Loop:
      return countTurn(w, node, a + 1);
    case Op.Call:
      return call(w, node);
    case Op.Construct:
      return construct(w, node);
    case Op.GetProperty:
      return properties.getProperty(w, node);
    case Op.SetProperty:
    case Op.DefineProperty:
      return properties.setProperty(w, node);
    case Op.GetElement:
      return getElement(w, node);
    case Op.SetElement:
      return setElement(w, node);
    case Op.GetPrivate:
      return properties.getPrivate(w, node);
    case Op.SetPrivate:
      return properties.setPrivate(w, node);
    case Op.DefinePrivate:
      return properties.definePrivate(w, node);
    case Op.NewObject:
      return newObject(w, node);
    case Op.NewArray:
      w.fillArray(w.readAll(node.list));
      return create(w, node, w.unit.realm.arrayShape, w.use('NO_SLOTS'), 't', w.use('ArrayKind'));
    case Op.NewArguments:
    case Op.NewMappedArguments:
      return newArguments(w, node);
    case Op.NewClosure:
      return w.assign(a, `${w.use('allocateClosure')}(${w.value(node.constant)}, e)`);
    default:
      return w.viaHandler(node);
  }
}

function toText(w: Writer, node: Node): string {
  const x = w.read(node.b);
  return `typeof ${x} === 'number' ? '' + ${x} : ${w.ask('unary', node, x)}`;
}

function initializeInstance(w: Writer, node: Node): void {
  w.emit(`if (${w.read(node.b)}.data.instanceElements !== undefined) {`);
  w.viaHandler(node);
  w.emit('}');
}

function countTurn(w: Writer, node: Node, steps: number): void {
  const announce = w.unit.showsRegisters ? `agent.running = ${w.frame()}, ` : '';
  const charge = `${w.showing(node, `${announce}${w.use('chargeSteps')}(${steps})`)};`;
  w.emit(
    `if ((t = ${w.use('agent')}.stepsLeft - ${steps}) >= 0) agent.stepsLeft = t; else ${charge}`,
  );
}

function create(w: Writer, node: Node, shape: object, ...parts: string[]): void {
  w.assign(node.a, `new ${w.use('JSObject')}(${w.value(shape)}, ${parts.join(', ')}, undefined)`);
}

function newObject(w: Writer, node: Node): void {
  const shape = w.unit.feedback.literalShape(node);
  if (node.list.length === 0) w.emit(`t = ${w.use('NO_SLOTS')};`);
  else w.fillArray(w.readAll(node.list));
  create(w, node, shape, 't', w.use('NO_ELEMENTS'), w.use('OrdinaryKind'));
  w.known.shapes.set(node.a, shape);
}

function newArguments(w: Writer, node: Node): void {
  // A mapped one that is tied to variables needs the handler.
  if (node.list.length > 0 || w.unit.form !== 'function' || !w.unit.keepsArguments)
    return w.viaHandler(node);
  const { unmappedShape, untiedShape, values, poisonedCallee } = argumentsPartsOf(w.unit.realm);
  const isStrict = node.op === Op.NewArguments;
  const shape = isStrict ? unmappedShape : untiedShape;
  const slots = `[args.length, ${w.value(values)}, ${isStrict ? w.value(poisonedCallee) : 'func'}]`;
  create(w, node, shape, slots, 'args.slice()', w.value(ArgumentsKind));
  w.known.shapes.set(node.a, shape);
}

/** Writes what a branch does first, and gives a test that holds if it goes to its target. */
export function translateBranch(w: Writer, node: Node): string {
  const test = translateTest(w, node);
  if (test !== undefined) return test;
  if (node.op === Op.IteratorNext) {
    w.emit(`u = (t = ${w.ask('iteratorNext', node, w.read(node.b))}) !== ${w.use('DONE')};`);
    w.emit(`if (u) ${w.write(node.a)} = t;`);
  } else if (node.op === Op.NextKey) {
    w.emit(`${w.locate(node)}; ${w.use('agent')}.running = f;`);
    w.emit(`u = (t = ${w.read(node.b)}.next()) !== undefined;`);
    w.assign(node.a, 't');
  } else {
    w.viaHandler(node);
  }
  return 'u';
}
