import type { JSObject, PrivateNameRecord } from '../../abstract-ops/index.ts';
import type {
  ClassElement,
  MethodDefinition,
  Pattern,
  PrivateIdentifier,
  Property,
  PropertyDefinition,
  Span,
  StaticBlock,
} from '../../compiler/parser/nodes.ts';
import {
  Completion,
  type CompletionRecord,
  NormalCompletion,
  propagate,
  ReturnCompletion,
} from './6.2.4-completion-records.ts';
import type { ClassFieldDefinition, ElementName } from './7.3-class-instances.ts';
import type { ECMAScriptFunction } from './10.2-call-and-construct.ts';
import {
  MakeMethod,
  OrdinaryFunctionCreate,
  type PrivateElement,
} from './10.2-creating-functions.ts';
import { FunctionDeclarationInstantiation } from './10.2.11-function-declaration-instantiation.ts';
import { evaluatePropertyName } from './13.2.5-object-initializer.ts';
import { evaluateStatementList } from './14.2-block.ts';
import { MethodDefinitionEvaluation } from './15.4-method-definitions.ts';
import { disposeScope } from './cleanup.ts';
import { running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { textMatchedBy } from './syntax.ts';

/** A ClassStaticBlockDefinition Record. */
export interface ClassStaticBlockDefinition {
  readonly bodyFunction: JSObject;
}

/** What evaluating a class element leaves for the class to keep. A public method leaves nothing. */
export type ClassElementDefinition =
  ClassFieldDefinition | ClassStaticBlockDefinition | PrivateElement | undefined;

/** The source text of a function that was not written as one. */
const NO_TEXT: Span = { start: 0, end: 0 };

/**
 * `FieldDefinition : ClassElementName Initializer?`
 * @spec 15.7.10 https://tc39.es/ecma262/#sec-runtime-semantics-classfielddefinitionevaluation
 */
function* ClassFieldDefinitionEvaluation(
  node: PropertyDefinition,
  homeObj: JSObject,
): Evaluating<ClassFieldDefinition> {
  // 1. Evaluate the field's name, once, while the class is being defined.
  const name = yield* evaluateElementName(node);
  let initializer: ECMAScriptFunction | undefined;
  // 2. The field has a value.
  if (node.value !== null) {
    // 2.a-2.d. The value will be evaluated later, in the class's scope.
    const { lexicalEnvironment: envRecord, privateEnvironment: privateEnv, realm } = running();
    const sourceText = textMatchedBy(NO_TEXT);
    // 2.e-2.g. Wrap it in a hidden method, to be called for each object that gets the field.
    initializer = OrdinaryFunctionCreate(
      realm.functionPrototype,
      sourceText,
      NO_PARAMETERS,
      node,
      'non-lexical-this',
      envRecord,
      privateEnv,
    );
    MakeMethod(initializer, homeObj);
    initializer.data.classFieldInitializerName = name;
  } else {
    // 3.a. The field has no value, and will be undefined.
    initializer = undefined;
  }
  // 4. Give the field's definition, for the class to keep.
  return { name, initializer };
}

const NO_PARAMETERS: readonly Pattern[] = [];

/**
 * `ClassStaticBlock : static { ClassStaticBlockBody }`
 * @spec 15.7.11 https://tc39.es/ecma262/#sec-runtime-semantics-classstaticblockdefinitionevaluation
 */
function ClassStaticBlockDefinitionEvaluation(
  node: StaticBlock,
  homeObj: JSObject,
): ClassStaticBlockDefinition {
  // 1-4. The block will run later, in the class's scope.
  const { lexicalEnvironment: lexicalEnv, privateEnvironment: privateEnv, realm } = running();
  const sourceText = textMatchedBy(NO_TEXT);
  // 5-7. Wrap it in a hidden method, to be called with the class as `this`.
  const bodyFunc = OrdinaryFunctionCreate(
    realm.functionPrototype,
    sourceText,
    NO_PARAMETERS,
    node,
    'non-lexical-this',
    lexicalEnv,
    privateEnv,
  );
  MakeMethod(bodyFunc, homeObj);
  return { bodyFunction: bodyFunc };
}

/**
 * `ClassStaticBlockBody : ClassStaticBlockStatementList`
 * @spec 15.7.12 https://tc39.es/ecma262/#sec-runtime-semantics-evaluateclassstaticblockbody
 */
export function* EvaluateClassStaticBlockBody(
  { body }: StaticBlock,
  funcObj: ECMAScriptFunction,
): Evaluating<CompletionRecord> {
  // 2. Hoist the block's declarations. Its `var`s stay inside it.
  yield* FunctionDeclarationInstantiation(funcObj, []);
  // 3. Run its statements.
  const result = yield* Completion(
    body.length === 0 ? Evaluation_EmptyStaticBlock() : evaluateStatementList(body),
  );
  // 4-6. Dispose of what `using` declared, however the block ended.
  propagate(yield* disposeScope(running().lexicalEnvironment, result));
  // 7. The block gives no value.
  return ReturnCompletion(undefined);
}

export function ClassElementEvaluation(
  node: ClassElement,
  obj: JSObject,
): Evaluating<ClassElementDefinition> {
  if (node.type === 'PropertyDefinition') return ClassElementEvaluation_Field(node, obj);
  return node.type === 'StaticBlock'
    ? ClassElementEvaluation_StaticBlock(node, obj)
    : ClassElementEvaluation_Method(node, obj);
}

/**
 * `ClassElement : FieldDefinition ;`
 * `ClassElement : static FieldDefinition ;`
 * @spec 15.7.13 https://tc39.es/ecma262/#sec-static-semantics-classelementevaluation [1]
 */
function* ClassElementEvaluation_Field(
  node: PropertyDefinition,
  obj: JSObject,
): Evaluating<ClassElementDefinition> {
  // 1. Note the field. Its value is not evaluated yet.
  return yield* ClassFieldDefinitionEvaluation(node, obj);
}

/**
 * `ClassElement : MethodDefinition`
 * `ClassElement : static MethodDefinition`
 * @spec 15.7.13 https://tc39.es/ecma262/#sec-static-semantics-classelementevaluation [2]
 */
function* ClassElementEvaluation_Method(
  node: MethodDefinition,
  obj: JSObject,
): Evaluating<ClassElementDefinition> {
  // 1. Define the method or accessor. In a class it is not enumerable.
  return yield* MethodDefinitionEvaluation(node, obj, false);
}

/**
 * `ClassElement : ClassStaticBlock`
 * @spec 15.7.13 https://tc39.es/ecma262/#sec-static-semantics-classelementevaluation [3]
 */
function* ClassElementEvaluation_StaticBlock(
  node: StaticBlock,
  obj: JSObject,
): Evaluating<ClassElementDefinition> {
  // 1. Note the static block. It does not run yet.
  return ClassStaticBlockDefinitionEvaluation(node, obj);
}

/** Evaluation of a ClassElementName. */
export function evaluateElementName({
  key,
  computed,
}: MethodDefinition | PropertyDefinition | Property): Evaluating<ElementName> {
  return key.type === 'PrivateIdentifier'
    ? Evaluation_PrivateElementName(key)
    : evaluatePropertyName({ key, computed });
}

/**
 * `ClassElementName : PrivateIdentifier`
 * @spec 15.7.16 https://tc39.es/ecma262/#sec-class-definitions-runtime-semantics-evaluation [4]
 */
function* Evaluation_PrivateElementName(node: PrivateIdentifier): Evaluating<PrivateNameRecord> {
  // 1-3. Take the private names that this evaluation of the class has made.
  const privateIdentifier = `#${node.name}`;
  const { names } = running().privateEnvironment!;
  // 5-6. Give the one that is spelled this way.
  return names.get(privateIdentifier)!;
}

/**
 * `ClassStaticBlockStatementList : [empty]`
 * @spec 15.7.16 https://tc39.es/ecma262/#sec-class-definitions-runtime-semantics-evaluation [5]
 */
function* Evaluation_EmptyStaticBlock(): Evaluating<CompletionRecord> {
  // 1. The static block has no statements.
  return NormalCompletion(undefined);
}
