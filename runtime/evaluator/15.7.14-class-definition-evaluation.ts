import {
  Accessor,
  activeFunction,
  type Arguments,
  Assert,
  Call,
  chargeBytes,
  chargeSteps,
  classCallError,
  Construct,
  CreateBuiltinFunction,
  currentRealm,
  describe,
  type Environment,
  Get,
  GetValue,
  holding,
  IsConstructor,
  isObject,
  type JSObject,
  NewDeclarativeEnvironment,
  OrdinaryCreateFromConstructor,
  OrdinaryObjectCreate,
  type PrivateMethod,
  PrivateMethodOrAccessorAdd,
  PrivateNameRecord,
  SetFunctionName,
  Size,
  superclassPrototypeError,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import type { ClassElement, ClassNode, MethodDefinition } from '../../compiler/parser/nodes.ts';
import { caughtCompletion, type Completion, completionOf } from './6.2.4-completion-records.ts';
import {
  type ClassFieldDefinition,
  type ConstructorSlots,
  DefineField,
  type ElementName,
  InitializeInstanceElements,
} from './7.3-class-instances.ts';
import { NewPrivateEnvironment } from './9.2-private-environments.ts';
import {
  DefineMethodProperty,
  MakeClassConstructor,
  MakeConstructor,
  type PrivateElement,
} from './10.2-creating-functions.ts';
import { DefineMethod } from './15.4-method-definitions.ts';
import {
  type ClassElementDefinition,
  ClassElementEvaluation,
  type ClassStaticBlockDefinition,
} from './15.7-class-elements.ts';
import { at, culpritError, running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation, type Operand } from './evaluation.ts';
import { IsStatic } from './static-semantics/15.7-class-elements.ts';
import {
  ConstructorMethod,
  NonConstructorElements,
  PrivateBoundIdentifiers,
} from './static-semantics/index.ts';
import { type MatchedText, spell } from './syntax.ts';

type Constructor = JSObject<ConstructorSlots>;

/** A class's elements, sorted by when they take effect. */
interface ClassElements {
  readonly instancePrivateMethods: Map<PrivateNameRecord, PrivateElement>;
  readonly staticPrivateMethods: Map<PrivateNameRecord, PrivateElement>;
  readonly instanceFields: ClassFieldDefinition[];
  readonly staticElements: (ClassFieldDefinition | ClassStaticBlockDefinition)[];
}

/** All of a class is strict mode code, its heritage and its computed names included. */
export function* ClassDefinitionEvaluation(
  node: ClassNode,
  classBinding: string | undefined,
  className: ElementName,
  sourceText: MatchedText,
): Evaluating<JSObject> {
  const context = running();
  const { code } = context;
  context.code = { ...code, strict: true };
  try {
    return yield* ClassDefinitionEvaluation_ClassTail(node, classBinding, className, sourceText);
  } finally {
    context.code = code;
  }
}

/**
 * `ClassTail : ClassHeritage? { ClassBody? }`
 * @spec 15.7.14 https://tc39.es/ecma262/#sec-runtime-semantics-classdefinitionevaluation
 */
function* ClassDefinitionEvaluation_ClassTail(
  node: ClassNode,
  classBinding: string | undefined,
  className: ElementName,
  sourceText: MatchedText,
): Evaluating<JSObject> {
  const context = running();
  const hasBody = node.body.body.length > 0;
  // 1-2. Make a scope for the inside of the class.
  const envRecord = context.lexicalEnvironment;
  const classEnv = NewDeclarativeEnvironment(envRecord);
  // 3-3.a. Inside the class its own name is a constant, in its dead zone for now.
  if (classBinding !== undefined) classEnv.CreateImmutableBinding(classBinding, true);
  // 4-5. Make a scope for the class's private names.
  const outerPrivateEnv = context.privateEnvironment;
  const classPrivateEnv = NewPrivateEnvironment(outerPrivateEnv);
  // 6. The class has elements, which may have private names.
  if (hasBody) {
    // 6.a. Take each private identifier that the class declares.
    for (const description of PrivateBoundIdentifiers(node.body)) {
      // 6.a.i. A getter and a setter share this name, which has been made already.
      if (classPrivateEnv.names.has(description)) continue;
      chargeBytes(Size.Entry);
      // 6.a.ii.1-6.a.ii.2. Make a private name that only this evaluation of the class has.
      classPrivateEnv.names.set(description, new PrivateNameRecord(description));
    }
  }
  const { protoParent, ctorParent } = yield* evaluateHeritage(node, classEnv);
  // 9. Make the prototype of the class's instances.
  const proto = OrdinaryObjectCreate(protoParent);
  let ctor: MethodDefinition | undefined;
  // 10. An empty class has no written constructor.
  if (!hasBody) ctor = undefined;
  // 11. Look for a written constructor.
  else ctor = ConstructorMethod(node.body);
  // 12-13. Enter the class's scopes.
  context.lexicalEnvironment = classEnv;
  context.privateEnvironment = classPrivateEnv;
  let ctorFunc: Constructor;
  // 14. No constructor is written, so the class gets the default one.
  if (ctor === undefined) {
    ctorFunc = createDefaultConstructor(className, ctorParent);
  } else {
    // 15.a-15.d. The written constructor becomes the class itself, which needs `new` and has the class's name.
    const { closure } = yield* DefineMethod(ctor, proto, ctorParent);
    MakeClassConstructor(closure);
    SetFunctionName(closure, className);
    ctorFunc = closure;
  }
  // 16-17. The class prints as its whole text, and its `prototype` cannot be replaced.
  ctorFunc.data.matchedText = sourceText;
  MakeConstructor(ctorFunc, false, proto);
  // 18. A class with `extends` leaves making its instances to `super()`.
  if (node.superClass !== null) ctorFunc.data.constructorKind = 'derived';
  // 19. The prototype's `constructor` points back at the class.
  DefineMethodProperty(proto, 'constructor', ctorFunc, false);
  let classElements: readonly ClassElement[];
  // 20. An empty class has no elements.
  if (!hasBody) classElements = [];
  // 21. List the elements other than the constructor.
  else classElements = NonConstructorElements(node.body);
  // 22-25. Start the lists of private methods, of fields, and of static elements.
  const elements: ClassElements = {
    instancePrivateMethods: new Map(),
    staticPrivateMethods: new Map(),
    instanceFields: [],
    staticElements: [],
  };
  // 26. Go through the elements in order. Methods are defined and names are computed, but no field gets its value.
  for (const classElement of classElements) {
    let element: ClassElementDefinition;
    let failure: Completion | undefined;
    try {
      // 26.a-26.a.i. Evaluate an element of the instances, on the prototype.
      if (!IsStatic(classElement)) element = yield* ClassElementEvaluation(classElement, proto);
      // 26.b.i. Evaluate a static element, on the class itself.
      else element = yield* ClassElementEvaluation(classElement, ctorFunc);
    } catch (caught) {
      failure = caughtCompletion(caught);
    }
    // 26.c. Evaluating the element was cut short.
    if (failure !== undefined) {
      // 26.c.i-26.c.ii. Leave the class's scopes.
      context.lexicalEnvironment = envRecord;
      context.privateEnvironment = outerPrivateEnv;
      // 26.c.iii. Pass the failure on, with no class.
      throw failure;
    }
    // 26.d. Keep what the element has left for later.
    fileElement(element, IsStatic(classElement), elements);
  }
  // 27. Leave the class's scope.
  context.lexicalEnvironment = envRecord;
  // 28-28.a. From now on the class can use its own name, as its static elements may.
  if (classBinding !== undefined) classEnv.InitializeBinding(classBinding, ctorFunc);
  // 29-30. Keep the private methods and the fields, to be added to each instance.
  ctorFunc.data.privateMethods = [...elements.instancePrivateMethods.values()].map(toPrivateMethod);
  ctorFunc.data.fields = elements.instanceFields;
  // 31. Go through the static private methods.
  for (const method of elements.staticPrivateMethods.values()) {
    // 31.a. Add this one to the class.
    PrivateMethodOrAccessorAdd(ctorFunc, toPrivateMethod(method));
  }
  at(node.start);
  // 32. Run the static fields and static blocks, in the order written.
  for (const elementRecord of elements.staticElements) {
    let result: Completion;
    // 32.a-32.a.i. Give a static field its value.
    if ('name' in elementRecord) result = completionOf(() => DefineField(ctorFunc, elementRecord));
    // 32.b.ii. Run a static block, with the class as `this`.
    else result = completionOf(() => Call(elementRecord.bodyFunction, ctorFunc));
    // 32.c. The static element threw.
    if (result.type !== 'normal') {
      // 32.c.i. Leave the scope of the private names.
      context.privateEnvironment = outerPrivateEnv;
      // 32.c.ii. Pass the failure on, with no class.
      throw result;
    }
  }
  // 33-34. Leave the scope of the private names, and give the class.
  context.privateEnvironment = outerPrivateEnv;
  return ctorFunc;
}

/**
 * Goes on by finding what the class's prototype and its constructor inherit from.
 * @spec 15.7.14 https://tc39.es/ecma262/#sec-runtime-semantics-classdefinitionevaluation
 * @continues
 */
function* evaluateHeritage(
  { superClass }: ClassNode,
  classEnv: Environment,
): Evaluating<{ protoParent: JSObject | null; ctorParent: JSObject }> {
  const context = running();
  const { objectPrototype, functionPrototype } = context.realm;
  // 7. The class has no `extends`.
  if (superClass === null) {
    // 7.a-7.b. Its instances are plain objects, and it is a plain function.
    return { protoParent: objectPrototype, ctorParent: functionPrototype };
  }
  const envRecord = context.lexicalEnvironment;
  let superclassRef: Operand;
  try {
    // 8.a-8.c. Evaluate the parent inside the class's scope, where the class's own name is in its dead zone.
    context.lexicalEnvironment = classEnv;
    superclassRef = yield* Evaluation(superClass);
  } finally {
    // 8.d. Leave the class's scope again.
    context.lexicalEnvironment = envRecord;
  }
  // 8.e. Read the parent.
  const superclass = GetValue(superclassRef);
  at(superClass.start, superClass);
  // 8.f. The class extends null.
  if (superclass === null) {
    // 8.f.i-8.f.ii. Its prototype inherits nothing, and it is a plain function.
    return { protoParent: null, ctorParent: functionPrototype };
  }
  // 8.g-8.g.i. The parent is no constructor: throw.
  if (!IsConstructor(superclass)) throw culpritError(superclass, 'a constructor or null');
  // 8.h.i. Instances will inherit from the parent's `prototype`.
  const protoParent = Get(superclass, 'prototype');
  // 8.h.ii. That is neither an object nor null: throw.
  if (!isObject(protoParent) && protoParent !== null) throw superclassPrototypeError(protoParent);
  // 8.h.iii. The class itself inherits from the parent, and so has its static members.
  return { protoParent, ctorParent: superclass };
}

/**
 * Goes on by making the constructor of a class that has none written.
 * @spec 15.7.14 https://tc39.es/ecma262/#sec-runtime-semantics-classdefinitionevaluation
 * @continues
 */
function createDefaultConstructor(className: ElementName, ctorParent: JSObject): Constructor {
  // 14.a. Describe what the default constructor does.
  const defaultCtor = (
    _thisValue: Value,
    argList: Arguments,
    newTarget: JSObject | undefined,
  ): JSObject => {
    // 14.a.i. Take all the arguments.
    const args = argList;
    // 14.a.ii. A class is being called without `new`: throw.
    if (newTarget === undefined) throw classCallError(activeFunction());
    // 14.a.iii. Take the class whose constructor this is.
    const ctorFunc = activeFunction() as Constructor;
    let result: JSObject;
    // 14.a.iv. The class extends another.
    if (ctorFunc.data.constructorKind === 'derived') {
      // 14.a.iv.2. Find the parent's constructor.
      const func = ctorFunc.internal_get_prototype_of();
      // 14.a.iv.3. The parent is no constructor: throw.
      if (!IsConstructor(func)) throw typeError(`${describe(func)} is not a constructor`);
      // 14.a.iv.4. Have the parent make the object, with the same arguments.
      result = Construct(func, args, newTarget);
    } else {
      // 14.a.v.2. Make a new object.
      result = OrdinaryCreateFromConstructor(newTarget, '%Object.prototype%');
    }
    // 14.a.vi-14.a.vii. Add the class's fields, and give the object.
    InitializeInstanceElements(result, ctorFunc);
    return result;
  };
  // 14.b. Make a built-in function of that, with the class's name.
  const name = className instanceof PrivateNameRecord ? className.description : className;
  const ctorFunc = CreateBuiltinFunction(
    { withArgumentList: holding(defaultCtor) },
    0,
    name,
    currentRealm(),
    ctorParent,
  );
  Object.assign(ctorFunc.data, DEFAULT_CONSTRUCTOR_SLOTS);
  return ctorFunc as JSObject as Constructor;
}

const DEFAULT_CONSTRUCTOR_SLOTS = {
  isClassConstructor: true,
  privateMethods: [],
  fields: [],
  sourceText(this: ConstructorSlots): string {
    return spell(this.matchedText);
  },
};

/**
 * Goes on by putting what one element has left on the right list.
 * @spec 15.7.14 https://tc39.es/ecma262/#sec-runtime-semantics-classdefinitionevaluation
 * @continues
 */
function fileElement(
  element: ClassElementDefinition,
  isStatic: boolean,
  elements: ClassElements,
): void {
  chargeSteps(1);
  chargeBytes(Size.Entry);
  // 26.e. The element is a private method or accessor.
  if (element !== undefined && 'kind' in element) {
    let container: Map<PrivateNameRecord, PrivateElement>;
    // 26.e.ii. It is for the instances.
    if (!isStatic) container = elements.instancePrivateMethods;
    // 26.e.iii. It is for the class itself.
    else container = elements.staticPrivateMethods;
    const existingElement = container.get(element.key);
    // 26.e.iv. The other half of this accessor has come already.
    if (existingElement !== undefined) {
      Assert(element.kind === 'accessor' && existingElement.kind === 'accessor');
      let combined: PrivateElement;
      // 26.e.iv.2-26.e.iv.2.a. Join this setter to the earlier getter.
      if (element.get === undefined) combined = { ...element, get: existingElement.get };
      // 26.e.iv.3.a. Join this getter to the earlier setter.
      else combined = { ...element, set: existingElement.set };
      // 26.e.iv.4. The pair takes the earlier half's place.
      container.set(element.key, combined);
    } else {
      // 26.e.v.1. Put it on the list of private methods.
      container.set(element.key, element);
    }
  }
  // 26.f. The element is a field.
  else if (element !== undefined && 'name' in element) {
    // 26.f.i. An instance field waits until an instance is made.
    if (!isStatic) elements.instanceFields.push(element);
    // 26.f.ii. A static field waits until all the methods are defined.
    else elements.staticElements.push(element);
  }
  // 26.g-26.g.i. A static block waits until all the methods are defined.
  else if (element !== undefined) elements.staticElements.push(element);
}

function toPrivateMethod(element: PrivateElement): PrivateMethod {
  const contents =
    element.kind === 'method' ? element.value : new Accessor(element.get, element.set);
  return { key: element.key.key, contents };
}
