import {
  chargeBytes,
  chargeSteps,
  CreateArrayFromList,
  CreateDataPropertyOrThrow,
  currentRealm,
  KeyMap,
  OrdinaryObjectCreate,
  Size,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Char, type JSONPrimitive, JSONScanner } from './scanner.ts';

/** JSON has a tree of its own here, in which every node is a value. */
export type JSONNode =
  | { readonly type: 'primitive'; readonly value: JSONPrimitive; readonly source: string }
  | { readonly type: 'array'; readonly elements: readonly JSONNode[] }
  /** A repeated name keeps its first place and its last value, as it does in an object. */
  | { readonly type: 'object'; readonly members: ReadonlyMap<string, JSONNode> };

export function parseJSONText(text: string): JSONNode {
  const scanner = new JSONScanner(text);
  const root = parseNode(scanner);
  scanner.finish();
  return root;
}

function parseNode(scanner: JSONScanner): JSONNode {
  chargeBytes(Size.Entry);
  const first = scanner.peek();
  if (first === Char.OpenBracket) {
    const elements: JSONNode[] = [];
    for (let more = scanner.open(Char.CloseBracket); more; more = scanner.next(Char.CloseBracket)) {
      elements.push(parseNode(scanner));
    }
    return { type: 'array', elements };
  }
  if (first === Char.OpenBrace) {
    const members = new KeyMap<string, JSONNode>();
    for (let more = scanner.open(Char.CloseBrace); more; more = scanner.next(Char.CloseBrace)) {
      members.set(scanner.readName(), parseNode(scanner));
    }
    return { type: 'object', members };
  }
  const start = scanner.position;
  const value = scanner.readPrimitive();
  return { type: 'primitive', value, source: scanner.text.slice(start, scanner.position) };
}

/** The value of a node: that of the same literal in a script, except that `__proto__` is a name. */
export function evaluateJSONNode(node: JSONNode): Value {
  chargeSteps(1);
  if (node.type === 'primitive') return node.value;
  if (node.type === 'array') return CreateArrayFromList(node.elements.map(evaluateJSONNode));
  const obj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  for (const [name, member] of node.members) {
    CreateDataPropertyOrThrow(obj, name, evaluateJSONNode(member));
  }
  return obj;
}
