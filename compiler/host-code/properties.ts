// Inline caches become comparisons with the shapes that each site has met.
import { CompiledFunctionKind, hasKind, type Value } from '../../abstract-ops/index.ts';
import { Sort } from './knowledge.ts';
import type { Node, PropertyFact } from './unit.ts';
import type { Writer } from './writer.ts';

/** One way to carry out an instruction, and the test of whether it applies. */
interface Choice {
  readonly test: string;
  readonly code: string;
}

/** A primitive has no `shape`, so this one test also rules those out. */
function matches(w: Writer, object: string, { shape, guard }: PropertyFact): string {
  const test = `${object}?.shape === ${w.value(shape)}`;
  if (guard === undefined || w.known.guards.has(guard)) return test;
  return `${test} && ${w.value(guard)}.valid === true`;
}

/** The one fact that need apply, if there is one. The code then relies on it. */
function requireSoleFact(
  w: Writer,
  node: Node,
  register: number,
  facts: readonly PropertyFact[],
): PropertyFact | undefined {
  const shape = w.known.shapes.get(register);
  const fact = facts.length === 1 ? facts[0] : facts.find((each) => each.shape === shape);
  if (fact === undefined) return undefined;
  if (fact.shape !== shape) {
    const access = shape === undefined ? '?.' : '.';
    w.leaveIf(node, `${w.read(register)}${access}shape !== ${w.value(fact.shape)}`);
    w.known.shapes.set(register, fact.shape);
  }
  w.requireGuard(node, fact.guard);
  return fact;
}

function emitChoices(w: Writer, choices: readonly Choice[], otherwise: string): void {
  const arms = choices.map(({ test, code }) => `if (${test}) { ${code} } else `);
  w.emit(`${arms.join('')}{ ${otherwise} }`);
}

function readingOf(w: Writer, node: Node, object: string, fact: PropertyFact): string {
  if (fact.getter === undefined) {
    return `${fact.holder ? w.value(fact.holder) : object}.slots[${fact.slot}]`;
  }
  const getter = w.value(fact.getter);
  if (!hasKind(fact.getter, CompiledFunctionKind)) {
    return `(${w.locate(node)}, ${w.use('callGetter')}(f, ${getter}, ${object}))`;
  }
  return `(${w.locate(node)}, ${w.value(fact.getter.data.code)}.call(f, ${getter}, ${object}))`;
}

/** The ways to read a length, or a method of a string, which no shape speaks for. */
function shapelessReadings(w: Writer, node: Node, object: string): Choice[] {
  const isString = `typeof ${object} === 'string'`;
  if (node.constant === 'length') {
    const isDense = `${object}?.kind === ${w.use('ArrayKind')} && ${object}.shape.sparse === false`;
    return [
      { test: isString, code: `${object}.length` },
      { test: isDense, code: `${object}.elements.length` },
    ];
  }
  const fact = w.unit.feedback.stringProperty(node);
  if (fact === undefined) return [];
  const test = `${isString} && ${w.value(fact.guard)}.valid === true`;
  return [{ test, code: readingOf(w, node, object, fact) }];
}

export function getProperty(w: Writer, node: Node): void {
  const object = w.read(node.b);
  const { facts, coverage } = w.unit.feedback.properties(node);
  const shapeless = shapelessReadings(w, node, object);
  const assumes = coverage === 'all' && w.mayAssumeLayout(node);
  // A site that has met the length of a typed array is unlikely to meet any other.
  const isTypedLength = facts.length === 1 && facts[0].leaf !== undefined && w.mayAssume(node);
  const fitsShapes = shapeless.length === 0 || isTypedLength;
  const sole = assumes && fitsShapes && requireSoleFact(w, node, node.b, facts);
  if (sole && sole.leaf !== undefined) {
    w.leaveIf(node, `(t = ${w.value(sole.leaf)}(${object})) === undefined`);
    return w.assign(node.a, 't');
  }
  if (sole) {
    w.assign(node.a, readingOf(w, node, object, sole));
    if (sole.getter === undefined) w.guess(node.a, sole.holder?.slots[sole.slot] as Value);
    return;
  }
  const tests = facts.map((fact) => matches(w, object, fact));
  const readings = [
    ...shapeless,
    ...facts.map((fact, index) => ({ test: tests[index], code: readingOf(w, node, object, fact) })),
  ];
  const otherwise = assumes ? w.failure(node) : fallbackFor(w, node, coverage, object);
  const isLength = assumes && node.constant === 'length' && facts.length === 0;
  const target = w.write(node.a, isLength ? Sort.Number : Sort.Any);
  const choices = readings.map(({ test, code }) => ({ test, code: `${target} = ${code};` }));
  emitChoices(w, choices, assumes ? otherwise : `${target} = ${otherwise};`);
}

/** A miss is counted, so that code whose facts have gone stale is made again. */
function fallbackFor(w: Writer, node: Node, coverage: string, ...operands: string[]): string {
  const call = w.ask(operands.length === 1 ? 'getProperty' : 'setProperty', node, ...operands);
  return coverage === 'too many' ? call : w.counted(call);
}

function storingOf(w: Writer, object: string, value: string, fact: PropertyFact): string {
  const { slot, shapeAfter } = fact;
  if (shapeAfter === undefined) return `${object}.slots[${slot}] = ${value};`;
  w.known.forgetShape(fact.shape);
  const grow = `${w.use('storeNewSlot')}(${object}, ${slot}, ${value});`;
  const store = `if ((t = ${object}.slots).length > ${slot}) t[${slot}] = ${value}; else ${grow}`;
  return `${object}.shape = ${w.value(shapeAfter)}; ${store}`;
}

export function setProperty(w: Writer, node: Node): void {
  const [object, value] = w.readAll([node.a, node.b]);
  const { facts, coverage } = w.unit.feedback.properties(node);
  const assumes = coverage === 'all' && w.mayAssumeLayout(node);
  const sole = assumes && requireSoleFact(w, node, node.a, facts);
  if (sole) {
    w.emit(storingOf(w, object, value, sole));
    w.known.shapes.set(node.a, sole.shapeAfter ?? sole.shape);
    return;
  }
  const choices = facts.map((fact) => ({
    test: matches(w, object, fact),
    code: storingOf(w, object, value, fact),
  }));
  const otherwise = assumes ? w.failure(node) : `${fallbackFor(w, node, coverage, object, value)};`;
  emitChoices(w, choices, otherwise);
}

/** A private name is not a constant, so the site's own cache is consulted. */
function privatePlace(w: Writer, node: Node, object: number, name: number): Choice {
  const site = w.value(node);
  return {
    test: `${w.read(object)}?.shape === ${site}.shape && ${w.read(name)} === ${site}.learnt`,
    code: `${w.read(object)}.slots[${site}.slot]`,
  };
}

export function getPrivate(w: Writer, node: Node): void {
  const { test, code } = privatePlace(w, node, node.b, node.c);
  w.orViaHandler(node, test, () => w.assign(node.a, code));
}

export function setPrivate(w: Writer, node: Node): void {
  const { test, code } = privatePlace(w, node, node.a, node.b);
  w.orViaHandler(node, test, () => w.emit(`${code} = ${w.read(node.c)};`));
}

export function definePrivate(w: Writer, node: Node): void {
  const operands = [w.value(node), ...w.readAll([node.a, node.b, node.c])].join(', ');
  w.orViaHandler(node, `${w.use('tryAddPrivateField')}(${operands})`);
  w.known.forgetObjects();
}
