// The instruction set. The builder, the decoder, the disassembler and the linker all work from
// this one table.

export const enum Op {
  Move,
  LoadConstant,
  LoadUninitialized,
  LoadFunction,
  LoadNewTarget,

  PushScope,
  PushWithScope,
  CopyScope,
  PopScope,
  GetVariable,
  PeekVariable,
  SetVariable,
  InitializeVariable,
  GetImport,
  CheckInitialized,
  GetGlobal,
  GetGlobalIfDefined,
  SetGlobal,
  InitializeGlobal,
  AssignHoistedFunction,
  ResolveName,
  GetReference,
  GetReferenceIfDefined,
  GetReferenceThis,
  PutReference,
  DeleteReference,
  ResolveHidden,
  BindThis,
  BindEnclosingThis,

  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  Exponentiate,
  ShiftLeft,
  ShiftRight,
  ShiftRightUnsigned,
  BitAnd,
  BitOr,
  BitXor,
  Negate,
  BitNot,
  Increment,
  Decrement,
  ToNumber,
  ToNumeric,
  ToString,
  ToPropertyKey,
  TypeOf,

  Jump,
  JumpIfTruthy,
  JumpIfUndefined,
  JumpIfNull,
  JumpIfNullish,
  JumpIfType,
  JumpIfEqual,
  JumpIfStrictEqual,
  JumpIfLess,
  JumpIfLessOrEqual,
  JumpIfGreater,
  JumpIfGreaterOrEqual,
  JumpIfInstance,
  JumpIfIn,
  JumpIfPrivateIn,
  Switch,
  Loop,
  Throw,
  ThrowError,
  Return,

  GetProperty,
  SetProperty,
  DefineProperty,
  GetElement,
  SetElement,
  DefineElement,
  PrepareKey,
  DeleteProperty,
  GetSuperBase,
  GetSuperProperty,
  SetSuperProperty,
  GetPrivate,
  SetPrivate,
  DefinePrivate,

  NewObject,
  SetPrototype,
  CopyProperties,
  CheckDestructurable,
  NewArray,
  Append,
  AppendHole,
  AppendSpread,
  NewRegExp,
  GetTemplate,

  NewClosure,
  NameFunction,
  SetHome,
  DefineMethod,
  NewClass,
  NewPrivateName,
  AddPrivateMethod,
  SetFieldInitializer,
  InitializeInstance,
  NewArguments,
  NewMappedArguments,
  NewRestArray,

  Call,
  CallWithArray,
  CallEval,
  Construct,
  ConstructWithArray,
  GetSuperConstructor,
  Import,
  GetImportMeta,

  GetIterator,
  GetAsyncIterator,
  IteratorNext,
  IteratorSkip,
  IteratorRest,
  IteratorClose,
  IteratorCall,
  CheckIteratorResult,
  EnumerateKeys,
  NextKey,

  StartCoroutine,
  Await,
  Yield,
  YieldResult,

  NewResourceStack,
  AddResource,
  BeginDisposal,
  ContinueDisposal,
  RejectDisposal,
}

export const enum Operand {
  /** A register that is written. */
  Target,
  /** A register that is read, or, if negative, the complement of a constant's index. */
  Source,
  Integer,
  /** 0 or 1. */
  Flag,
  /** A conditional jump is taken when its test gives this: 1 for true, 0 for false. */
  Sense,
  /** 1 if the call is in tail position, so that the caller's frame may be given up. */
  Tail,
  /** An offset in the same code. */
  Label,
  /** An index into the code's table of that name. */
  Constant,
  Function,
  Scope,
  /** A count, then that many operands of the sort. */
  Sources,
  Integers,
  Labels,
  Constants,
}

/** The operand of `ThrowError`. */
export const enum Fault {
  Uninitialized,
  ConstantAssignment,
  InvalidAssignmentTarget,
  DeleteSuperProperty,
  NoThrowMethod,
}

/** The operand of `DefineMethod` and `NameFunction`. */
export const enum MethodSort {
  Method,
  Getter,
  Setter,
}

/** The first half of a completion record; a `finally` block numbers its other exits from 2. */
export const enum CompletionKind {
  Normal,
  Throw,
  FirstExit,
}

export interface OpcodeInfo {
  readonly name: string;
  readonly operands: readonly Operand[];
}

function op(name: string, ...operands: Operand[]): OpcodeInfo {
  return { name, operands };
}

const target = Operand.Target;
const source = Operand.Source;
const integer = Operand.Integer;
const flag = Operand.Flag;
const strict = Operand.Flag;
const sense = Operand.Sense;
const label = Operand.Label;
const constant = Operand.Constant;
const name = Operand.Constant;
const hops = Operand.Integer;
const slot = Operand.Integer;

export const OPCODES: Readonly<Record<Op, OpcodeInfo>> = {
  [Op.Move]: op('Move', target, source),
  [Op.LoadConstant]: op('LoadConstant', target, constant),
  [Op.LoadUninitialized]: op('LoadUninitialized', target),
  [Op.LoadFunction]: op('LoadFunction', target),
  [Op.LoadNewTarget]: op('LoadNewTarget', target),

  // Variables that are not in registers.
  [Op.PushScope]: op('PushScope', Operand.Scope),
  [Op.PushWithScope]: op('PushWithScope', source),
  [Op.CopyScope]: op('CopyScope'),
  [Op.PopScope]: op('PopScope'),
  [Op.GetVariable]: op('GetVariable', target, hops, slot, name),
  // Reads without checking for the dead zone.
  [Op.PeekVariable]: op('PeekVariable', target, hops, slot),
  [Op.SetVariable]: op('SetVariable', source, hops, slot, name),
  [Op.InitializeVariable]: op('InitializeVariable', source, hops, slot),
  [Op.GetImport]: op('GetImport', target, hops, name),
  [Op.CheckInitialized]: op('CheckInitialized', source, name),
  [Op.GetGlobal]: op('GetGlobal', target, name, strict),
  [Op.GetGlobalIfDefined]: op('GetGlobalIfDefined', target, name, strict),
  [Op.SetGlobal]: op('SetGlobal', source, name, strict),
  [Op.InitializeGlobal]: op('InitializeGlobal', source, name),
  [Op.AssignHoistedFunction]: op('AssignHoistedFunction', source, name),
  // A Reference Record, for a name that `with` or `eval` leaves open until run time.
  [Op.ResolveName]: op('ResolveName', target, name, strict),
  [Op.GetReference]: op('GetReference', target, source),
  [Op.GetReferenceIfDefined]: op('GetReferenceIfDefined', target, source),
  [Op.GetReferenceThis]: op('GetReferenceThis', target, source),
  [Op.PutReference]: op('PutReference', source, source),
  [Op.DeleteReference]: op('DeleteReference', target, source),
  // `this`, `new.target`, the active function or a private name, from outside the compiled text.
  [Op.ResolveHidden]: op('ResolveHidden', target, name),
  // The sources are the old `this`, which must be uninitialized, and the new one.
  [Op.BindThis]: op('BindThis', target, source, source),
  [Op.BindEnclosingThis]: op('BindEnclosingThis', source),

  [Op.Add]: op('Add', target, source, source),
  [Op.Subtract]: op('Subtract', target, source, source),
  [Op.Multiply]: op('Multiply', target, source, source),
  [Op.Divide]: op('Divide', target, source, source),
  [Op.Remainder]: op('Remainder', target, source, source),
  [Op.Exponentiate]: op('Exponentiate', target, source, source),
  [Op.ShiftLeft]: op('ShiftLeft', target, source, source),
  [Op.ShiftRight]: op('ShiftRight', target, source, source),
  [Op.ShiftRightUnsigned]: op('ShiftRightUnsigned', target, source, source),
  [Op.BitAnd]: op('BitAnd', target, source, source),
  [Op.BitOr]: op('BitOr', target, source, source),
  [Op.BitXor]: op('BitXor', target, source, source),
  [Op.Negate]: op('Negate', target, source),
  [Op.BitNot]: op('BitNot', target, source),
  [Op.Increment]: op('Increment', target, source),
  [Op.Decrement]: op('Decrement', target, source),
  [Op.ToNumber]: op('ToNumber', target, source),
  [Op.ToNumeric]: op('ToNumeric', target, source),
  [Op.ToString]: op('ToString', target, source),
  [Op.ToPropertyKey]: op('ToPropertyKey', target, source),
  [Op.TypeOf]: op('TypeOf', target, source),

  // Every comparison is a jump. Where its value is wanted, the two paths load true and false.
  [Op.Jump]: op('Jump', label),
  [Op.JumpIfTruthy]: op('JumpIfTruthy', source, sense, label),
  [Op.JumpIfUndefined]: op('JumpIfUndefined', source, sense, label),
  [Op.JumpIfNull]: op('JumpIfNull', source, sense, label),
  [Op.JumpIfNullish]: op('JumpIfNullish', source, sense, label),
  [Op.JumpIfType]: op('JumpIfType', source, constant, sense, label),
  [Op.JumpIfEqual]: op('JumpIfEqual', source, source, sense, label),
  [Op.JumpIfStrictEqual]: op('JumpIfStrictEqual', source, source, sense, label),
  [Op.JumpIfLess]: op('JumpIfLess', source, source, sense, label),
  [Op.JumpIfLessOrEqual]: op('JumpIfLessOrEqual', source, source, sense, label),
  [Op.JumpIfGreater]: op('JumpIfGreater', source, source, sense, label),
  [Op.JumpIfGreaterOrEqual]: op('JumpIfGreaterOrEqual', source, source, sense, label),
  [Op.JumpIfInstance]: op('JumpIfInstance', source, source, sense, label),
  [Op.JumpIfIn]: op('JumpIfIn', source, source, sense, label),
  [Op.JumpIfPrivateIn]: op('JumpIfPrivateIn', source, source, sense, label),
  // Jumps to the label of the first equal constant, or else goes on.
  [Op.Switch]: op('Switch', source, Operand.Constants, Operand.Labels),
  // Every backward jump lands on one of these, which counts a step.
  [Op.Loop]: op('Loop'),
  [Op.Throw]: op('Throw', source),
  [Op.ThrowError]: op('ThrowError', integer, name),
  [Op.Return]: op('Return', source),

  // A property has a constant name; an element has a computed key. The object comes first.
  [Op.GetProperty]: op('GetProperty', target, source, name),
  [Op.SetProperty]: op('SetProperty', source, name, source, strict),
  [Op.DefineProperty]: op('DefineProperty', source, name, source),
  [Op.GetElement]: op('GetElement', target, source, source),
  [Op.SetElement]: op('SetElement', source, source, source, strict),
  [Op.DefineElement]: op('DefineElement', source, source, source),
  // Converts the key of `a[k] += v` if it is an object, so that this happens only once.
  [Op.PrepareKey]: op('PrepareKey', target, source, source),
  [Op.DeleteProperty]: op('DeleteProperty', target, source, source, strict),
  [Op.GetSuperBase]: op('GetSuperBase', target, source),
  // Base, key, `this`, and for a store the value.
  [Op.GetSuperProperty]: op('GetSuperProperty', target, source, source, source),
  [Op.SetSuperProperty]: op('SetSuperProperty', source, source, source, source, strict),
  [Op.GetPrivate]: op('GetPrivate', target, source, source),
  [Op.SetPrivate]: op('SetPrivate', source, source, source),
  [Op.DefinePrivate]: op('DefinePrivate', source, source, source),

  [Op.NewObject]: op('NewObject', target, Operand.Constants, Operand.Sources),
  [Op.SetPrototype]: op('SetPrototype', source, source),
  // To, from, and the keys to leave out.
  [Op.CopyProperties]: op('CopyProperties', source, source, Operand.Sources),
  [Op.CheckDestructurable]: op('CheckDestructurable', source),
  [Op.NewArray]: op('NewArray', target, Operand.Sources),
  [Op.Append]: op('Append', source, Operand.Sources),
  [Op.AppendHole]: op('AppendHole', source),
  [Op.AppendSpread]: op('AppendSpread', source, source),
  [Op.NewRegExp]: op('NewRegExp', target, Operand.Constants),
  // The cooked strings, then as many raw ones.
  [Op.GetTemplate]: op('GetTemplate', target, Operand.Constants),

  [Op.NewClosure]: op('NewClosure', target, Operand.Function),
  [Op.NameFunction]: op('NameFunction', source, source, integer),
  [Op.SetHome]: op('SetHome', source, source),
  // Object, key, function, MethodSort, and whether it is enumerable.
  [Op.DefineMethod]: op('DefineMethod', source, source, source, integer, flag),
  // The sources are the superclass, if the constructor is a derived one, and the name.
  [Op.NewClass]: op('NewClass', target, source, source, Operand.Function),
  [Op.NewPrivateName]: op('NewPrivateName', target, name),
  // Class, name, a method or else a getter and a setter, and whether it is static.
  [Op.AddPrivateMethod]: op('AddPrivateMethod', source, source, Operand.Sources, flag),
  [Op.SetFieldInitializer]: op('SetFieldInitializer', source, source),
  [Op.InitializeInstance]: op('InitializeInstance', source, source),
  [Op.NewArguments]: op('NewArguments', target),
  [Op.NewMappedArguments]: op('NewMappedArguments', target, Operand.Integers),
  [Op.NewRestArray]: op('NewRestArray', target, integer),

  // Callee, then `this` or NewTarget, then the arguments.
  [Op.Call]: op('Call', target, source, source, Operand.Sources, Operand.Tail),
  [Op.CallWithArray]: op('CallWithArray', target, source, source, source, Operand.Tail),
  [Op.CallEval]: op('CallEval', target, source, source, source, strict, Operand.Tail),
  [Op.Construct]: op('Construct', target, source, source, Operand.Sources),
  [Op.ConstructWithArray]: op('ConstructWithArray', target, source, source, source),
  [Op.GetSuperConstructor]: op('GetSuperConstructor', target, source),
  [Op.Import]: op('Import', target, source, source),
  [Op.GetImportMeta]: op('GetImportMeta', target),

  // The target of the first two receives an Iterator Record.
  [Op.GetIterator]: op('GetIterator', target, source),
  [Op.GetAsyncIterator]: op('GetAsyncIterator', target, source),
  // Jumps when there is a value. Otherwise the target is left alone.
  [Op.IteratorNext]: op('IteratorNext', target, source, label),
  [Op.IteratorSkip]: op('IteratorSkip', source),
  [Op.IteratorRest]: op('IteratorRest', target, source),
  // Unless it is done. The flag discards errors, because another is already on its way.
  [Op.IteratorClose]: op('IteratorClose', source, flag),
  // Calls `next`, `throw` or `return`, and jumps if one of the last two is missing.
  [Op.IteratorCall]: op('IteratorCall', target, source, name, Operand.Sources, label),
  [Op.CheckIteratorResult]: op('CheckIteratorResult', source),
  [Op.EnumerateKeys]: op('EnumerateKeys', target, source),
  // Jumps when there is a key.
  [Op.NextKey]: op('NextKey', target, source, label),

  // Makes the generator or promise whose coroutine begins at the label.
  [Op.StartCoroutine]: op('StartCoroutine', target, label),
  [Op.Await]: op('Await', target, source),
  // These jump when resumed by `return`.
  [Op.Yield]: op('Yield', target, source, label),
  [Op.YieldResult]: op('YieldResult', target, source, label),

  [Op.NewResourceStack]: op('NewResourceStack', target),
  // The flag marks `await using`.
  [Op.AddResource]: op('AddResource', source, source, flag),
  // The stack, and the kind and value of the completion that leaves its scope.
  [Op.BeginDisposal]: op('BeginDisposal', target, source, source, source),
  // Jumps when finished. Otherwise the target receives a value to await.
  [Op.ContinueDisposal]: op('ContinueDisposal', target, source, label),
  [Op.RejectDisposal]: op('RejectDisposal', source, source),
};

export function isListOperand(operand: Operand): boolean {
  return operand >= Operand.Sources;
}
