import {
  CopyDataProperties,
  CreateDataPropertyOrThrow,
  currentRealm,
  GetValue,
  isObject,
  type JSObject,
  OrdinaryObjectCreate,
  type PropertyKey,
  ToPropertyKey,
  ToString,
  type Value,
} from '../../abstract-ops/index.ts';
import type {
  Expression,
  Identifier,
  Literal,
  ObjectExpression,
  Property,
  SpreadElement,
} from '../../compiler/parser/nodes.ts';
import { NamedEvaluation } from './8.4.5-named-evaluation.ts';
import { MethodDefinitionEvaluation } from './15.4-method-definitions.ts';
import { at } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { IsAnonymousFunctionDefinition } from './static-semantics/8.4-function-name-inference.ts';
import { IsComputedPropertyKey } from './static-semantics/13.2.5.2-computed-property-keys.ts';

type Definition = Property | SpreadElement;

export function evaluateObjectLiteral(node: ObjectExpression): Evaluating<JSObject> {
  return node.properties.length === 0 ? Evaluation_EmptyObject() : Evaluation_Object(node);
}

/** Evaluation of a PropertyName. */
export function evaluatePropertyName({
  key,
  computed,
}: {
  key: Expression;
  computed: boolean;
}): Evaluating<PropertyKey> {
  if (computed) return Evaluation_ComputedPropertyName(key);
  if (key.type === 'Identifier') return Evaluation_IdentifierPropertyName(key);
  const { value } = key as Literal;
  return typeof value === 'string'
    ? Evaluation_StringPropertyName(value)
    : Evaluation_NumericPropertyName(value);
}

/**
 * `ObjectLiteral : { }`
 * @spec 13.2.5.5 https://tc39.es/ecma262/#sec-object-initializer-runtime-semantics-evaluation [1]
 */
function* Evaluation_EmptyObject(): Evaluating<JSObject> {
  // 1. Make an empty object.
  return OrdinaryObjectCreate(currentRealm().objectPrototype);
}

/**
 * `ObjectLiteral : { PropertyDefinitionList }`
 * `ObjectLiteral : { PropertyDefinitionList , }`
 * @spec 13.2.5.5 https://tc39.es/ecma262/#sec-object-initializer-runtime-semantics-evaluation [2]
 */
function* Evaluation_Object({ properties }: ObjectExpression): Evaluating<JSObject> {
  // 1. Make an empty object.
  const obj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 2. Define its properties, in the order written.
  yield* properties.length === 1
    ? PropertyDefinitionEvaluation(properties[0], obj)
    : PropertyDefinitionEvaluation_List(properties, obj);
  // 3. Give the object.
  return obj;
}

/**
 * `LiteralPropertyName : IdentifierName`
 * @spec 13.2.5.5 https://tc39.es/ecma262/#sec-object-initializer-runtime-semantics-evaluation [3]
 */
function* Evaluation_IdentifierPropertyName({ name }: Identifier): Evaluating<string> {
  // 1. The key is the name as it is written.
  return name;
}

/**
 * `LiteralPropertyName : StringLiteral`
 * @spec 13.2.5.5 https://tc39.es/ecma262/#sec-object-initializer-runtime-semantics-evaluation [4]
 */
function* Evaluation_StringPropertyName(value: string): Evaluating<string> {
  // 1. The key is the quoted string.
  return value;
}

/**
 * `LiteralPropertyName : NumericLiteral`
 * @spec 13.2.5.5 https://tc39.es/ecma262/#sec-object-initializer-runtime-semantics-evaluation [5]
 */
function* Evaluation_NumericPropertyName(value: Value): Evaluating<string> {
  // 1-2. The key is the number's usual spelling, so `0x10` and `16` are one key.
  return ToString(value);
}

/**
 * `ComputedPropertyName : [ AssignmentExpression ]`
 * @spec 13.2.5.5 https://tc39.es/ecma262/#sec-object-initializer-runtime-semantics-evaluation [6]
 */
function* Evaluation_ComputedPropertyName(key: Expression): Evaluating<PropertyKey> {
  // 1-2. Evaluate the expression in the brackets.
  const propertyName = GetValue(yield* Evaluation(key));
  at(key.start);
  // 3. Convert it to a key at once, before the property's value is evaluated.
  return ToPropertyKey(propertyName);
}

function PropertyDefinitionEvaluation(node: Definition, obj: JSObject): Evaluating<void> {
  if (node.type === 'SpreadElement') return PropertyDefinitionEvaluation_Spread(node, obj);
  if (node.shorthand) return PropertyDefinitionEvaluation_Shorthand(node.value as Identifier, obj);
  if (node.method || node.kind !== 'init') return PropertyDefinitionEvaluation_Method(node, obj);
  return PropertyDefinitionEvaluation_NameAndValue(node, obj);
}

/**
 * `PropertyDefinitionList : PropertyDefinitionList , PropertyDefinition`
 * @spec 13.2.5.6 https://tc39.es/ecma262/#sec-runtime-semantics-propertydefinitionevaluation [1]
 */
function* PropertyDefinitionEvaluation_List(
  list: readonly Definition[],
  obj: JSObject,
): Evaluating<void> {
  // 1. Define the earlier properties.
  for (const definition of list.slice(0, -1)) yield* PropertyDefinitionEvaluation(definition, obj);
  // 2. Define the last property. It replaces any earlier one with its key.
  yield* PropertyDefinitionEvaluation(list.at(-1)!, obj);
}

/**
 * `PropertyDefinition : ... AssignmentExpression`
 * @spec 13.2.5.6 https://tc39.es/ecma262/#sec-runtime-semantics-propertydefinitionevaluation [2]
 */
function* PropertyDefinitionEvaluation_Spread(
  { argument }: SpreadElement,
  obj: JSObject,
): Evaluating<void> {
  // 1-2. Evaluate what is to be spread.
  const fromValue = GetValue(yield* Evaluation(argument));
  // 3-4. Copy all its own enumerable properties.
  CopyDataProperties(obj, fromValue, []);
}

/**
 * `PropertyDefinition : IdentifierReference`
 * @spec 13.2.5.6 https://tc39.es/ecma262/#sec-runtime-semantics-propertydefinitionevaluation [3]
 */
function* PropertyDefinitionEvaluation_Shorthand(
  reference: Identifier,
  obj: JSObject,
): Evaluating<void> {
  // 1-3. Read the variable that has the property's name.
  const propertyValue = GetValue(yield* Evaluation(reference));
  // 5. Define the property with that value.
  CreateDataPropertyOrThrow(obj, reference.name, propertyValue);
}

/**
 * `PropertyDefinition : PropertyName : AssignmentExpression`
 * @spec 13.2.5.6 https://tc39.es/ecma262/#sec-runtime-semantics-propertydefinitionevaluation [4]
 */
function* PropertyDefinitionEvaluation_NameAndValue(
  node: Property,
  obj: JSObject,
): Evaluating<void> {
  // 1. Evaluate the key, before the value.
  const propertyKey = yield* evaluatePropertyName(node);
  let isProtoSetter: boolean;
  // 2-2.a. Never: JSON.parse has a parser of its own, and does not evaluate a script.
  // 3-3.a. A plainly written `__proto__` sets the prototype, and makes no property.
  if (propertyKey === '__proto__' && !IsComputedPropertyKey(node)) {
    isProtoSetter = true;
  } else {
    // 4.a. This is an ordinary property.
    isProtoSetter = false;
  }
  let propertyValue: Value;
  // 5-5.a. The value is an anonymous function, which takes the property's name.
  if (IsAnonymousFunctionDefinition(node.value) && !isProtoSetter) {
    propertyValue = yield* NamedEvaluation(node.value, propertyKey);
  } else {
    // 6.a-6.b. Evaluate the value.
    propertyValue = GetValue(yield* Evaluation(node.value));
  }
  // 7. The value is meant as the prototype.
  if (isProtoSetter) {
    // 7.a-7.a.i. Set the prototype. A value other than an object or null is ignored.
    if (isObject(propertyValue) || propertyValue === null)
      obj.internal_set_prototype_of(propertyValue);
    // 7.b. No property is made.
    return;
  }
  // 9. Define the property. It is not assigned, so no inherited setter runs.
  CreateDataPropertyOrThrow(obj, propertyKey, propertyValue);
}

/**
 * `PropertyDefinition : MethodDefinition`
 * @spec 13.2.5.6 https://tc39.es/ecma262/#sec-runtime-semantics-propertydefinitionevaluation [5]
 */
function* PropertyDefinitionEvaluation_Method(node: Property, obj: JSObject): Evaluating<void> {
  // 1. Define the method or accessor. In an object literal it is enumerable.
  yield* MethodDefinitionEvaluation(node, obj, true);
}
