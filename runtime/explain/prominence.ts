// How much of each operation a trace shows. All that `depth` and `only` mean is decided here.
// Without either, `overview.ts` decides.
import type { OperationProbe } from './probe-table.ts';
import type { Clause } from './trace.ts';

export interface ViewSettings {
  readonly depth: number;
  /** Whether routine work is folded away. The depth is then 0. */
  readonly isOverview?: boolean;
  /** Which clauses' operations are wanted. Without it, all are. */
  readonly only: ((clause: Clause) => boolean) | undefined;
}

/** What an operation is to the program: a piece of it, a call of one of its functions, or neither. */
export type Role = 'source' | 'call' | 'operation';

export interface Showing {
  readonly hasNode: boolean;
  readonly hasSteps: boolean;
  /** The level of what it calls: how many operations lie between that and the program's own code. */
  readonly level: number;
  /** What to say in place of its name and arguments. */
  readonly gist?: string;
}

/** The levels that an operation adds before its line, its steps, and the operations that it calls. */
interface Prominence {
  readonly node: number;
  readonly steps: number;
  readonly callees: number;
}

const ORDINARY: Prominence = { node: 0, steps: 1, callees: 1 };
/** Evaluating syntax may take several operations, which together count as the program's own code. */
const SYNTAX: Prominence = { node: 1, steps: 1, callees: 0 };
/** Its line says enough. */
const BRIEF: Prominence = { node: 0, steps: 2, callees: 2 };
/** It happens all the time, and always in the same way. */
const ROUTINE: Prominence = { node: 2, steps: 3, callees: 3 };
/** It only leads to other operations, and is shown only when all is. */
const PLUMBING: Prominence = { node: Infinity, steps: Infinity, callees: 0 };
const PIECE: Prominence = { node: 0, steps: 1, callees: 0 };
const CALL: Prominence = { node: 0, steps: 2, callees: 0 };

/** For what the program's own code calls, by the name of our function, which tells productions apart. */
const BY_NAME: readonly (readonly [readonly RegExp[], Prominence])[] = [
  [
    [
      /^(Call|Construct)$/,
      /^(Evaluation_(ExpressionStatement|Block|ExpressionBody|ModuleBody|\w*List))$/,
      /^((Labelled|Loop)Evaluation_(?!Label$)\w+)$/,
      /^((OrdinaryCall)?Evaluate\w*Body(_\w+)?)$/,
      /^((ArgumentList|Substitution|Named|PropertyDefinition|ClassElement)Evaluation_\w+)$/,
      /^(ArrayAccumulation_\w+)$/,
      /^(\w+_(List|ElementList|ParameterList))$/,
      /^(EvaluateStringOrNumericBinaryExpression)$/,
    ],
    PLUMBING,
  ],
  [
    [
      /^((Normal|Return|Throw)Completion|UpdateEmpty|LoopContinues)$/,
      /^(Evaluation_((Null|Boolean|Numeric|String)Literal|Empty(Block|Statement|FunctionBody)|(Identifier|String|Numeric)PropertyName))$/,
      /^(Evaluation_(HoistableFunction|FunctionDeclaration|GeneratorOrAsyncDeclaration))$/,
      /^(ResolveBinding|EvaluatePropertyAccessWithIdentifierKey|NewDeclarativeEnvironment|DisposeResources)$/,
      /^(PrepareForOrdinaryCall|OrdinaryCallBindThis|(Function|Block)DeclarationInstantiation)$/,
      /^(Instantiate\w+|RunCallerContext|GetGeneratorKind)$/,
      /^(Is(Property|Unresolvable|Super|Private)Reference|GetThisValue|WithBaseObject|IsCallable|IsConstructor)$/,
    ],
    ROUTINE,
  ],
  [
    [
      /^(GetValue|PutValue|InitializeReferencedBinding)$/,
      /^((Create(Mutable|Immutable)|Initialize|SetMutable|Has)Binding|GetBindingValue)$/,
      /^(Evaluation_(IdentifierReference|This|PropertyAccess|EmptyArray|EmptyObject|\w*Function(Expression)?))$/,
      /^(MethodDefinitionEvaluation_\w+|OrdinaryFunctionCreate|SetFunctionName|MakeConstructor)$/,
      /^(ToBoolean|NewPromiseCapability|ArrayCreate|OrdinaryObjectCreate|CreateDataPropertyOrThrow)$/,
    ],
    BRIEF,
  ],
];

/** These only lead to a built-in's own steps, or say nothing, whatever calls them. */
const ALWAYS_PLUMBING =
  /#sec-(built-in-function-objects-(call|construct)-|builtincallorconstruct$|throwcompletion$)/;

/** The evaluator's files for the chapters that define syntax. */
const SYNTAX_FILE = /^runtime\/evaluator\/(8|13|14|15|16|B)\b/;

export class View {
  private readonly settings: ViewSettings;
  private readonly prominences = new Map<OperationProbe, Prominence | undefined>();

  constructor(settings: ViewSettings) {
    this.settings = settings;
  }

  /** What starts a script is too far out to be shown, unless all is, or it is asked for by name. */
  get outermostLevel(): number {
    const { depth, only } = this.settings;
    return only === undefined && depth !== Infinity ? Infinity : 0;
  }

  /** Whether reading a name or a property needs no line, when the line of that piece has the value. */
  get foldsReads(): boolean {
    return this.settings.only === undefined && this.settings.depth < BRIEF.steps;
  }

  /** With `only`, the program's own code is shown just where it leads to something wanted. */
  isMereContext(clause: Clause | undefined): boolean {
    const { only } = this.settings;
    return only !== undefined && (clause === undefined || !only(clause));
  }

  /** The program's own code is shown however deep it lies, and levels start again from it. */
  showing(probe: OperationProbe, clause: Clause, role: Role, outerLevel: number): Showing {
    const { depth, only } = this.settings;
    const level = role === 'operation' ? outerLevel : 0;
    const prominence = this.prominenceOf(probe, role, level);
    if (only === undefined) {
      return {
        hasNode: level + prominence.node <= depth,
        hasSteps: level + prominence.steps <= depth,
        level: level + prominence.callees,
      };
    }
    if (only(clause)) {
      const inner = role === 'operation' ? level + 1 : level;
      return { hasNode: level <= depth, hasSteps: level < depth, level: inner };
    }
    return { hasNode: role !== 'operation' && prominence !== PLUMBING, hasSteps: false, level };
  }

  private prominenceOf(probe: OperationProbe, role: Role, level: number): Prominence {
    if (role === 'call') return CALL;
    if (!this.prominences.has(probe)) this.prominences.set(probe, listedProminence(probe));
    const listed = this.prominences.get(probe);
    if (listed !== undefined && (level === 0 || ALWAYS_PLUMBING.test(probe.address))) return listed;
    if (role === 'source') return PIECE;
    return SYNTAX_FILE.test(probe.file) ? SYNTAX : ORDINARY;
  }
}

function listedProminence({ name, address }: OperationProbe): Prominence | undefined {
  if (ALWAYS_PLUMBING.test(address)) return PLUMBING;
  return BY_NAME.find(([patterns]) => patterns.some((each) => each.test(name)))?.[1];
}
