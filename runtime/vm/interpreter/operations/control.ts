import {
  callTargetError,
  chargeSteps,
  constantAssignmentError,
  deleteSuperError,
  HasProperty,
  InstanceofOperator,
  IsLessThan,
  IsLooselyEqual,
  isObject,
  IsStrictlyEqual,
  type JSObject,
  noThrowMethodError,
  PrivateElementFind,
  type PrivateName,
  ThrowCompletion,
  ToBoolean,
  ToPropertyKey,
  typeofValue,
  unfitValueError,
  uninitializedError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Fault, Op } from '../../../../compiler/bytecode/opcodes.ts';
import type { Frame } from '../frame.ts';
import type { Handler, Handlers } from '../instruction.ts';

function jumpIf(test: (x: Value, y: Value, frame: Frame) => boolean): Handler {
  return (r, i, frame) => (test(r[i.a], r[i.b], frame) ? i.target : i.next);
}

function requireObject(value: Value, frame: Frame): JSObject {
  if (!isObject(value)) throw unfitValueError(frame, value, 'an object');
  return value;
}

function errorFor(fault: Fault, name: string): ThrowCompletion {
  switch (fault) {
    case Fault.Uninitialized:
      return uninitializedError(name);
    case Fault.ConstantAssignment:
      return constantAssignmentError(name);
    case Fault.InvalidAssignmentTarget:
      return callTargetError();
    case Fault.DeleteSuperProperty:
      return deleteSuperError();
    case Fault.NoThrowMethod:
      return noThrowMethodError();
  }
}

export const controlOperations = {
  [Op.JumpIfTruthy]: jumpIf(ToBoolean),
  [Op.JumpIfType]: (r, i) => (typeofValue(r[i.a]) === i.constant ? i.target : i.next),
  [Op.JumpIfEqual]: jumpIf(IsLooselyEqual),
  [Op.JumpIfStrictEqual]: jumpIf(IsStrictlyEqual),
  // IsLessThan gives undefined for NaN, which makes all four false.
  [Op.JumpIfLess]: jumpIf((x, y) => IsLessThan(x, y, true) === true),
  [Op.JumpIfLessOrEqual]: jumpIf((x, y) => IsLessThan(y, x, false) === false),
  [Op.JumpIfGreater]: jumpIf((x, y) => IsLessThan(y, x, false) === true),
  [Op.JumpIfGreaterOrEqual]: jumpIf((x, y) => IsLessThan(x, y, true) === false),
  [Op.JumpIfInstance]: jumpIf(InstanceofOperator),
  [Op.JumpIfIn]: jumpIf((x, y, frame) => HasProperty(requireObject(y, frame), ToPropertyKey(x))),
  [Op.JumpIfPrivateIn]: jumpIf(
    (x, y, frame) => PrivateElementFind(requireObject(y, frame), x as PrivateName) !== undefined,
  ),
  [Op.Loop](_r, i) {
    chargeSteps(1 + i.a);
  },
  [Op.Throw](r, i) {
    throw new ThrowCompletion(r[i.a]);
  },
  [Op.ThrowError](_r, i) {
    throw errorFor(i.a, i.name);
  },
} satisfies Handlers;
