// The rules for generators and async functions. `../grammar.ts` explains the notation.
import { type Rules, words } from '../grammar.ts';

export const COROUTINES: Rules = {
  generatorUse: [
    '{ const it = @generator(@someArguments);\n@resume @resume @resume }',
    '{ const it = @generator(@someArguments);\nvoid attempt(() => it.next()); @resume @resume @resume @resume }',
    '{ const it = @generator(@someArguments);\nvoid attempt(() => it.next()); @resume @resume @resume @resume }',
    '{ const it = (function* () { try { yield; } finally { @resume yield @id; } })();\n@resume @resume @resume }',
    'for (const item of @generator(@someArguments)) { see(item); if (!tick()) break; @exit:loop }',
  ],
  generator: [
    '(function* @generatorTail:function)',
    '({ __proto__: Base.prototype, *m@generatorTail:method }).m',
  ],
  generatorTail: ['(@parameters) { @suspending:generator }'],
  resume: ['void attempt(() => it.@resumption(@id));'],
  resumption: words('next next next next return throw'),

  // `clock` logs each turn of the job queue, which shows how many turns everything else takes.
  asyncUse: [
    '{ clock(6); watch(@asyncFunction(@someArguments)); }',
    '{ watch(@asyncFunction(@someArguments)); watch(@asyncFunction(@someArguments)); }',
    '{ const it = @asyncGenerator(@someArguments); clock(8);\nwatch(it.next()); @request @request @request }',
    '{ const it = @asyncGenerator(@someArguments); clock(8);\n@request @request @request }',
  ],
  asyncFunction: [
    '(async function @asyncTail:function)',
    '({ __proto__: Base.prototype, async m@asyncTail:method }).m',
    '(async @asyncArrow:arrow)',
  ],
  asyncTail: ['(@parameters) { @suspending:async }'],
  asyncArrow: ['(@parameters) => { @suspending:async }'],
  asyncGenerator: ['(async function* @asyncGeneratorTail:function)'],
  asyncGeneratorTail: ['(@parameters) { @suspending:asyncGenerator }'],
  request: [
    'watch(it.@resumption(@id));',
    'watch(it.@resumption(@awaited));',
    'watch(it.next().then(() => it.@resumption(@id)));',
  ],

  suspending: ['if (!tick()) return;\n@suspendingBody'],
  suspendingBody: [
    'see(@suspension);\n@s\nreturn @result;',
    'try { see(@suspension); @s } finally { see(@suspension); @exit }',
    'try { see(@suspension); } catch (@name) { see(@suspension); } @s',
    'see(class extends (@suspension:strict, Base) { static [key(@suspension:strict)] = @id; });',
    'see(tag`${@suspension}${o.m(@leaf, ...[@suspension])}`);',
    'switch (@suspension) { case @suspension: @s:switch default: see(@suspension); }',
    '@destructuring\nsee(@suspension);',
    'see([@place = @suspension, @target:assignment, ...@iterable]);\n@s',
    'see([@target:assignment = @suspension, @element:assignment] = source("pattern@id", [], @quirk));',
    'see([@target:assignment = @suspension, @element:assignment] = source("pattern@id", [undefined, undefined], @quirk));',
    'for (const item of @source) { see(@suspension); @exit:loop }',
    '@loop\nreturn @result;',
    {
      when: 'await',
      text: 'for await (const item of @asyncIterable) { see(item); if (!tick()) break; @s:loop @exit:loop }',
    },
  ],
  result: ['@e', '@suspension', { when: 'await', text: '@awaited' }],
  suspension: [
    { when: 'yield', text: '(yield @e)' },
    { when: 'yield', text: '(yield)' },
    { when: 'syncGenerator', text: '(yield* @delegate)' },
    { when: 'asyncGenerator', text: '(yield* @asyncIterable)' },
    { when: 'asyncGenerator', text: '(yield @awaited)' },
    { when: 'await', text: '(await @e)' },
    { when: 'await', text: '(await @awaited)' },
  ],
  delegate: ['@source', '@iterable', '@innerGenerator'],
  awaited: ['@id', 'Promise.resolve(@id)', 'Promise.reject(@id)', 'thenable(@id)'],
  asyncIterable: [
    'asyncSource("source@id", [@leaf, @awaited], @quirk)',
    'asyncSource("source@id", [@id], @quirk)',
    // Node 20 predates the rules that close a sync iterator whose value is rejected, or that has no `throw`.
    'source("source@id", [@id, thenable(@id), Promise.resolve(@id)], @quirkWithThrow)',
    '@innerAsyncGenerator',
  ],
  innerGenerator: ['@generator(@id)'],
  innerAsyncGenerator: ['@asyncGenerator(@id)'],
};
