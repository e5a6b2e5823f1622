/**
 * The specification's operations and types under their own names, for adding built-ins and exotic
 * objects to a realm. Call them inside `runSteps`, or from a function that the guest has called.
 * @module
 */
export { runSteps } from './run-steps.ts';

// 6.1 Language types
export {
  type Arguments,
  type FunctionObject,
  type FunctionSlots,
  isObject,
  type JSObject,
  type Primitive,
  type PropertyKey,
  StringIndexOf,
  StringLastIndexOf,
  Symbols,
  type Value,
} from '../../abstract-ops/index.ts';

// 6.1.6 Numeric types. `Number::add` is `Number_add`.
export {
  Number_unaryMinus,
  Number_bitwiseNOT,
  Number_exponentiate,
  Number_multiply,
  Number_divide,
  Number_remainder,
  Number_add,
  Number_subtract,
  Number_leftShift,
  Number_signedRightShift,
  Number_unsignedRightShift,
  Number_lessThan,
  Number_equal,
  Number_sameValue,
  Number_sameValueZero,
  Number_bitwiseAND,
  Number_bitwiseXOR,
  Number_bitwiseOR,
  Number_toString,
  BigInt_unaryMinus,
  BigInt_bitwiseNOT,
  BigInt_exponentiate,
  BigInt_multiply,
  BigInt_divide,
  BigInt_remainder,
  BigInt_add,
  BigInt_subtract,
  BigInt_leftShift,
  BigInt_signedRightShift,
  BigInt_unsignedRightShift,
  BigInt_lessThan,
  BigInt_equal,
  BigInt_bitwiseAND,
  BigInt_bitwiseXOR,
  BigInt_bitwiseOR,
  BigInt_toString,
} from '../../abstract-ops/index.ts';

// 6.2 Completions and property descriptors
export {
  ThrowCompletion,
  type PropertyDescriptor,
  IsAccessorDescriptor,
  IsDataDescriptor,
  IsGenericDescriptor,
  FromPropertyDescriptor,
  ToPropertyDescriptor,
  CompletePropertyDescriptor,
} from '../../abstract-ops/index.ts';

// 7.1 Type conversion
export {
  ToPrimitive,
  OrdinaryToPrimitive,
  ToBoolean,
  ToNumeric,
  ToNumber,
  StringToNumber,
  ToIntegerOrInfinity,
  ToInt32,
  ToUint32,
  ToInt16,
  ToUint16,
  ToInt8,
  ToUint8,
  ToUint8Clamp,
  ToBigInt,
  StringToBigInt,
  ToBigInt64,
  ToBigUint64,
  ToString,
  ToObject,
  ToPropertyKey,
  ToLength,
  CanonicalNumericIndexString,
  ToIndex,
} from '../../abstract-ops/index.ts';

// 7.2 Testing and comparison
export {
  RequireObjectCoercible,
  IsArray,
  IsCallable,
  IsConstructor,
  IsExtensible,
  IsRegExp,
  IsStringWellFormedUnicode,
  SameType,
  SameValue,
  SameValueZero,
  SameValueNonNumber,
  IsLessThan,
  IsLooselyEqual,
  IsStrictlyEqual,
} from '../../abstract-ops/index.ts';

// 7.3 Operations on objects
export {
  MakeBasicObject,
  Get,
  GetV,
  Set,
  CreateDataProperty,
  CreateDataPropertyOrThrow,
  CreateNonEnumerableDataPropertyOrThrow,
  DefinePropertyOrThrow,
  DeletePropertyOrThrow,
  GetMethod,
  HasProperty,
  HasOwnProperty,
  Call,
  Construct,
  SetIntegrityLevel,
  TestIntegrityLevel,
  CreateArrayFromList,
  LengthOfArrayLike,
  CreateListFromArrayLike,
  Invoke,
  OrdinaryHasInstance,
  SpeciesConstructor,
  EnumerableOwnProperties,
  GetFunctionRealm,
  CopyDataProperties,
  GetOptionsObject,
  SetterThatIgnoresPrototypeProperties,
} from '../../abstract-ops/index.ts';

// 7.4 Operations on iterators
export {
  type IteratorRecord,
  DONE,
  type Done,
  GetIteratorDirect,
  GetIteratorFromMethod,
  GetIterator,
  GetIteratorFlattenable,
  IteratorNext,
  IteratorComplete,
  IteratorValue,
  IteratorStep,
  IteratorStepValue,
  IteratorClose,
  IteratorCloseAll,
  IfAbruptCloseIterator,
  IfAbruptCloseIterators,
  CreateIteratorResultObject,
  IteratorToList,
} from '../../abstract-ops/index.ts';

// 9 Realms and execution contexts
export {
  type IntrinsicName,
  type RealmRecord,
  currentRealm,
  GetGlobalObject,
  CanBeHeldWeakly,
} from '../../abstract-ops/index.ts';

// 10.1 Ordinary objects
export {
  OrdinaryGetPrototypeOf,
  OrdinarySetPrototypeOf,
  OrdinaryIsExtensible,
  OrdinaryPreventExtensions,
  OrdinaryGetOwnProperty,
  OrdinaryDefineOwnProperty,
  IsCompatiblePropertyDescriptor,
  ValidateAndApplyPropertyDescriptor,
  OrdinaryHasProperty,
  OrdinaryGet,
  OrdinarySet,
  OrdinarySetWithOwnDescriptor,
  OrdinaryDelete,
  OrdinaryOwnPropertyKeys,
  OrdinaryObjectCreate,
  OrdinaryCreateFromConstructor,
  GetPrototypeFromConstructor,
  RequireInternalSlot,
} from '../../abstract-ops/index.ts';

// 10.2 and 10.3 Functions
export {
  SetFunctionName,
  SetFunctionLength,
  CreateBuiltinFunction,
  type Behaviour,
  type BuiltinFunction,
  type ListSteps,
  type Steps,
  variadic,
} from '../../abstract-ops/index.ts';

// 10.4 and 10.5 Exotic objects
export {
  BoundFunctionCreate,
  ArrayCreate,
  ArraySpeciesCreate,
  StringCreate,
  SetImmutablePrototype,
  ProxyCreate,
} from '../../abstract-ops/index.ts';

// 13 Operators
export {
  InstanceofOperator,
  ApplyStringOrNumericBinaryOperator,
  type NumericOperator,
} from '../../abstract-ops/index.ts';

// 20.4 and 22.1 Symbols and strings
export {
  KeyForSymbol,
  StringPad,
  ToZeroPaddedDecimalString,
  TrimString,
} from '../../abstract-ops/index.ts';

// 21.4.1 Time values
export {
  Day,
  TimeWithinDay,
  DaysInYear,
  DayFromYear,
  TimeFromYear,
  YearFromTime,
  DayWithinYear,
  InLeapYear,
  MonthFromTime,
  DateFromTime,
  WeekDay,
  HourFromTime,
  MinFromTime,
  SecFromTime,
  msFromTime,
  MakeTime,
  MakeDay,
  MakeDate,
  MakeFullYear,
  TimeClip,
} from '../../abstract-ops/index.ts';

// What the specification says in prose: internal slots and methods, and throwing errors.
export {
  hasKind,
  type InternalMethods,
  ObjectKind,
  createError,
  type ErrorName,
  rangeError,
  typeError,
  thrownValue,
  chargeSteps,
} from '../../abstract-ops/index.ts';
