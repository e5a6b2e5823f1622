// The rules for functions, their parameters and `arguments`. `../grammar.ts` explains the notation.
import type { Rules } from '../grammar.ts';

export const FUNCTIONS: Rules = {
  functionUse: [
    'see(@function(@arguments));',
    'see(@function(@arguments));',
    'see(new (function @plain:function)(@arguments));',
    'see((function @aliasing:function)(@someArguments));',
    'see((function @aliasing:function)(@someArguments));',
    'see((function @parameterScope:function)(@someArguments));',
    'see((function @parameterScope:function)(@someArguments));',
    'see((function f() { f = @id; return [f, eval("f = @id; f")]; })());',
  ],
  function: [
    '(function @plain:function)',
    '(function @name@plain:function)',
    '(function f@plain:function)',
    '(@arrow:arrow)',
    '(@arrow:arrow)',
  ],
  anonymous: [
    'function () {}',
    'function* () {}',
    'async function () {}',
    'function own() {}',
    'class {}',
    'class { static x = log(this.name); }',
    '() => [a, b, c]',
    'async () => {}',
  ].map((text) => `(${text})`),
  // These are drawn in the function's own scope, and begin at its parameters.
  plain: [
    '(@parameters) { @body }',
    '(@parameters) { @body }',
    '(@parameters) { @body }',
    '(@bareParameters) { @body:noEval }',
    '(@parameterName) { "use strict"; @body:strict }',
  ],
  arrow: ['(@parameters) => { @body }', '(@parameters) => @guarded', '@parameterName => @guarded'],
  getter: ['() { @body }'],
  setter: ['(@parameterName) { @body }', '(@parameterName@initializer) { @body }'],
  body: [
    'if (!tick()) return;\n@s\nreturn @e;',
    'if (!tick()) return;\n@items\nreturn [a, b, c];',
    'if (!tick()) return;\nreturn [@e, a, b];',
  ],
  parameters: [
    '',
    '@parameterName',
    '@parameterName, @parameterName',
    '@parameterName@initializer, ...@parameterName',
    '@parameterName@initializer, @parameterName@initializer',
    '@element:parameter, @element:parameter',
    '@parameterName@initializer, ...@pattern:parameter',
  ],
  // These are not simple, and may have no expression. Node then gives the body's variables a scope
  // of their own, against step 29 of 10.2.11, which an `eval` that declares one would show.
  bareParameters: [
    '@parameterName, ...@parameterName',
    '@objectPattern:parameter',
    '...@pattern:parameter',
  ],
  someArguments: ['', '@id', '@id, @id', 'undefined, @id', '@id, undefined, @id'],

  // Whether a parameter and its place in `arguments` are one variable, and when they stop being so.
  aliasing: [
    '(@parameterName, @parameterName) { @aliasingBody }',
    '(@parameterName, @parameterName) { @aliasingBody }',
    '(@parameterName, @parameterName = @id) { @aliasingBody }',
    '(@parameterName, ...@parameterName) { @aliasingBody:noEval }',
    '(@parameterName, @parameterName) { "use strict"; @aliasingBody:strict }',
    { unless: 'strict', text: '(@parameterName, @latestName) { @aliasingBody }' },
    {
      unless: 'strict',
      text: '(@argumentsParameters) { see(arguments); @ownArguments return arguments; }',
    },
  ],
  aliasingBody: ['@alias @alias @alias @item return [a, b, c, ...arguments];'],
  alias: [
    '@latestName = @id;',
    '@name = @id;',
    'arguments[0] = @id;',
    'arguments[1] = @id;',
    'see([a, b, c, arguments]);',
    'delete arguments[@digit];',
    // Node leaves an index that is neither mapped nor enumerable out of the own keys (10.1.11.1).
    'Reflect.defineProperty(arguments, @digit, { @attribute, enumerable: true });',
    'Object.freeze(arguments);',
    'arguments.length = 1;',
    '(() => { arguments[0] = @id; })();',
    'eval("arguments[1] = @id");',
    'attempt(() => arguments.callee);',
    'var @varName;',
  ],
  attribute: ['value: @id', 'writable: false', 'get: () => @id', 'configurable: false'],
  argumentsParameters: ['', 'a', 'arguments', 'a = arguments', 'a = later.push(() => arguments)'],
  ownArguments: [
    'var arguments;',
    'var arguments = @id;',
    'function arguments() {}',
    'arguments = @id;',
    '{ let arguments = @id; see(arguments); }',
    'eval("var arguments = @id");',
  ],

  // Parameters with initializers have a scope of their own, apart from the body's variables.
  parameterScope: [
    '(@parameterName, @parameterName@initializer) { @hiding return @name; }',
    '(@parameterName, get = () => [a, b, c], set = () => @name = @id) { @hiding set(); return [a, b, c, get()]; }',
    '(get = () => [a, b, c], @parameterName = tick() && eval(@evalCode:eval)) { @hiding return [a, b, c, get()]; }',
    { unless: 'strict', text: '(gone = delete c) { let c = @id; return [gone, (() => c)()]; }' },
  ],
  hiding: [
    'var @latestName; see(@latestName); @latestName = @id;',
    'var @varName = @id; @item',
    'function @latestName() {}',
    'eval("var @name = @id");',
    '@declaration',
  ],
};
