import {
  CopyDataProperties,
  currentRealm,
  GetV,
  GetValue,
  OrdinaryObjectCreate,
  type PropertyKey,
  type Value,
} from '../../abstract-ops/index.ts';
import type {
  AssignmentProperty,
  Expression,
  Identifier,
  RestElement,
} from '../../compiler/parser/nodes.ts';
import { NamedEvaluation } from './8.4.5-named-evaluation.ts';
import { ResolveBinding } from './9.4-execution-contexts.ts';
import { evaluatePropertyName } from './13.2.5-object-initializer.ts';
import { assignTo } from './13.15.2-assignment-operators.ts';
import { DestructuringAssignmentEvaluation } from './13.15.5-destructuring-assignment.ts';
import { at } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation, type Operand } from './evaluation.ts';
import {
  IsAnonymousFunctionDefinition,
  IsIdentifierRef,
} from './static-semantics/8.4-function-name-inference.ts';
import { isNestedPattern, partsOfElement } from './syntax.ts';

export function PropertyDestructuringAssignmentEvaluation(
  list: readonly AssignmentProperty[],
  value: Value,
): Evaluating<PropertyKey[]> {
  return list.length === 1
    ? assignProperty(list[0], value)
    : PropertyDestructuring_List(list, value);
}

function assignProperty(node: AssignmentProperty, value: Value): Evaluating<PropertyKey[]> {
  return node.shorthand
    ? PropertyDestructuring_Shorthand(node, value)
    : PropertyDestructuring_Named(node, value);
}

/**
 * `AssignmentPropertyList : AssignmentPropertyList , AssignmentProperty`
 * @spec 13.15.5.3 https://tc39.es/ecma262/#sec-runtime-semantics-propertydestructuringassignmentevaluation [1]
 */
function* PropertyDestructuring_List(
  list: readonly AssignmentProperty[],
  value: Value,
): Evaluating<PropertyKey[]> {
  // 1. Assign the earlier properties, from left to right.
  const propertyNames: PropertyKey[] = [];
  for (const node of list.slice(0, -1)) propertyNames.push(...(yield* assignProperty(node, value)));
  // 2-3. Assign the last property, and give all the keys that were taken.
  return [...propertyNames, ...(yield* assignProperty(list.at(-1)!, value))];
}

/**
 * `AssignmentProperty : IdentifierReference Initializer?`
 * @spec 13.15.5.3 https://tc39.es/ecma262/#sec-runtime-semantics-propertydestructuringassignmentevaluation [2]
 */
function* PropertyDestructuring_Shorthand(
  node: AssignmentProperty,
  value: Value,
): Evaluating<PropertyKey[]> {
  const { target, initializer } = partsOfElement(node.value);
  at(node.start);
  // 1-2. Find the variable that has the property's name.
  const propertyName = (target as Identifier).name;
  const leftRef = ResolveBinding(propertyName);
  // 3. Read the property.
  value = GetV(value, propertyName);
  // 4. The value is undefined, so the default applies. It would not for null.
  if (initializer !== null && value === undefined) {
    // Probe: notable()
    // 4.a-4.a.i. The default is an anonymous function, which takes the variable's name.
    if (IsAnonymousFunctionDefinition(initializer)) {
      value = yield* NamedEvaluation(initializer, propertyName);
    } else {
      // 4.b.i-4.b.ii. Evaluate the default, only now that it is needed.
      value = GetValue(yield* Evaluation(initializer));
    }
  }
  // 5-6. Assign to the variable, and give the key that was taken.
  assignTo(target, leftRef, value);
  return [propertyName];
}

/**
 * `AssignmentProperty : PropertyName : AssignmentElement`
 * @spec 13.15.5.3 https://tc39.es/ecma262/#sec-runtime-semantics-propertydestructuringassignmentevaluation [3]
 */
function* PropertyDestructuring_Named(
  node: AssignmentProperty,
  value: Value,
): Evaluating<PropertyKey[]> {
  // 1. Evaluate the key.
  const name = yield* evaluatePropertyName(node);
  // 2-3. Assign that property to its target, and give the key that was taken.
  yield* KeyedDestructuringAssignmentEvaluation(node, value, name);
  return [name];
}

/**
 * `AssignmentRestProperty : ... DestructuringAssignmentTarget`
 * @spec 13.15.5.4 https://tc39.es/ecma262/#sec-runtime-semantics-restdestructuringassignmentevaluation
 */
export function* RestDestructuringAssignmentEvaluation(
  { argument }: RestElement,
  value: Value,
  excludedNames: readonly PropertyKey[],
): Evaluating<void> {
  // 1. Find the target, before any property is copied.
  const leftRef = yield* Evaluation(argument as Expression);
  // 2-3. Copy the own enumerable properties that the pattern has not taken.
  const restObj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  CopyDataProperties(restObj, value, excludedNames);
  // 4. Assign the copy to the target.
  assignTo(argument, leftRef, restObj);
}

/**
 * `AssignmentElement : DestructuringAssignmentTarget Initializer?`
 * @spec 13.15.5.6 https://tc39.es/ecma262/#sec-runtime-semantics-keyeddestructuringassignmentevaluation
 */
function* KeyedDestructuringAssignmentEvaluation(
  node: AssignmentProperty,
  value: Value,
  propertyName: PropertyKey,
): Evaluating<void> {
  const { target, initializer } = partsOfElement(node.value);
  let leftRef: Operand;
  // 1-1.a. The target is a variable or a property: find it before the value is read.
  if (!isNestedPattern(target)) leftRef = yield* Evaluation(target as Expression);
  at(node.start);
  // 2. Read the property.
  value = GetV(value, propertyName);
  let rhsValue: Value;
  // 3. The value is undefined, so the default applies. It would not for null.
  if (initializer !== null && value === undefined) {
    // Probe: notable()
    // 3.a. The default is an anonymous function, and the target is a plain name.
    if (IsAnonymousFunctionDefinition(initializer) && IsIdentifierRef(target, node.value)) {
      // 3.a.i-3.a.ii. Make the function, with that name.
      rhsValue = yield* NamedEvaluation(initializer, (target as Identifier).name);
    } else {
      // 3.b.i-3.b.ii. Evaluate the default, only now that it is needed.
      rhsValue = GetValue(yield* Evaluation(initializer));
    }
  } else {
    // 4.a. Use the property's value.
    rhsValue = value;
  }
  // 5. The target is an inner pattern.
  if (isNestedPattern(target)) {
    // 5.a. Parser: read the target as a pattern.
    // 5.b. Take the value apart with the inner pattern.
    return yield* DestructuringAssignmentEvaluation(target, rhsValue);
  }
  // 6. Assign the value to the target.
  assignTo(target, leftRef, rhsValue);
}
