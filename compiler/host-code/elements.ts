// Computed keys: the dense elements of arrays, and those of typed arrays.
import { hasKind, hostElementsOf, TypedArrayKind } from '../../abstract-ops/index.ts';
import type { Node } from './unit.ts';
import type { Writer } from './writer.ts';

function isTypedArrayOf(w: Writer, object: string, row: object): string {
  return `${object}?.kind === ${w.use('TypedArrayKind')} && ${object}.data.row === ${w.value(row)}`;
}

/** The host array behind a typed array. One that a variable holds, as a heap is, becomes a constant. */
function requireTypedArray(w: Writer, node: Node, register: number, row: object): string {
  const object = w.read(register);
  const guess = w.known.guesses.get(register);
  if (w.mayAssume(node) && hasKind(guess, TypedArrayKind) && guess.data.row === row) {
    const elements = hostElementsOf(guess);
    const { hostBlock, viewedArrayBuffer } = guess.data;
    if (hostBlock) {
      w.leaveIf(node, `${object} !== ${w.value(guess)}`);
      const hasMoved = `${w.value(viewedArrayBuffer.data)}.block !== ${w.value(hostBlock)}`;
      if (!w.known.guards.has(hostBlock)) w.leaveIf(node, hasMoved);
      w.known.guards.add(hostBlock);
      return w.value(elements);
    }
  }
  w.leaveIf(node, `!(${isTypedArrayOf(w, object, row)})`);
  return `${w.use('hostElementsOf')}(${object})`;
}

export function getElement(w: Writer, node: Node): void {
  const [object, key] = w.readAll([node.b, node.c]);
  const fallback = (): string => w.ask('getElement', node, object, key);
  const fact = w.unit.feedback.element(node);
  const dense = `(t = ${object}?.elements?.[${key}])`;
  if (fact.sort === 'other') {
    w.assign(node.a, fallback());
  } else if (fact.sort === 'typed' && w.mayAssumeLayout(node)) {
    w.requireNumbers(node, node.c);
    w.assign(node.a, `${requireTypedArray(w, node, node.b, fact.row)}[${key}]`);
  } else if (fact.sort === 'typed') {
    const test = `${w.areNumbers(node.c)} && ${isTypedArrayOf(w, object, fact.row)}`;
    w.assign(node.a, `${test} ? ${w.use('hostElementsOf')}(${object})[${key}] : ${fallback()}`);
  } else if (w.mayAssume(node) && !node.wasUnusual) {
    w.requireNumbers(node, node.c);
    w.leaveIf(node, `${dense} === undefined`);
    w.assign(node.a, 't');
  } else {
    w.assign(node.a, `${w.areNumbers(node.c)} && ${dense} !== undefined ? t : ${fallback()}`);
  }
}

export function setElement(w: Writer, node: Node): void {
  const [object, key, value] = w.readAll([node.a, node.b, node.c]);
  const fallback = (): string => `${w.ask('setElement', node, object, key, value)};`;
  const fact = w.unit.feedback.element(node);
  const dense = `(t = ${object}?.elements)?.[${key}]`;
  if (fact.sort === 'other') {
    w.emit(fallback());
  } else if (fact.sort === 'typed' && w.mayAssumeLayout(node)) {
    w.requireNumbers(node, node.b);
    if (!w.isPlain(node.c)) w.requireNumbers(node, node.c);
    w.emit(`${requireTypedArray(w, node, node.a, fact.row)}[${key}] = ${value};`);
  } else if (fact.sort === 'typed') {
    const test = `${w.areNumbers(node.b, node.c)} && ${isTypedArrayOf(w, object, fact.row)}`;
    const store = `${w.use('hostElementsOf')}(${object})[${key}] = ${value};`;
    w.emit(`if (${test}) ${store} else ${fallback()}`);
  } else if (w.mayAssume(node) && !node.wasUnusual) {
    w.requireNumbers(node, node.b);
    w.leaveIf(node, `${dense} === undefined`);
    w.emit(`t[${key}] = ${value};`);
  } else {
    const test = `${w.areNumbers(node.b)} && ${dense} !== undefined`;
    w.emit(`if (${test}) t[${key}] = ${value}; else ${fallback()}`);
  }
}
