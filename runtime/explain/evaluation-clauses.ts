// Which clause of ECMA-262 evaluates each kind of expression and statement.
import type { Node } from '../../compiler/parser/nodes.ts';

const evaluationOf = (subject: string): string => `sec-${subject}-runtime-semantics-evaluation`;

/** A block and an expression statement are left out: they would only repeat what is inside them. */
const BY_TYPE: Partial<Record<Node['type'], string>> = {
  Identifier: evaluationOf('identifiers'),
  ThisExpression: evaluationOf('this-keyword'),
  Literal: evaluationOf('regular-expression-literals'),
  ArrayExpression: evaluationOf('array-initializer'),
  ObjectExpression: evaluationOf('object-initializer'),
  TemplateLiteral: evaluationOf('template-literals'),
  TaggedTemplateExpression: evaluationOf('tagged-templates'),
  MemberExpression: evaluationOf('property-accessors'),
  CallExpression: evaluationOf('function-calls'),
  NewExpression: evaluationOf('new-operator'),
  ChainExpression: 'sec-optional-chaining-evaluation',
  ImportExpression: evaluationOf('import-call'),
  MetaProperty: evaluationOf('meta-properties'),
  LogicalExpression: evaluationOf('binary-logical-operators'),
  ConditionalExpression: evaluationOf('conditional-operator'),
  AssignmentExpression: evaluationOf('assignment-operators'),
  SequenceExpression: evaluationOf('comma-operator'),
  YieldExpression: evaluationOf('generator-function-definitions'),
  AwaitExpression: evaluationOf('async-function-definitions'),
  ClassExpression: evaluationOf('class-definitions'),
  ClassDeclaration: evaluationOf('class-definitions'),
  FunctionDeclaration: evaluationOf('function-definitions'),
  IfStatement: evaluationOf('if-statement'),
  DoWhileStatement: 'sec-runtime-semantics-dowhileloopevaluation',
  WhileStatement: 'sec-runtime-semantics-whileloopevaluation',
  ForStatement: 'sec-runtime-semantics-forloopevaluation',
  ForInStatement: 'sec-runtime-semantics-forinofloopevaluation',
  ForOfStatement: 'sec-runtime-semantics-forinofloopevaluation',
  ContinueStatement: evaluationOf('continue-statement'),
  BreakStatement: evaluationOf('break-statement'),
  ReturnStatement: evaluationOf('return-statement'),
  WithStatement: evaluationOf('with-statement'),
  SwitchStatement: evaluationOf('switch-statement'),
  LabeledStatement: evaluationOf('labelled-statements'),
  ThrowStatement: evaluationOf('throw-statement'),
  TryStatement: evaluationOf('try-statement'),
  ExportNamedDeclaration: evaluationOf('exports'),
  ExportDefaultDeclaration: evaluationOf('exports'),
};

const UNARY_OPERATORS: Record<string, string> = {
  delete: 'delete-operator',
  void: 'void-operator',
  typeof: 'typeof-operator',
  '+': 'unary-plus-operator',
  '-': 'unary-minus-operator',
  '~': 'bitwise-not-operator',
  '!': 'logical-not-operator',
};

const BINARY_OPERATORS: Record<string, readonly string[]> = {
  'exp-operator': ['**'],
  'multiplicative-operators': ['*', '/', '%'],
  'addition-operator-plus': ['+'],
  'subtraction-operator-minus': ['-'],
  'left-shift-operator': ['<<'],
  'signed-right-shift-operator': ['>>'],
  'unsigned-right-shift-operator': ['>>>'],
  'relational-operators': ['<', '>', '<=', '>=', 'instanceof', 'in'],
  'equality-operators': ['==', '!=', '===', '!=='],
  'binary-bitwise-operators': ['&', '^', '|'],
};

export function addressOfEvaluation(node: Node): string | undefined {
  const id = idOfEvaluation(node);
  return id && `https://tc39.es/ecma262/#${id}`;
}

function idOfEvaluation(node: Node): string | undefined {
  switch (node.type) {
    case 'UnaryExpression':
      return evaluationOf(UNARY_OPERATORS[node.operator]);
    case 'BinaryExpression': {
      const subjects = Object.keys(BINARY_OPERATORS);
      return evaluationOf(subjects.find((each) => BINARY_OPERATORS[each].includes(node.operator))!);
    }
    case 'UpdateExpression': {
      const direction = node.operator === '++' ? 'increment' : 'decrement';
      return evaluationOf(`${node.prefix ? 'prefix' : 'postfix'}-${direction}-operator`);
    }
    case 'VariableDeclaration':
      return evaluationOf(
        node.kind === 'var' ? 'variable-statement' : 'let-and-const-declarations',
      );
    case 'ArrowFunctionExpression':
      return evaluationOf(`${node.async ? 'async-' : ''}arrow-function-definitions`);
    case 'FunctionExpression':
      if (node.async && node.generator) return 'sec-asyncgenerator-definitions-evaluation';
      if (node.generator) return evaluationOf('generator-function-definitions');
      return evaluationOf(`${node.async ? 'async-' : ''}function-definitions`);
    case 'MemberExpression':
      return node.object.type === 'Super' ? evaluationOf('super-keyword') : BY_TYPE[node.type];
    case 'CallExpression':
      return node.callee.type === 'Super' ? evaluationOf('super-keyword') : BY_TYPE[node.type];
    default:
      return BY_TYPE[node.type];
  }
}
