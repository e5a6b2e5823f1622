import {
  Call,
  CreateDataProperty,
  CreateDataPropertyOrThrow,
  currentRealm,
  EnumerableOwnProperties,
  type FunctionObject,
  Get,
  IsArray,
  IsCallable,
  isObject,
  type JSObject,
  LengthOfArrayLike,
  MISS,
  OrdinaryObjectCreate,
  SameValue,
  ToString,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { parseJSONDirectly } from './fast-parse.ts';
import { requireJSONDepth } from './nesting.ts';
import { evaluateJSONNode, type JSONNode, parseJSONText } from './parse-tree.ts';

/**
 * Reads JSON text, and lets a reviver rework the result.
 * @spec 25.5.2 https://tc39.es/ecma262/#sec-json.parse
 */
export function JSON_parse(_thisValue: Value, text: Value, reviver: Value): Value {
  // 1. An object becomes "[object Object]", and fails in the next step.
  const jsonString = ToString(text);
  // Fast path: only a reviver has any use for the parse tree.
  const value = IsCallable(reviver) ? MISS : parseJSONDirectly(jsonString);
  if (value !== MISS) return value;
  // 2-3. The whole text is read before the reviver first runs.
  const { parseNode, value: unfiltered } = ParseJSON(jsonString);
  // 4. Anything else in its place is ignored.
  if (!IsCallable(reviver)) return unfiltered;
  // 5-7. The outermost value needs a holder and a name too.
  const root = OrdinaryObjectCreate(currentRealm().objectPrototype);
  const rootName = '';
  CreateDataPropertyOrThrow(root, rootName, unfiltered);
  // 8. To tell, later on, what the reviver has changed.
  const snapshot = CreateJSONParseRecord(parseNode, unfiltered);
  // 9. From the leaves up.
  return InternalizeJSONProperty(root, rootName, reviver, snapshot, 1);
}

/**
 * Parses JSON text and builds its value.
 * @spec 25.5.2.1 https://tc39.es/ecma262/#sec-ParseJSON
 */
export function ParseJSON(text: string): { parseNode: JSONNode; value: Value } {
  // 1-3. The spec borrows the script parser. One for JSON alone both checks and parses.
  const parseNode = parseJSONText(text);
  // 6. Runs no guest code.
  const value = evaluateJSONNode(parseNode);
  // 9. Done.
  return { parseNode, value };
}

/** A value as it was parsed. Its [[Key]] is its index in `elements`, or its key in `entries`. */
interface JSONParseRecord {
  readonly parseNode: JSONNode;
  readonly value: Value;
  readonly elements?: readonly JSONParseRecord[];
  readonly entries?: ReadonlyMap<string, JSONParseRecord>;
}

/**
 * Pairs each node of the tree with the value that it produced.
 * @spec 25.5.2.3 https://tc39.es/ecma262/#sec-createjsonparserecord
 */
function CreateJSONParseRecord(parseNode: JSONNode, value: Value): JSONParseRecord {
  // 1. Past any syntax around the value.
  const typedValueNode = ShallowestContainedJSONValue(parseNode);
  // 3-4. Left out where they would be empty.
  let elements: JSONParseRecord[] | undefined;
  let entries: Map<string, JSONParseRecord> | undefined;
  // 5. A primitive has no parts.
  if (isObject(value)) {
    // 5.a. The node tells, since no guest code has touched the value.
    const isArray = typedValueNode.type === 'array';
    // 5.b. By index.
    if (isArray) {
      // 5.b.ii-5.b.iv. One for each element.
      const contentNodes = JSONArrayLiteralContentNodes(typedValueNode);
      // 5.b.vi-5.b.vii. In order.
      elements = [];
      for (const [index, node] of contentNodes.entries()) {
        elements.push(CreateJSONParseRecord(node, Get(value, String(index))));
      }
    } else if (typedValueNode.type === 'object') {
      // 5.c.ii-5.c.v. Of several members with one name, the tree has kept only the last.
      entries = new Map();
      for (const [propertyKey, node] of typedValueNode.members) {
        entries.set(propertyKey, CreateJSONParseRecord(node, Get(value, propertyKey)));
      }
    }
  }
  // 7. Done.
  return { parseNode: typedValueNode, value, elements, entries };
}

/**
 * Passes one property to the reviver, after all that lies within it.
 * @spec 25.5.2.4 https://tc39.es/ecma262/#sec-internalizejsonproperty
 */
function InternalizeJSONProperty(
  holder: JSObject,
  name: string,
  reviver: FunctionObject,
  parseRecord: JSONParseRecord | undefined,
  depth: number,
): Value {
  // 1. An earlier call of the reviver may have replaced it.
  const value = Get(holder, name);
  // 2. The reviver's third argument.
  const context = OrdinaryObjectCreate(currentRealm().objectPrototype);
  let elementRecords: JSONParseRecord['elements'];
  let entryRecords: JSONParseRecord['entries'];
  // 3. Only a value that still is what was parsed has a source.
  if (parseRecord !== undefined && SameValue(parseRecord.value, value)) {
    const { parseNode } = parseRecord;
    // 3.a-3.a.iv. With it, a reviver can recover the digits that a Number lost.
    if (parseNode.type === 'primitive') {
      CreateDataPropertyOrThrow(context, 'source', parseNode.source);
    }
    // 3.b-4.b. Within a replaced value, nothing has a record.
    elementRecords = parseRecord.elements;
    entryRecords = parseRecord.entries;
  }
  // 5. The parts first.
  if (isObject(value)) {
    // The reviver can make the value deeper than the text was, or cyclic.
    requireJSONDepth(depth);
    // 5.a. It may be a proxy by now.
    const isArray = IsArray(value);
    // 5.b. By index.
    if (isArray) {
      // 5.b.i-5.b.ii. It may no longer match the records.
      const length = LengthOfArrayLike(value);
      // 5.b.iii-5.b.iv. Each element is revived, then stored or deleted.
      for (let index = 0; index < length; index++) {
        const key = String(index);
        const record = elementRecords?.[index];
        storeRevived(value, key, InternalizeJSONProperty(value, key, reviver, record, depth + 1));
      }
    } else {
      // 5.c.i. Listed once, so a property added from now on is not visited.
      const keys = EnumerableOwnProperties(value, 'key');
      // 5.c.ii-5.c.ii.4. Likewise for each member.
      for (const key of keys) {
        const record = entryRecords?.get(key);
        storeRevived(value, key, InternalizeJSONProperty(value, key, reviver, record, depth + 1));
      }
    }
  }
  // 6. The holder is its `this`.
  return Call(reviver, holder, [name, value, context]);
}

/** Undefined removes the property. A refusal, as from a frozen object, is ignored. */
function storeRevived(obj: JSObject, propertyKey: string, newElement: Value): void {
  if (newElement === undefined) obj.internal_delete(propertyKey);
  else CreateDataProperty(obj, propertyKey, newElement);
}

/**
 * Finds the node of the value within a piece of syntax.
 * @spec 25.5.2.5 https://tc39.es/ecma262/#sec-shallowestcontainedjsonvalue
 */
function ShallowestContainedJSONValue(root: JSONNode): JSONNode {
  // 1-7. The search is for a script's tree. Ours has only values, and a number includes its sign.
  return root;
}

/**
 * The nodes of an array's elements. The parser collects them as it reads the list.
 * @spec 25.5.2.6 https://tc39.es/ecma262/#sec-static-semantics-jsonarrayliteralcontentnodes
 * @compiled
 */
function JSONArrayLiteralContentNodes(node: JSONNode & { type: 'array' }): readonly JSONNode[] {
  return node.elements;
}
