// Inline caches become comparisons with the shapes that each site has met.
import type { Node, PropertyFact } from './unit.ts';
import type { Writer } from './writer.ts';

/** A primitive has no `shape`, so this one test also rules those out. */
function matches(w: Writer, object: string, { shape, guard }: PropertyFact): string {
  const test = `${object}?.shape === ${w.value(shape)}`;
  return guard === undefined ? test : `${test} && ${w.value(guard)}.valid === true`;
}

/** A miss is counted, so that code whose facts have gone stale is made again. */
function counted(w: Writer, facts: unknown, fallback: string): string {
  return facts === 'many' ? fallback : `(${w.use('missed')}(f), ${fallback})`;
}

export function getProperty(w: Writer, node: Node): string {
  const object = w.read(node.b);
  const facts = w.unit.feedback.properties(node);
  const choices: string[] = [];
  if (node.constant === 'length') {
    const isDense = `${object}?.kind === ${w.use('ArrayKind')} && ${object}.shape.sparse === false`;
    choices.push(
      `typeof ${object} === 'string' ? ${object}.length`,
      `${isDense} ? ${object}.elements.length`,
    );
  }
  const ofString = w.unit.feedback.stringProperty(node);
  if (ofString !== undefined) {
    const test = `typeof ${object} === 'string' && ${w.value(ofString.guard)}.valid === true`;
    choices.push(`${test} ? ${w.value(ofString.holder)}.slots[${ofString.slot}]`);
  }
  for (const fact of facts === 'many' ? [] : facts) {
    const getter = fact.getter && w.value(fact.getter);
    const result = getter
      ? `(${w.locate(node)}, ${getter}.data.code.call(f, ${getter}, ${object}))`
      : `${fact.holder ? w.value(fact.holder) : object}.slots[${fact.slot}]`;
    choices.push(`${matches(w, object, fact)} ? ${result}`);
  }
  choices.push(counted(w, facts, w.ask('getProperty', node, object)));
  return w.assign(node.a, choices.join(' : '));
}

export function setProperty(w: Writer, node: Node): string {
  const [object, value] = w.readAll([node.a, node.b]);
  const facts = w.unit.feedback.properties(node);
  const choices = (facts === 'many' ? [] : facts).map((fact) => {
    const test = `if (${matches(w, object, fact)})`;
    if (fact.shapeAfter === undefined) return `${test} ${object}.slots[${fact.slot}] = ${value};`;
    const hasRoom = `(t = ${object}.slots).length > ${fact.slot}`;
    const grow = `${w.use('storeNewSlot')}(${object}, ${fact.slot}, ${value});`;
    return `${test} { ${object}.shape = ${w.value(fact.shapeAfter)}; if (${hasRoom}) t[${fact.slot}] = ${value}; else ${grow} }`;
  });
  choices.push(`${counted(w, facts, w.ask('setProperty', node, object, value))};`);
  return choices.join(' else ');
}

/** The place of a global or an import, and the test that it is still there. */
function globalPlace(w: Writer, node: Node): { test: string; place: string } | undefined {
  const fact = w.unit.feedback.global(node);
  if (fact === undefined) return undefined;
  if (fact.sort === 'cell') return { test: 'true', place: `${w.value(fact.values)}[${fact.slot}]` };
  const global = w.value(fact.global);
  return {
    test: `${global}.shape === ${w.value(fact.shape)}`,
    place: `${global}.slots[${fact.slot}]`,
  };
}

export function getGlobal(w: Writer, node: Node): string {
  const known = globalPlace(w, node);
  const fallback = counted(w, known, w.ask('getGlobal', node));
  return w.assign(node.a, known ? `${known.test} ? ${known.place} : ${fallback}` : fallback);
}

export function setGlobal(w: Writer, node: Node): string {
  const known = globalPlace(w, node);
  const value = w.read(node.a);
  const fallback = `${counted(w, known, w.ask('setGlobal', node, value))};`;
  return known ? `if (${known.test}) ${known.place} = ${value}; else ${fallback}` : fallback;
}

function isTypedArrayOf(w: Writer, object: string, row: object): string {
  return `${object}?.kind === ${w.use('TypedArrayKind')} && ${object}.data.row === ${w.value(row)}`;
}

export function getElement(w: Writer, node: Node): string {
  const [object, key] = w.readAll([node.b, node.c]);
  const fallback = w.ask('getElement', node, object, key);
  const fact = w.unit.feedback.element(node);
  if (fact.sort === 'other') return w.assign(node.a, fallback);
  if (fact.sort === 'typed') {
    const test = `${w.areNumbers(node.c)} && ${isTypedArrayOf(w, object, fact.row)}`;
    return w.assign(
      node.a,
      `${test} ? ${w.use('hostElementsOf')}(${object})[${key}] : ${fallback}`,
    );
  }
  const test = `${w.areNumbers(node.c)} && (t = ${object}?.elements?.[${key}]) !== undefined`;
  return w.assign(node.a, `${test} ? t : ${fallback}`);
}

export function setElement(w: Writer, node: Node): string {
  const [object, key, value] = w.readAll([node.a, node.b, node.c]);
  const fallback = `${w.ask('setElement', node, object, key, value)};`;
  const fact = w.unit.feedback.element(node);
  if (fact.sort === 'other') return fallback;
  if (fact.sort === 'typed') {
    const test = `${w.areNumbers(node.b, node.c)} && ${isTypedArrayOf(w, object, fact.row)}`;
    return `if (${test}) ${w.use('hostElementsOf')}(${object})[${key}] = ${value}; else ${fallback}`;
  }
  const test = `${w.areNumbers(node.b)} && (t = ${object}?.elements)?.[${key}] !== undefined`;
  return `if (${test}) t[${key}] = ${value}; else ${fallback}`;
}

/** A private name is not a constant, so the site's own cache is consulted. */
export function privatePlace(
  w: Writer,
  node: Node,
  object: number,
  name: number,
): { test: string; place: string } {
  const site = w.value(node);
  return {
    test: `${w.read(object)}?.shape === ${site}.shape && ${w.read(name)} === ${site}.cache`,
    place: `${w.read(object)}.slots[${site}.slot]`,
  };
}
