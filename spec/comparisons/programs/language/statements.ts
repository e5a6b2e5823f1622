// The rules for programs, scopes, control flow and `eval`. `../grammar.ts` explains the notation.
//
// The value of a statement is a primitive unless it is `local`, that is, in a function or an `eval`.
import { type Rules, words } from '../grammar.ts';

export const STATEMENTS: Rules = {
  program: ['@script', '@script', '@script', '"use strict";\n@script:strict'],
  // Node throws a TypeError for an assignment to a global `const` in its dead zone, where 9.1.1.1.5
  // has a ReferenceError. So such a constant comes first.
  script: [
    '@main',
    '@main',
    '@main',
    '@main:globalLets',
    'const @lexicalName = @id;\n@main:globalLets',
  ],
  main: [
    '@section\n@topDeclaration\n@section\n@topDeclaration\n@section\n@section\nrefuel(60);\n@ending',
  ],
  topDeclaration: [
    '',
    '',
    'var @varName = @id;',
    { when: 'globalLets', text: 'let @lexicalName = @id;' },
    { when: 'globalLets', text: 'class @lexicalName {}' },
    'function @functionName@plain:function',
  ],
  // Little fuel keeps recursion shallow.
  section: ['refuel(30);\ntry {\n@theme\n} catch (error) { see(error); }\nflush();'],
  theme: [
    '@feature',
    '@feature',
    '@feature',
    '(function @sectionFunction:function)(@id, @id);',
    '(function @sectionFunction:function)(@id, @id);',
    '(function @sectionFunction:function)(@id, @id);',
  ],
  sectionFunction: [
    '(@parameterName) {\nlet @lexicalName = @id;\n@triedFeature\n@declaration\n@triedFeature\nsee([a, b, c]);\n}',
    '() {\nvar @varName = @id, @varName;\n@triedFeature\n@triedFeature\nsee([a, b, c]);\n}',
  ],
  triedFeature: ['try { @feature } catch (error) { see(error); }'],
  ending: ['@id;\n@completing\n@completing', '@id;\n@completing', 'try { @s } catch { @id; }'],

  s: [
    ...words('see(@e); see(@e); @simpleStatement @exit @tried @tried'),
    ...words('@feature @feature @feature @feature @feature'),
    { when: 'yield', text: 'see(@suspension);' },
    { when: 'await', text: 'see(@suspension);' },
  ],
  feature: [
    ...words('@scope @scope @branch @loop @loop @labelled @try @try'),
    { unless: 'noEval', text: '@evalStatement' },
    { unless: 'noEval', text: '@evalStatement' },
    ...words('@destructuring @destructuring @functionUse @functionUse @classUse @classUse'),
    ...words('@generatorUse @asyncUse see(@compound); see(@compound);'),
    'see(eval(@completions:eval));',
    { unless: 'strict', text: '@sloppyStatement' },
    { unless: 'strict', text: '@sloppyStatement' },
  ],
  simpleStatement: [
    'see([a, b, c]);',
    'see([typeof f, typeof g, typeof u]);',
    'see(@name = @id);',
    'var @varName = @leaf;',
    'later.push(() => [a, b]);',
    'later.push(() => @name++);',
    { when: 'local', text: '@name @assigns @leaf;' },
  ],
  tried: ['try { @s } catch (error) { see(error); }'],

  scope: ['{\n@items:block\n}'],
  block: ['{ @s }', '{ @s @exit }', '{ @s @s }', '@scope'],
  items: [
    '@declaration\n@item\n@item',
    '@declaration\n@declaration\n@item\nsee([a, b, c]);',
    '@tried\n@declaration\n@item',
    'later.push(() => [a, b, c]);\n@item\n@declaration\n@item',
  ],
  item: ['@s', '@tried', '@declaration', 'see(@latestName);'],
  declaration: [
    'let @lexicalName = @e;',
    'let @lexicalName = @id, @lexicalName;',
    'const @lexicalName = @e;',
    'var @varName = @e;',
    'let @arrayPattern:lexical = @iterable;',
    'const @objectPattern:lexical = @object;',
    // Node makes a sloppy function in a block the block's value (step 13.b.ii.7.b of 19.2.1.3 does
    // not), so a statement with a value follows each.
    'function @functionName@plain:function @id;',
    'function @functionName@plain:function see(@latestName(@arguments));',
    'function* @functionName() {}',
    'async function @functionName() {}',
    'class @lexicalName @classTail:strict',
  ],

  exit: ['if (@test) throw @id;', '@jump', 'if (@test) @jump', 'if (@test) @jump'],
  jump: [
    'see(@id);',
    { when: 'return', text: 'return @e;' },
    { when: 'return', text: 'return;' },
    { when: 'break', text: 'break;' },
    { when: 'loop', text: 'continue;' },
    { when: 'done', text: 'break done;' },
    { when: 'outer', text: 'break outer;' },
    { when: 'outer', text: 'continue outer;' },
    { when: 'inner', text: 'continue inner;' },
  ],
  test: ['@e', '@leaf', '@coin', '@coin'],
  coin: ['true', 'false', 'tick() && fuel % 2'],
  branch: [
    'if (@test) @block',
    'if (@test) @block else @block',
    'switch (@selector) {\n@cases:switch\n}',
    'switch (@selector) {\n@cases:switch\n}',
  ],
  selector: words('0 1 2 log(1) @e'),
  cases: [
    'case @selector: @item\ncase log(1): @item @exit\ndefault: @item\ncase log(2): @item',
    'case 0: @declaration\ncase 1: see(@latestName); @item break;\ncase @e: @item',
    'default: @item\ncase (later.push(() => [a, b]), 1): @declaration @exit',
  ],
  labelled: [
    { unless: 'done', text: 'done: { @labelledStart @block:done }' },
    { unless: 'done', text: 'done: @try:done' },
    { unless: 'outer', text: 'outer: @nestedLoops:outer' },
    { unless: 'inner', text: 'inner: @loop:inner' },
    '@loop',
  ],
  // Node drops the value of a `try` whose `finally` starts with a `break`, even one that stays
  // inside it. By 14.15.3 the value is kept.
  labelledStart: [
    { unless: 'finally', text: '' },
    { when: 'finally', text: '@id;' },
  ],
  nestedLoops: ['@counting { @loop @s:loop }', 'label@id: @loop'],
  counting: ['for (let i = 0; i < 2 && tick(); i++)'],
  loop: ['@loopInScope:block'],
  loopInScope: [
    'for (let @lexicalName = 0; @latestName < 2 && tick(); @latestName++) { @capture @s:loop }',
    'for (let @lexicalName = 0, get = () => [a, b, c]; @again; later.push(get, () => [a, b, c]), @latestName++) @block:loop',
    'for (let @lexicalName = @e; (later.push(() => [a, b, c]), @again); @latestName = @e) @block:loop',
    'for (const @lexicalName = @e; @again; @e) @block:loop',
    'for (var @varName = 0; @again; @latestName++) { @capture @s:loop }',
    'for (let @arrayPattern:lexical = @iterable; @again; ) @block:loop',
    'while (@again) @block:loop',
    'do @block:loop while (@again);',
    'for (@each of @iterable) { if (!tick()) break; @capture @s:loop @exit:loop }',
    'for (@each of @iterable) { if (!tick()) break; @block:loop }',
    'for (@eachPattern of [@iterable, @iterable]) { if (!tick()) break; @capture @s:loop }',
    'for (@each in (@capturing, { __proto__: { z: 1, x: 2 }, x: @e })) { @capture @s:loop }',
    'for (@each in @nothing) @block:loop',
    {
      when: 'await',
      text: 'for await (@each of @asyncIterable) { if (!tick()) break; @capture @s:loop @exit:loop }',
    },
  ],
  again: ['tick() && fuel % 3'],
  each: ['let @lexicalName', 'const @lexicalName', 'var @varName', '@place'],
  eachPattern: [
    'let @pattern:lexical',
    'const @pattern:lexical',
    'var @pattern:var',
    '@pattern:assignment',
  ],
  capture: ['@capturing;', 'see([a, b, c]);'],
  capturing: ['later.push(() => [a, b, c])', 'later.push(() => @name++)'],
  try: [
    'try @block @catch:block',
    'try { @s throw @id; } @catch:block',
    'try { @s throw @id; } @catch:block finally @block:finally',
    'try @block finally @block:finally',
    'try { @s @jump } finally { @s:finally @exit }',
    'try { try { throw @iterable; } @patternCatch:block } catch (error) { see(error); }',
  ],
  // After a `catch` block without a value, Node may keep that of the `try` block, against 14.15.3.
  catch: [
    'catch (@parameterName) { see(@latestName); @items }',
    'catch (@parameterName) { @s see(@latestName); }',
    'catch { @id; @block }',
  ],
  patternCatch: ['catch (@pattern:lexical) { @item see([a, b, c]); }'],

  // Statements that do little but complete, so that their value says which way they went.
  completions: ['@id; @completing', '@id; @completing @completing', '@completing'],
  completing: [
    '@id;',
    '@jump',
    '{ @completing @completing }',
    '{ @id; @completing @valueless:block }',
    'if (@coin) { @completing }',
    'if (@coin) { @completing } else @completing',
    'do { @completing:loop @completing:loop } while (@again);',
    'while (@again) { @completing:loop @completing:loop }',
    '@counting { @completing:loop if (i) @completing:loop }',
    'for (const i of [0, 1]) { if (i) @completing:loop else { @id; @completing:loop } }',
    'for (const i in @keyed) { @completing:loop @completing:loop }',
    'switch (@digit) { case 0: @completing:switch case 1: @completing:switch default: @completing:switch case 2: }',
    'try { @completing } finally { @completing:finally }',
    'try { @id; @completing } finally { @id; @completing:finally }',
    'try { @id; throw 0; } catch { @completing }',
    'try { @completing throw 0; } catch { @id; @completing }',
    'try { @id; throw 0; } catch { @completing } finally { @completing:finally }',
    { unless: 'done', text: 'done: { @labelledStart @completing:done @completing:done }' },
    {
      unless: 'outer',
      text: 'outer: @counting { @id; do @completing:outer while (false); @completing:outer }',
    },
    { unless: 'strict', text: 'with ({}) @completing' },
  ],
  valueless: ['{}', '{ let @lexicalName = @id; }', '{ class @lexicalName {} }', 'debugger;'],
  keyed: ['null', '{}', '{ x: 1, y: 2 }', '{ x: 1, y: 2 }'],
  digit: words('0 1 2 3'),

  evalStatement: [
    'see(eval(@evalCode:eval)); see([a, b, c, typeof f, typeof g]);',
    'see(eval(@evalCode:eval)); @s',
    'see(@indirectEval(@evalCode:globalEval)); see([a, b, c]);',
    'see(Function("u", @body:functionText)(@id));',
  ].map((text) => `{ ${text} }`),
  indirectEval: ['(0, eval)', 'eval?.', 'globalThis.eval'],
  // When a name of an `eval` clashes with a global `let`, Node keeps the declarations before it
  // (step 3.a of 19.2.1.3 makes none), and throws even for a function in a block (step 13.b.ii.5).
  evalCode: [
    { unless: 'globalLets', text: '@items' },
    { unless: 'globalLets', text: '@items' },
    { unless: 'globalLets', text: '@feature' },
    { unless: 'globalLets', text: 'var @varName = @e; @s' },
    'var @varName = @e;',
    'function @functionName() { return [a, b, c]; }',
    '@strictCode',
  ],

  sloppyStatement: [
    'with (@environment) @block',
    'with (@environment) { var @varName = @e; see(f(@leaf)); @s }',
    'with ({ a: @id }) { see(a); see(delete a); see(a); }',
    '{ see(typeof f); @scopeWithFunction see([f, g, a]); }',
    '{ see(typeof f); @scopeWithFunction see([f, g, a]); }',
    '{ eval("var u = @id"); @capturing; see([u, delete u, typeof u]); }',
    '{ u = @id; see([delete u, typeof u]); }',
    'see(delete c);',
    '{ see(typeof g); @labelledFunction:block see(g); }',
    '{ let eval = reporter("eval"); see(eval("a")); }',
    'with ({ eval }) see(eval("[a, b, c]"));',
    // Node gives this loop no value, against B.3.5, so a statement follows it.
    '{ for (var @varName = @id in @keyed) see(@latestName); @id; }',
  ],
  scopeWithFunction: [
    '{ @blockFunction:block }',
    '{ @blockFunction:block }',
    'if (@coin) @bareFunction:block',
    'switch (@digit) { case 0: @blockFunction:switch }',
  ],
  blockFunction: [
    '@bareFunction @id; @item',
    '@item @bareFunction @latestName = @id; see(@latestName);',
    'f = @id; @exit @bareFunction',
  ],
  labelledFunction: ['{ label@id: @bareFunction @id; }'],
  bareFunction: ['function @functionName() { return [@id, a]; }'],
  // Node looks for an assigned name after the right-hand side has run, and not before it (13.15.2),
  // and asks fewer questions of the object (9.1.1.2.6). So these keep their keys, and are no proxies.
  environment: [
    'watched("with@id", { a: @e, b: undefined, f: reporter("with f") })',
    '({ a: @e, b: @id, f: reporter("with f") })',
    '({ a: @id, b: @id, [Symbol.unscopables]: { a: false, b: true } })',
    '({ __proto__: { b: @id } })',
    'Object.freeze({ a: @id })',
  ],
};
