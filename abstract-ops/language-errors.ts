// The errors of the language's own constructs, which read the same in every tier.
import type { Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { ThrowCompletion } from './6.2.4-completion-record.ts';
import { describe, peekString } from './describe.ts';
import { referenceError, syntaxError, typeError } from './errors.ts';

export function redeclarationError(name: string): ThrowCompletion {
  return syntaxError(`'${name}' has already been declared`);
}

export function undeclarableGlobalError(name: string): ThrowCompletion {
  return typeError(`Cannot declare the global '${name}'`);
}

export function callTargetError(): ThrowCompletion {
  return referenceError('Cannot assign to the result of a call');
}

export function deleteSuperError(): ThrowCompletion {
  return referenceError("Cannot delete a property of 'super'");
}

export function noThrowMethodError(): ThrowCompletion {
  return typeError("The iterator of this 'yield*' has no 'throw' method");
}

export function classCallError(ctor: JSObject): ThrowCompletion {
  return typeError(`The class ${peekString(ctor, 'name') || '(anonymous)'} needs 'new'`);
}

export function derivedResultError(result: Value): ThrowCompletion {
  return typeError(`A derived constructor cannot return ${describe(result)}`);
}

export function superclassPrototypeError(protoParent: Value): ThrowCompletion {
  return typeError(`The superclass's prototype is ${describe(protoParent)}, not an object or null`);
}
