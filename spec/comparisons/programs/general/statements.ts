// The rules for statements. `../grammar.ts` explains the notation.
import type { Rules } from '../grammar.ts';

export const STATEMENTS: Rules = {
  program: ['@main', '"use strict";\n@main:strict'],
  main: ['@section\n@section\n@section\n@section\n@section\n@section'],
  section: [
    `attempt(function () {
refuel();
@locals
var o = { x: @primitive, y: 2 }, p = spy("p", { x: 1 }), list = [1, 2, , @primitive], later = [];
function f(a, b) { @body:f }
@tried
@tried
@tried
later.forEach(attempt);
return [a, b, c, d, o, list];
});`,
  ],
  locals: [
    'var a = @number, b = @primitive, c = @number, d = loud("d", @primitive);',
    'let a = @number, b = @number, c = @string, d = @primitive;',
    'let a = 1, b = 2147483647; var c = 3, d;',
  ],
  tried: ['try {\n@s\n@s\n} catch (error) { log(error); }'],
  body: [
    'if (!tick()) return;\n@s\nreturn @e;',
    'if (!tick()) return;\n{ let c = @number, d = b;\n@s\n@s\nreturn [c, d]; }',
  ],
  block: ['{\n@s\n}', '{\n@s\n@s\n}', '{\n@s\n@exit\n}'],
  s: [
    'log(@e);',
    'log(@e);',
    'log(@contextual);',
    '@assignment;',
    'attempt(() => @guarded:arrow);',
    '@branch',
    '@loop',
    '@try',
    '@scope',
    '@exit',
    '@feature',
    '@feature',
  ],
  feature: ['@class', '@coroutine', '@hot', '@hot', '@mutation', 'log(@match);'],
  exit: [
    'if (@e) throw @e;',
    { when: 'return', text: 'if (@e) return @e;' },
    { when: 'return', text: 'return @e;' },
    { when: 'loop', text: 'if (@e) continue;' },
    { when: 'loop', text: 'continue;' },
    { when: 'break', text: 'if (@e) break;' },
    { when: 'break', text: 'break;' },
    { when: 'outer', text: 'continue outer;' },
    { when: 'outer', text: 'if (@e) break outer;' },
    { when: 'done', text: 'break done;' },
  ],
  branch: [
    'if (@e) @block',
    'if (@e) @block else @block',
    'switch (@e) {\ncase @e: @s:switch\ncase 1: @s:switch break;\ndefault: @s:switch\ncase @leaf: @s:switch\n}',
    'switch (@index) {\ncase 0: let c = @e;\ncase 1: @s:switch\ncase 2: log(c);\n}',
    { unless: 'done', text: 'done: @block:done' },
  ],
  loop: [
    '@head @block:loop',
    '@head @block:loop',
    '{ let i = 0; do @block:loop while (i++ < 2 && tick()); }',
    'for (let a = 0; a < 3 && tick(); a++) { later.push(() => a++); @s:loop }',
    'for (let b = 0, get = () => b; b < 2 && tick(); later.push(get, () => b), b++) @block:loop',
    'for (@declare @variable of @iterable) { if (!tick()) break; later.push(() => [a, b]); @s:loop }',
    'for (@declare @pattern of [@object, @iterable]) { if (!tick()) break; @s:loop }',
    'for (@place of @iterable) { if (!tick()) break; @s:loop @exit:loop }',
    // Node asks a proxy about each key again, which the spec leaves open: hence no `@object`.
    'for (@declare @variable in { __proto__: { z: 1, x: 2 }, x: @e, 1: 0 }) @block:loop',
    { unless: 'outer', text: 'outer: @head { @head @block:outer @s:outer }' },
    { when: 'async', text: 'for await (const a of [@e, Promise.resolve(1)]) @block:loop' },
  ],
  head: [
    'for (let i = 0; i < 3 && tick(); i++)',
    'for (var j = 2; tick() && j--; )',
    'while (tick() && fuel % 4 && @e)',
  ],
  try: [
    'try @block catch (a) @block',
    'try @block finally @block',
    'try { @s @exit } finally { log(@e); }',
    'try { @s throw @e; } catch { @s @exit } finally @block',
    'try { throw @object; } catch ({ x: b = @e }) @block',
  ],
  declare: ['let', 'let', 'const'],
  pattern: [
    '[a, b = @e]',
    '[, c, ...d]',
    '[[a] = [@e], { x: b } = o]',
    '{ x: a, y: b = @e }',
    '{ [key(@e)]: c = @e, ...d }',
  ],
  scope: [
    '{ @declare @variable = @e;\n@s\n@s }',
    '{ @s\n@declare @variable = @leaf;\n@s }',
    '{ @declare @pattern = @iterable;\nlog([a, b, c, d]);\n@s }',
    '{ @declare { x: c = @e, ...d } = @object;\n@s }',
    '{ log(typeof g); function g(a) { @body:function } log(g(@e)); }',
    'log(eval("var e = @variable; e @arithmetic @number")); log(typeof e);',
    'log(eval("1; do { try { @variable; break; } finally { @number; } } while (0)"));',
    // Node resolves an assigned name after the right-hand side, so these objects keep their keys.
    { unless: 'strict', text: 'with (Object.seal({ a: @e, c: 1 })) @block' },
    { unless: 'strict', text: 'with ({ a: 1, b: 2, [Symbol.unscopables]: { b: true } }) @block' },
  ],
  class: [
    `{ class A { @members:class }
const it = new A(@e);
@use @use }`,
    `{ class A { @members:class }
class B extends A { constructor(a, b) { if (!tick()) return {}; @construction:class } @members:class }
const it = new B(@e, @e);
@use @use }`,
  ],
  construction: [
    'super(@e); @s',
    'log(@e); super(...arguments);',
    '(() => super(a))(); return @e;',
  ],
  members: [
    `#p = @guarded:field;
get #q() { return log(this.#p); }
set #q(a) { this.#p = log(a); }
#m(a) { @body }
y = @guarded:field;
static z = @guarded:field;
@member`,
  ],
  member: [
    'm(a, b) { @body }',
    'get x() { @body } set x(a) { @body }',
    'm(@parameters) { @body } static { @s:field }',
  ],
  use: [
    'attempt(() => it.m(@leaf, @leaf));',
    'attempt(() => it.x);',
    'attempt(() => it.x = @leaf);',
    'attempt(() => it.m.call(o));',
    'log([it, A.z]);',
  ],
  coroutine: [
    '{ const it = @generator(@e); @resume @resume @resume @resume }',
    `{ const it = (function* (a) { try { log(yield @e:generator); @s:generator } finally { @s:generator } })(@e);
log(it.next()); @resume @resume @resume }`,
    'clock(4); watch((async function (a) { @body:async })(@e));',
    'clock(4); watch((async (a) => { @body:asyncArrow })(@e));',
    `{ const it = (async function* (a) { @body:asyncGenerator })(@e);
clock(6); watch(it.next()); watch(it.@resumption(@e)); watch(it.next()); }`,
    'watch(Promise.@combinator([@e, Promise.reject(1)]).finally(() => log(@leaf)));',
  ],
  combinator: ['all', 'race', 'allSettled'],
  resume: ['attempt(() => it.@resumption(@leaf));'],
  resumption: ['next', 'next', 'next', 'return', 'throw'],
  // Code that runs often enough to be cached or compiled, and then meets something new.
  hot: [
    `{ const all = shapes(), hot = (o, a) => { @visit:arrow };
for (let i = 0; i < 60 && tick(); i++) {
attempt(() => hot(all[i < 20 ? @start : i % all.length], i));
if (i % 16 === 9) { const o = Object(all[@start]); try { @mutation } catch (error) { log(error); } }
} }`,
    `{ const all = [@number, @primitive, @number, @e], hot = (a, b) => { @s:arrow return @operation:arrow; };
for (let i = 0; i < 40 && tick(); i++) attempt(() => hot(i < 30 ? i : all[i % 4], all[i >> 4])); }`,
    'for (let i = 0; i < 70 && tick(); i++) { @variable = (@variable @arithmetic i) @arithmetic @number; list[i % 7] = @leaf; }',
  ],
  start: ['0', '2', '2', '4', '5', '6'],
  visit: [
    'return [o.@name, o.@name];',
    'o.@field = a; return o.@name;',
    'o.@field @assigns a; return o;',
    'return o.m(a);',
    'o[a % 4] = o[a % 3]; return o.length;',
    'return { ...o, z: "x" in Object(o) };',
    '@s return o.x;',
  ],
  mutation: [
    'delete o.@field;',
    'o.@field = @e;',
    'Object.@lock(o);',
    'Object.setPrototypeOf(o, @prototype);',
    'Object.defineProperty(@holder, "@field", @descriptor);',
    'list.length = @index;',
  ],
  lock: ['freeze', 'seal', 'preventExtensions'],
  prototype: ['{ x: 8, z: 9 }', 'loud("prototype", 1)', 'Point.prototype', '[7, 8, 9]'],
  holder: ['o', 'Point.prototype', '(Object.keys(o.__proto__).length ? o.__proto__ : o)'],
  descriptor: [
    '{ value: @primitive, writable: false, configurable: true }',
    '{ get() { return log("getter"); }, set: log, configurable: true }',
  ],
};
