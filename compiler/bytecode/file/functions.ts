// Functions in a compiled file. Each `write` function is followed by the one that reads it back.
import {
  type BindingSlot,
  chargeBytes,
  chargeSteps,
  type FunctionKind,
  type Primitive,
  type ScopeLayout,
  Size,
  UNINITIALIZED,
  type Value,
} from '../../../abstract-ops/index.ts';
import type { SourceText } from '../../source-text.ts';
import type { Bytecode, CoroutineSort, FunctionTemplate, Handler } from '../code.ts';
import { InvalidBytecodeError, validate } from '../validator.ts';
import type { ByteReader, ByteWriter } from './bytes.ts';
import { damaged } from './error.ts';

const KINDS: readonly FunctionKind[] = [
  'function',
  'arrow',
  'method',
  'base-constructor',
  'derived-constructor',
  'initializer',
];
const COROUTINES: readonly CoroutineSort[] = ['none', 'generator', 'async', 'async-generator'];
const CONSTANT_TAGS = ['string', 'number', 'bigint', '-0', 'true', 'false', 'null', 'undefined'];

/** Registers and slots come from source text: no character needs more than this many. */
const MOST_PER_CHARACTER = 16;

/** Compiles the function, and all those inside it, if that is still to do. */
export function writeFunction(out: ByteWriter, template: FunctionTemplate): void {
  out.string(template.name);
  out.choice(KINDS, template.kind);
  out.choice(COROUTINES, template.coroutine);
  out.flag(template.strict);
  out.flag(template.usesThis);
  out.flag(template.keepsArguments);
  out.integer(template.expectedArgumentCount);
  out.integer(template.end);
  out.integer(template.start);
  out.section(() => writeCode(out, template.code()));
}

/** A function whose body is decoded and validated when it is first needed. */
export class StoredTemplate implements FunctionTemplate {
  readonly name: string;
  readonly kind: FunctionKind;
  readonly coroutine: CoroutineSort;
  readonly strict: boolean;
  readonly expectedArgumentCount: number;
  readonly usesThis: boolean;
  readonly keepsArguments: boolean;
  readonly source: SourceText;
  readonly start: number;
  readonly end: number;
  private readonly body: ByteReader;
  private decoded: Bytecode | undefined = undefined;

  constructor(input: ByteReader, source: SourceText) {
    this.source = source;
    this.name = input.string();
    this.kind = input.choice(KINDS);
    this.coroutine = input.choice(COROUTINES);
    this.strict = input.flag();
    this.usesThis = input.flag();
    this.keepsArguments = input.flag();
    this.expectedArgumentCount = input.upTo(source.text.length, 'a count of parameters');
    this.end = input.upTo(source.text.length, 'the end of a function');
    this.start = input.upTo(this.end, 'the start of a function');
    this.body = input.section();
  }

  code(): Bytecode {
    return (this.decoded ??= this.decode());
  }

  private decode(): Bytecode {
    const { source } = this;
    // A limit may stop this halfway, and the next call must start afresh.
    const code = readCode(this.body.copy(), source);
    chargeSteps(1 + (code.instructions.length >> 2));
    chargeBytes(Size.Value * code.instructions.length);
    try {
      validate(code, {
        isCoroutine: this.coroutine !== 'none',
        sourceLength: source.text.length,
        largestCount: MOST_PER_CHARACTER * (source.text.length + 1),
      });
    } catch (error) {
      if (!(error instanceof InvalidBytecodeError)) throw error;
      const where = `${this.name || '<anonymous>'} (${source.filename})`;
      throw damaged(`in ${where}, at offset ${error.offset}, ${error.reason}`, error);
    }
    return code;
  }
}

function writeCode(out: ByteWriter, code: Bytecode): void {
  out.integer(code.registerCount);
  out.integer(code.parameterCount);
  out.integers(code.instructions);
  out.integers(code.sourceMap);
  out.list(code.constants, (value) => writeConstant(out, value));
  out.list(code.scopes, (layout) => writeLayout(out, layout));
  out.list(code.handlers, (handler) => writeHandler(out, handler));
  out.list(code.functions, (template) => writeFunction(out, template));
}

function readCode(input: ByteReader, source: SourceText): Bytecode {
  const registerCount = input.integer();
  const parameterCount = input.integer();
  const instructions = input.integers();
  const sourceMap = input.integers();
  const constants = input.list(() => readConstant(input));
  const scopes = input.list(() => readLayout(input));
  const handlers = input.list(() => readHandler(input));
  const functions = input.list(() => new StoredTemplate(input, source));
  return {
    instructions,
    constants,
    functions,
    scopes,
    handlers,
    sourceMap,
    registerCount,
    parameterCount,
  };
}

function writeHandler(out: ByteWriter, handler: Handler): void {
  const { start, end, target, register, scopeDepth } = handler;
  for (const field of [start, end, target, register, scopeDepth]) out.integer(field);
}

function readHandler(input: ByteReader): Handler {
  return {
    start: input.integer(),
    end: input.integer(),
    target: input.integer(),
    register: input.integer(),
    scopeDepth: input.integer(),
  };
}

/** A number is stored as its shortest decimal text, which gives the same number back. */
function writeConstant(out: ByteWriter, value: Primitive): void {
  if (Object.is(value, -0)) return out.choice(CONSTANT_TAGS, '-0');
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') {
    return out.choice(CONSTANT_TAGS, String(value));
  }
  out.choice(CONSTANT_TAGS, typeof value);
  out.string(typeof value === 'bigint' ? value.toString(16) : String(value));
}

function readConstant(input: ByteReader): Primitive {
  switch (input.choice(CONSTANT_TAGS)) {
    case 'string':
      return input.string();
    case 'number':
      return Number(input.string());
    case 'bigint':
      return parseBigInt(input.string());
    case '-0':
      return -0;
    case 'true':
      return true;
    case 'false':
      return false;
    case 'null':
      return null;
    default:
      return undefined;
  }
}

function parseBigInt(text: string): bigint {
  try {
    return text.startsWith('-') ? -BigInt(`0x${text.slice(1)}`) : BigInt(`0x${text}`);
  } catch (cause) {
    throw damaged('a BigInt is malformed', cause);
  }
}

export function writeLayout(out: ByteWriter, layout: ScopeLayout): void {
  out.list(layout.initialValues, (value) => out.flag(value === UNINITIALIZED));
  out.list([...layout.bindings], ([name, { slot, mutable, strict, deletable }]) => {
    out.string(name);
    out.integer(slot);
    out.flag(mutable);
    out.flag(strict);
    out.flag(deletable);
  });
  out.flag(layout.holdsVariables);
  out.flag(layout.holdsThis);
  out.flag(layout.isCatchClause);
}

export function readLayout(input: ByteReader): ScopeLayout {
  // Made as the compiler makes it, so that the host sees one sort of array in every environment.
  const initialValues: Value[] = [undefined].slice(1);
  for (const isInDeadZone of input.list(() => input.flag())) {
    initialValues.push(isInDeadZone ? UNINITIALIZED : undefined);
  }
  const bindings = input.list((): [string, BindingSlot] => [
    input.string(),
    {
      slot: input.upTo(initialValues.length - 1, "a variable's slot"),
      mutable: input.flag(),
      strict: input.flag(),
      deletable: input.flag(),
    },
  ]);
  return {
    bindings: new Map(bindings),
    initialValues,
    holdsVariables: input.flag(),
    holdsThis: input.flag(),
    isCatchClause: input.flag(),
    owner: null,
  };
}
