/**
 * The syntax tree, in the ESTree format.
 *
 * Parentheses leave no node. Where they matter, offsets tell: in `(a) = function () {}` the target starts after the
 * assignment does. Long chains (`a + b + c`, `a.b().c()`, `else if`) nest without limit, so walk them with a loop.
 */

/** Offsets into the source text, in UTF-16 code units; `end` is just past the last one. */
export interface Span {
  start: number;
  end: number;
}

export interface Program extends Span {
  type: 'Program';
  sourceType: 'script' | 'module';
  body: ModuleItem[];
}

// Expressions

export type Expression =
  | Identifier
  | Literal
  | ThisExpression
  | ArrayExpression
  | ObjectExpression
  | FunctionExpression
  | ArrowFunctionExpression
  | ClassExpression
  | TemplateLiteral
  | TaggedTemplateExpression
  | MemberExpression
  | CallExpression
  | NewExpression
  | ChainExpression
  | ImportExpression
  | MetaProperty
  | UpdateExpression
  | UnaryExpression
  | BinaryExpression
  | LogicalExpression
  | ConditionalExpression
  | AssignmentExpression
  | SequenceExpression
  | YieldExpression
  | AwaitExpression;

export interface Identifier extends Span {
  type: 'Identifier';
  name: string;
}

export interface PrivateIdentifier extends Span {
  type: 'PrivateIdentifier';
  /** Without the `#`. */
  name: string;
}

export interface Literal extends Span {
  type: 'Literal';
  /** Null for `null` and for a regular expression. */
  value: string | number | bigint | boolean | null;
  raw: string;
  regex?: { pattern: string; flags: string };
  /** A BigInt in decimal digits. */
  bigint?: string;
}

export interface ThisExpression extends Span {
  type: 'ThisExpression';
}

export interface Super extends Span {
  type: 'Super';
}

export interface ArrayExpression extends Span {
  type: 'ArrayExpression';
  elements: (Expression | SpreadElement | null)[];
}

export interface ObjectExpression extends Span {
  type: 'ObjectExpression';
  properties: (Property | SpreadElement)[];
}

export interface Property extends Span {
  type: 'Property';
  key: Expression;
  value: Expression;
  kind: 'init' | 'get' | 'set';
  method: boolean;
  shorthand: boolean;
  computed: boolean;
}

export interface SpreadElement extends Span {
  type: 'SpreadElement';
  argument: Expression;
}

export interface TemplateLiteral extends Span {
  type: 'TemplateLiteral';
  quasis: TemplateElement[];
  expressions: Expression[];
}

export interface TemplateElement extends Span {
  type: 'TemplateElement';
  /** `cooked` is null where a tagged template has a malformed escape. */
  value: { raw: string; cooked: string | null };
  tail: boolean;
}

export interface TaggedTemplateExpression extends Span {
  type: 'TaggedTemplateExpression';
  tag: Expression;
  quasi: TemplateLiteral;
}

export interface MemberExpression extends Span {
  type: 'MemberExpression';
  object: Expression | Super;
  property: Expression | PrivateIdentifier;
  computed: boolean;
  optional: boolean;
}

export interface CallExpression extends Span {
  type: 'CallExpression';
  callee: Expression | Super;
  arguments: (Expression | SpreadElement)[];
  optional: boolean;
}

export interface NewExpression extends Span {
  type: 'NewExpression';
  callee: Expression;
  arguments: (Expression | SpreadElement)[];
}

export interface ChainExpression extends Span {
  type: 'ChainExpression';
  expression: MemberExpression | CallExpression;
}

export interface ImportExpression extends Span {
  type: 'ImportExpression';
  source: Expression;
  options: Expression | null;
}

export interface MetaProperty extends Span {
  type: 'MetaProperty';
  /** `new` or `import`. */
  meta: Identifier;
  property: Identifier;
}

export interface UpdateExpression extends Span {
  type: 'UpdateExpression';
  operator: '++' | '--';
  prefix: boolean;
  argument: SimpleAssignmentTarget;
}

export type UnaryOperator = '-' | '+' | '!' | '~' | 'typeof' | 'void' | 'delete';

export interface UnaryExpression extends Span {
  type: 'UnaryExpression';
  operator: UnaryOperator;
  prefix: true;
  argument: Expression;
}

export type BinaryOperator =
  | '=='
  | '!='
  | '==='
  | '!=='
  | '<'
  | '<='
  | '>'
  | '>='
  | '<<'
  | '>>'
  | '>>>'
  | '+'
  | '-'
  | '*'
  | '/'
  | '%'
  | '**'
  | '|'
  | '^'
  | '&'
  | 'in'
  | 'instanceof';

export interface BinaryExpression extends Span {
  type: 'BinaryExpression';
  operator: BinaryOperator;
  left: Expression | PrivateIdentifier;
  right: Expression;
}

export type LogicalOperator = '||' | '&&' | '??';

export interface LogicalExpression extends Span {
  type: 'LogicalExpression';
  operator: LogicalOperator;
  left: Expression;
  right: Expression;
}

export interface ConditionalExpression extends Span {
  type: 'ConditionalExpression';
  test: Expression;
  consequent: Expression;
  alternate: Expression;
}

export type AssignmentOperator =
  | '='
  | '+='
  | '-='
  | '*='
  | '/='
  | '%='
  | '**='
  | '<<='
  | '>>='
  | '>>>='
  | '|='
  | '^='
  | '&='
  | '||='
  | '&&='
  | '??=';

export interface AssignmentExpression extends Span {
  type: 'AssignmentExpression';
  operator: AssignmentOperator;
  left: AssignmentTarget;
  right: Expression;
}

export interface SequenceExpression extends Span {
  type: 'SequenceExpression';
  expressions: Expression[];
}

export interface YieldExpression extends Span {
  type: 'YieldExpression';
  argument: Expression | null;
  delegate: boolean;
}

export interface AwaitExpression extends Span {
  type: 'AwaitExpression';
  argument: Expression;
}

// Patterns

/** A MemberExpression occurs only in assignment patterns, never in declarations or parameters. */
export type Pattern =
  Identifier | MemberExpression | ObjectPattern | ArrayPattern | RestElement | AssignmentPattern;

/** Sloppy code may name a call as a target: it is made, and then a ReferenceError is thrown. */
export type SimpleAssignmentTarget = Identifier | MemberExpression | CallExpression;

export type AssignmentTarget = SimpleAssignmentTarget | ObjectPattern | ArrayPattern;

export interface ObjectPattern extends Span {
  type: 'ObjectPattern';
  properties: (AssignmentProperty | RestElement)[];
}

export interface AssignmentProperty extends Span {
  type: 'Property';
  key: Expression;
  value: Pattern;
  kind: 'init';
  method: false;
  shorthand: boolean;
  computed: boolean;
}

export interface ArrayPattern extends Span {
  type: 'ArrayPattern';
  elements: (Pattern | null)[];
}

export interface RestElement extends Span {
  type: 'RestElement';
  argument: Pattern;
}

export interface AssignmentPattern extends Span {
  type: 'AssignmentPattern';
  left: Pattern;
  right: Expression;
}

// Statements

export type Statement =
  | Declaration
  | ExpressionStatement
  | BlockStatement
  | EmptyStatement
  | DebuggerStatement
  | WithStatement
  | ReturnStatement
  | LabeledStatement
  | BreakStatement
  | ContinueStatement
  | IfStatement
  | SwitchStatement
  | ThrowStatement
  | TryStatement
  | WhileStatement
  | DoWhileStatement
  | ForStatement
  | ForInStatement
  | ForOfStatement;

export type Declaration = VariableDeclaration | FunctionDeclaration | ClassDeclaration;

export interface VariableDeclaration extends Span {
  type: 'VariableDeclaration';
  kind: 'var' | 'let' | 'const' | 'using' | 'await using';
  declarations: VariableDeclarator[];
}

export interface VariableDeclarator extends Span {
  type: 'VariableDeclarator';
  id: Pattern;
  init: Expression | null;
}

export interface ExpressionStatement extends Span {
  type: 'ExpressionStatement';
  expression: Expression;
  /** In a directive prologue, the source text between the quotes. */
  directive?: string;
}

export interface BlockStatement extends Span {
  type: 'BlockStatement';
  body: Statement[];
}

export interface EmptyStatement extends Span {
  type: 'EmptyStatement';
}

export interface DebuggerStatement extends Span {
  type: 'DebuggerStatement';
}

export interface WithStatement extends Span {
  type: 'WithStatement';
  object: Expression;
  body: Statement;
}

export interface ReturnStatement extends Span {
  type: 'ReturnStatement';
  argument: Expression | null;
}

export interface LabeledStatement extends Span {
  type: 'LabeledStatement';
  label: Identifier;
  body: Statement;
}

export interface BreakStatement extends Span {
  type: 'BreakStatement';
  label: Identifier | null;
}

export interface ContinueStatement extends Span {
  type: 'ContinueStatement';
  label: Identifier | null;
}

export interface IfStatement extends Span {
  type: 'IfStatement';
  test: Expression;
  consequent: Statement;
  alternate: Statement | null;
}

export interface SwitchStatement extends Span {
  type: 'SwitchStatement';
  discriminant: Expression;
  cases: SwitchCase[];
}

export interface SwitchCase extends Span {
  type: 'SwitchCase';
  test: Expression | null;
  consequent: Statement[];
}

export interface ThrowStatement extends Span {
  type: 'ThrowStatement';
  argument: Expression;
}

export interface TryStatement extends Span {
  type: 'TryStatement';
  block: BlockStatement;
  handler: CatchClause | null;
  finalizer: BlockStatement | null;
}

export interface CatchClause extends Span {
  type: 'CatchClause';
  param: Pattern | null;
  body: BlockStatement;
}

export interface WhileStatement extends Span {
  type: 'WhileStatement';
  test: Expression;
  body: Statement;
}

export interface DoWhileStatement extends Span {
  type: 'DoWhileStatement';
  body: Statement;
  test: Expression;
}

export interface ForStatement extends Span {
  type: 'ForStatement';
  init: VariableDeclaration | Expression | null;
  test: Expression | null;
  update: Expression | null;
  body: Statement;
}

export interface ForInStatement extends Span {
  type: 'ForInStatement';
  left: VariableDeclaration | AssignmentTarget;
  right: Expression;
  body: Statement;
}

export interface ForOfStatement extends Span {
  type: 'ForOfStatement';
  await: boolean;
  left: VariableDeclaration | AssignmentTarget;
  right: Expression;
  body: Statement;
}

// Functions and classes

export type FunctionNode =
  FunctionDeclaration | AnonymousFunctionDeclaration | FunctionExpression | ArrowFunctionExpression;

interface FunctionParts extends Span {
  params: Pattern[];
  generator: boolean;
  async: boolean;
  /** Whether the body is an expression, which only an arrow function's can be. */
  expression: boolean;
}

export interface FunctionDeclaration extends FunctionParts {
  type: 'FunctionDeclaration';
  id: Identifier;
  body: BlockStatement;
}

export interface AnonymousFunctionDeclaration extends FunctionParts {
  type: 'FunctionDeclaration';
  /** Only after `export default`. */
  id: null;
  body: BlockStatement;
}

export interface FunctionExpression extends FunctionParts {
  type: 'FunctionExpression';
  id: Identifier | null;
  body: BlockStatement;
}

export interface ArrowFunctionExpression extends FunctionParts {
  type: 'ArrowFunctionExpression';
  id: null;
  body: BlockStatement | Expression;
}

export type ClassNode = ClassDeclaration | AnonymousClassDeclaration | ClassExpression;

interface ClassParts extends Span {
  superClass: Expression | null;
  body: ClassBody;
}

export interface ClassDeclaration extends ClassParts {
  type: 'ClassDeclaration';
  id: Identifier;
}

export interface AnonymousClassDeclaration extends ClassParts {
  type: 'ClassDeclaration';
  /** Only after `export default`. */
  id: null;
}

export interface ClassExpression extends ClassParts {
  type: 'ClassExpression';
  id: Identifier | null;
}

export interface ClassBody extends Span {
  type: 'ClassBody';
  body: ClassElement[];
}

export type ClassElement = MethodDefinition | PropertyDefinition | StaticBlock;

export interface MethodDefinition extends Span {
  type: 'MethodDefinition';
  key: Expression | PrivateIdentifier;
  /** Starts at the parameters' parenthesis, as does the value of an object literal's method. */
  value: FunctionExpression;
  kind: 'constructor' | 'method' | 'get' | 'set';
  computed: boolean;
  static: boolean;
}

export interface PropertyDefinition extends Span {
  type: 'PropertyDefinition';
  key: Expression | PrivateIdentifier;
  value: Expression | null;
  computed: boolean;
  static: boolean;
}

export interface StaticBlock extends Span {
  type: 'StaticBlock';
  body: Statement[];
}

// Modules

export type ModuleItem = Statement | ModuleDeclaration;

export type ModuleDeclaration =
  ImportDeclaration | ExportNamedDeclaration | ExportDefaultDeclaration | ExportAllDeclaration;

export interface StringLiteral extends Literal {
  value: string;
}

export type ModuleExportName = Identifier | StringLiteral;

export interface ImportDeclaration extends Span {
  type: 'ImportDeclaration';
  specifiers: (ImportSpecifier | ImportDefaultSpecifier | ImportNamespaceSpecifier)[];
  source: StringLiteral;
  attributes: ImportAttribute[];
}

export interface ImportSpecifier extends Span {
  type: 'ImportSpecifier';
  imported: ModuleExportName;
  local: Identifier;
}

export interface ImportDefaultSpecifier extends Span {
  type: 'ImportDefaultSpecifier';
  local: Identifier;
}

export interface ImportNamespaceSpecifier extends Span {
  type: 'ImportNamespaceSpecifier';
  local: Identifier;
}

export interface ImportAttribute extends Span {
  type: 'ImportAttribute';
  key: Identifier | StringLiteral;
  value: StringLiteral;
}

export interface ExportNamedDeclaration extends Span {
  type: 'ExportNamedDeclaration';
  declaration: Declaration | null;
  specifiers: ExportSpecifier[];
  source: StringLiteral | null;
  attributes: ImportAttribute[];
}

export interface ExportSpecifier extends Span {
  type: 'ExportSpecifier';
  local: ModuleExportName;
  exported: ModuleExportName;
}

export interface ExportDefaultDeclaration extends Span {
  type: 'ExportDefaultDeclaration';
  declaration:
    | FunctionDeclaration
    | AnonymousFunctionDeclaration
    | ClassDeclaration
    | AnonymousClassDeclaration
    | Expression;
}

export interface ExportAllDeclaration extends Span {
  type: 'ExportAllDeclaration';
  exported: ModuleExportName | null;
  source: StringLiteral;
  attributes: ImportAttribute[];
}

export type Node =
  | Program
  | ModuleItem
  | Expression
  | Pattern
  | FunctionNode
  | ClassNode
  | ClassBody
  | ClassElement
  | PrivateIdentifier
  | Super
  | Property
  | AssignmentProperty
  | SpreadElement
  | TemplateElement
  | VariableDeclarator
  | SwitchCase
  | CatchClause
  | ImportSpecifier
  | ImportDefaultSpecifier
  | ImportNamespaceSpecifier
  | ImportAttribute
  | ExportSpecifier;
