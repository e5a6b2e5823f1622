import {
  Assert,
  Call,
  CreateDataProperty,
  CreateDataPropertyOrThrow,
  currentRealm,
  EnumerableOwnProperties,
  type FunctionObject,
  Get,
  hold,
  IsArray,
  IsCallable,
  isObject,
  type JSObject,
  KeyMap,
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
  // 1. Convert the text to a String.
  const jsonString = ToString(text);
  // Fast path: only a reviver has any use for the parse tree.
  const value = IsCallable(reviver) ? MISS : parseJSONDirectly(jsonString);
  if (value !== MISS) return value;
  // 2. Parse the whole text, before any reviver runs.
  const parseResult = ParseJSON(jsonString);
  // 3. Take the value that the text describes.
  const unfiltered = parseResult.value;
  // 4. There is no reviver function: return the value as it is.
  if (!IsCallable(reviver)) return unfiltered;
  // 5. Make an object to hold the outermost value, since the reviver needs a holder.
  const root = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 6. Name the outermost value with the empty string.
  const rootName = '';
  // 7. Store the value in the holder under that name.
  CreateDataPropertyOrThrow(root, rootName, unfiltered);
  // 8. Record each parsed value with its source text, to tell later what the reviver has changed.
  const snapshot = CreateJSONParseRecord(parseResult.parseNode, unfiltered);
  // 9. Pass every value through the reviver, from the leaves up.
  return InternalizeJSONProperty(hold(root), rootName, reviver, hold(snapshot), 1);
}

/**
 * Parses JSON text and builds its value.
 * @spec 25.5.2.1 https://tc39.es/ecma262/#sec-ParseJSON
 */
export function ParseJSON(text: string): { parseNode: JSONNode; value: Value } {
  // 1-2. Parser: JSON has its own here, which throws the SyntaxError for invalid text and needs no parentheses.
  // 3. Parse the text into a tree.
  const parseNode = parseJSONText(text);
  // 6. Build the value that the tree describes.
  const value = evaluateJSONNode(parseNode);
  // 9. Return the tree and the value.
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
  // 1. Find the node of the value itself.
  const typedValueNode = ShallowestContainedJSONValue(parseNode);
  // 3. Start with no records of elements.
  let elements: JSONParseRecord[] | undefined;
  // 4. Start with no records of members.
  let entries: Map<string, JSONParseRecord> | undefined;
  // 5. The value is an array or an object, whose parts need records too.
  if (isObject(value)) {
    // 5.a. Find out whether it is an array. The node tells, since nothing has changed the value yet.
    const isArray = typedValueNode.type === 'array';
    // 5.b. The value is an array.
    if (isArray) {
      // 5.b.ii. Take the nodes of its elements.
      const contentNodes = JSONArrayLiteralContentNodes(typedValueNode);
      // 5.b.iii. Count the nodes.
      const { length } = contentNodes;
      // 5.b.iv. Read the array's length, which must be the same.
      const valueLength = LengthOfArrayLike(value);
      Assert(valueLength === length);
      elements = [];
      // 5.b.vi. Start at index 0.
      let index = 0;
      // 5.b.vii. Go on while there are elements left.
      while (index < length) {
        // 5.b.vii.1. Turn the index into a property key.
        const propertyName = String(index);
        // 5.b.vii.2. Make the record of that element.
        const elementParseRecord = CreateJSONParseRecord(
          contentNodes[index],
          Get(value, propertyName),
        );
        // 5.b.vii.3. Add it to the array's records.
        elements.push(elementParseRecord);
        // 5.b.vii.4. Move to the next index.
        index++;
      }
    } else if (typedValueNode.type === 'object') {
      // 5.c.ii. Take the nodes of the object's members.
      const propertyNodes = typedValueNode.members;
      // 5.c.iv. List the members' names.
      const keys = propertyNodes.keys();
      entries = new KeyMap();
      // 5.c.v. Go through the names.
      for (const propertyKey of keys) {
        // 5.c.v.2-5.c.v.3. Parser: of several members with one name, the tree has kept only the last.
        // 5.c.v.5. Take the node of the member's value.
        const propertyValueNode = propertyNodes.get(propertyKey)!;
        // 5.c.v.6. Make the record of that member.
        const entryParseRecord = CreateJSONParseRecord(propertyValueNode, Get(value, propertyKey));
        // 5.c.v.7. File it under the member's name.
        entries.set(propertyKey, entryParseRecord);
      }
    }
  }
  // 7. Return the record of the node, its value and its parts.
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
  // 1. Read the property, which an earlier call of the reviver may have replaced.
  const value = Get(holder, name);
  // 2. Make the context object, which is the reviver's third argument.
  const context = OrdinaryObjectCreate(currentRealm().objectPrototype);
  let elementRecords: JSONParseRecord['elements'];
  let entryRecords: JSONParseRecord['entries'];
  // 3. The value is still the one that was parsed.
  if (parseRecord !== undefined && SameValue(parseRecord.value, value)) {
    // 3.a. The value is a primitive.
    if (!isObject(value)) {
      // 3.a.i. Take the node that it was parsed from.
      const parseNode = parseRecord.parseNode as JSONNode & { type: 'primitive' };
      // 3.a.iii. Take the node's source text.
      const sourceText = parseNode.source;
      // 3.a.iv. Store the text as the context's `source`, from which a reviver can recover lost digits.
      CreateDataPropertyOrThrow(context, 'source', sourceText);
    }
    // 3.b. Take the records of its elements, if it has any.
    elementRecords = parseRecord.elements;
    // 3.c. Take the records of its members, if it has any.
    entryRecords = parseRecord.entries;
  } else {
    // 4.a. The value was not parsed from the text, so its elements have no records.
    elementRecords = undefined;
    // 4.b. Its members have no records either.
    entryRecords = undefined;
  }
  // 5. The value is an object: revive its parts first.
  if (isObject(value)) {
    // The reviver can make the value deeper than the text was, or cyclic.
    requireJSONDepth(depth);
    // 5.a. Find out whether it is an array, or a proxy of one.
    const isArray = IsArray(value);
    // 5.b. The value is an array.
    if (isArray) {
      // 5.b.i. Count the elements that have records.
      const elementRecordsLength = elementRecords?.length ?? 0;
      // 5.b.ii. Read the array's length, which the reviver may have changed.
      const length = LengthOfArrayLike(value);
      // 5.b.iii. Start at index 0.
      let index = 0;
      // 5.b.iv. Go on while there are elements left.
      while (index < length) {
        // 5.b.iv.1. Turn the index into a property key.
        const propertyKey = String(index);
        let record: JSONParseRecord | undefined;
        // 5.b.iv.2. An element was parsed at this index: take its record.
        if (index < elementRecordsLength) record = elementRecords![index];
        // 5.b.iv.3. Revive the element.
        const newElement = InternalizeJSONProperty(value, propertyKey, reviver, record, depth + 1);
        // 5.b.iv.4-5.b.iv.4.a. The reviver gave undefined: delete the property. A refusal is ignored.
        if (newElement === undefined) value.internal_delete(propertyKey);
        // 5.b.iv.5.a. Store the reviver's result in its place. A refusal is ignored.
        else CreateDataProperty(value, propertyKey, newElement);
        // 5.b.iv.6. Move to the next index.
        index++;
      }
    } else {
      // 5.c.i. List the object's enumerable keys. A property added from now on is not visited.
      const keys = EnumerableOwnProperties(value, 'key');
      // 5.c.ii. Go through the keys.
      for (const propertyKey of keys) {
        let record: JSONParseRecord | undefined;
        // 5.c.ii.1. A member of this name was parsed: take its record.
        if (entryRecords?.has(propertyKey)) record = entryRecords.get(propertyKey);
        // 5.c.ii.2. Revive the member.
        const newElement = InternalizeJSONProperty(value, propertyKey, reviver, record, depth + 1);
        // 5.c.ii.3-5.c.ii.3.a. The reviver gave undefined: delete the property. A refusal is ignored.
        if (newElement === undefined) value.internal_delete(propertyKey);
        // 5.c.ii.4.a. Store the reviver's result in its place. A refusal is ignored.
        else CreateDataProperty(value, propertyKey, newElement);
      }
    }
  }
  // 6. Call the reviver with the name, the value and the context, and the holder as `this`.
  return Call(reviver, holder, [name, value, context]);
}

/**
 * Finds the node of the value within a piece of syntax.
 * @spec 25.5.2.5 https://tc39.es/ecma262/#sec-shallowestcontainedjsonvalue
 */
function ShallowestContainedJSONValue(root: JSONNode): JSONNode {
  // 1-7. Parser: every node of its JSON tree is a value, and a number includes its sign, so there is nothing to search.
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
