import {
  CopyDataProperties,
  currentRealm,
  GetV,
  GetValue,
  InitializeReferencedBinding,
  OrdinaryObjectCreate,
  type PropertyKey,
  PutValue,
  type Value,
} from '../../abstract-ops/index.ts';
import type {
  AssignmentProperty,
  Expression,
  Identifier,
  Pattern,
  RestElement,
} from '../../compiler/parser/nodes.ts';
import { NamedEvaluation } from './8.4.5-named-evaluation.ts';
import { BindingInitialization, type BindingScope } from './8.6.2-binding-initialization.ts';
import { ResolveBinding } from './9.4-execution-contexts.ts';
import { evaluatePropertyName } from './13.2.5-object-initializer.ts';
import { at } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { IsAnonymousFunctionDefinition } from './static-semantics/8.4-function-name-inference.ts';
import { BoundNames } from './static-semantics/index.ts';
import { partsOfElement } from './syntax.ts';

export function PropertyBindingInitialization(
  list: readonly AssignmentProperty[],
  value: Value,
  envRecord: BindingScope,
): Evaluating<PropertyKey[]> {
  return list.length === 1
    ? bindProperty(list[0], value, envRecord)
    : PropertyBindingInitialization_List(list, value, envRecord);
}

function bindProperty(
  node: AssignmentProperty,
  value: Value,
  envRecord: BindingScope,
): Evaluating<PropertyKey[]> {
  return node.shorthand
    ? PropertyBindingInitialization_Shorthand(node, value, envRecord)
    : PropertyBindingInitialization_Named(node, value, envRecord);
}

/**
 * `BindingPropertyList : BindingPropertyList , BindingProperty`
 * @spec 14.3.3.1 https://tc39.es/ecma262/#sec-destructuring-binding-patterns-runtime-semantics-propertybindinginitialization [1]
 */
function* PropertyBindingInitialization_List(
  list: readonly AssignmentProperty[],
  value: Value,
  envRecord: BindingScope,
): Evaluating<PropertyKey[]> {
  // 1. Bind the earlier properties, from left to right.
  const boundNames: PropertyKey[] = [];
  for (const node of list.slice(0, -1))
    boundNames.push(...(yield* bindProperty(node, value, envRecord)));
  // 2-3. Bind the last property, and give all the keys that were taken.
  return [...boundNames, ...(yield* bindProperty(list.at(-1)!, value, envRecord))];
}

/**
 * `BindingProperty : SingleNameBinding`
 * @spec 14.3.3.1 https://tc39.es/ecma262/#sec-destructuring-binding-patterns-runtime-semantics-propertybindinginitialization [2]
 */
function* PropertyBindingInitialization_Shorthand(
  node: AssignmentProperty,
  value: Value,
  envRecord: BindingScope,
): Evaluating<PropertyKey[]> {
  // 1. The key is the binding's own name.
  const [name] = BoundNames(node.value);
  // 2-3. Bind that property, and give the key that was taken.
  yield* KeyedBindingInitialization(node, value, envRecord, name);
  return [name];
}

/**
 * `BindingProperty : PropertyName : BindingElement`
 * @spec 14.3.3.1 https://tc39.es/ecma262/#sec-destructuring-binding-patterns-runtime-semantics-propertybindinginitialization [3]
 */
function* PropertyBindingInitialization_Named(
  node: AssignmentProperty,
  value: Value,
  envRecord: BindingScope,
): Evaluating<PropertyKey[]> {
  // 1. Evaluate the key.
  const propertyKey = yield* evaluatePropertyName(node);
  // 2-3. Bind that property, and give the key that was taken.
  yield* KeyedBindingInitialization(node, value, envRecord, propertyKey);
  return [propertyKey];
}

/**
 * `BindingRestProperty : ... BindingIdentifier`
 * @spec 14.3.3.2 https://tc39.es/ecma262/#sec-destructuring-binding-patterns-runtime-semantics-restbindinginitialization
 */
export function* RestBindingInitialization(
  { argument }: RestElement,
  value: Value,
  envRecord: BindingScope,
  excludedNames: readonly PropertyKey[],
): Evaluating<void> {
  // 1. Find the binding, before any property is copied.
  const lhs = ResolveBinding((argument as Identifier).name, envRecord);
  // 2-3. Copy the own enumerable properties that the pattern has not taken.
  const restObj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  CopyDataProperties(restObj, value, excludedNames);
  // 4. The variable exists already, so assign the copy to it.
  if (envRecord === undefined) return PutValue(lhs, restObj);
  // 5. Give the binding the copy as its first value.
  InitializeReferencedBinding(lhs, restObj);
}

function KeyedBindingInitialization(
  node: AssignmentProperty,
  value: Value,
  envRecord: BindingScope,
  propertyName: PropertyKey,
): Evaluating<void> {
  at(node.start);
  const { target, initializer } = partsOfElement(node.value);
  if (target.type === 'Identifier')
    return KeyedBindingInitialization_SingleName(
      target,
      initializer,
      value,
      envRecord,
      propertyName,
    );
  return KeyedBindingInitialization_Pattern(target, initializer, value, envRecord, propertyName);
}

/**
 * `BindingElement : BindingPattern Initializer?`
 * @spec 14.3.3.3 https://tc39.es/ecma262/#sec-runtime-semantics-keyedbindinginitialization [1]
 */
function* KeyedBindingInitialization_Pattern(
  pattern: Pattern,
  initializer: Expression | null,
  value: Value,
  envRecord: BindingScope,
  propertyName: PropertyKey,
): Evaluating<void> {
  // 1. Read the property.
  value = GetV(value, propertyName);
  // 2. The value is undefined, so the default applies. It would not for null.
  if (initializer !== null && value === undefined) {
    // Probe: notable()
    // 2.a-2.b. Evaluate the default, only now that it is needed.
    value = GetValue(yield* Evaluation(initializer));
  }
  // 3. Take the value apart with the inner pattern.
  yield* BindingInitialization(pattern, value, envRecord);
}

/**
 * `SingleNameBinding : BindingIdentifier Initializer?`
 * @spec 14.3.3.3 https://tc39.es/ecma262/#sec-runtime-semantics-keyedbindinginitialization [2]
 */
function* KeyedBindingInitialization_SingleName(
  target: Identifier,
  initializer: Expression | null,
  value: Value,
  envRecord: BindingScope,
  propertyName: PropertyKey,
): Evaluating<void> {
  // 1-2. Find the binding, before the property is read.
  const bindingId = target.name;
  const lhs = ResolveBinding(bindingId, envRecord);
  // 3. Read the property.
  value = GetV(value, propertyName);
  // 4. The value is undefined, so the default applies. It would not for null.
  if (initializer !== null && value === undefined) {
    // Probe: notable()
    // 4.a-4.a.i. The default is an anonymous function, which takes the binding's name.
    if (IsAnonymousFunctionDefinition(initializer)) {
      value = yield* NamedEvaluation(initializer, bindingId);
    } else {
      // 4.b.i-4.b.ii. Evaluate the default, only now that it is needed.
      value = GetValue(yield* Evaluation(initializer));
    }
  }
  at(target.start);
  // 5. The variable exists already, so assign to it.
  if (envRecord === undefined) return PutValue(lhs, value);
  // 6. Give the binding its first value.
  InitializeReferencedBinding(lhs, value);
}
