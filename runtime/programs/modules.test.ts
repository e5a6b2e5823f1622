import { describe, expect, test } from 'vitest';
import { createRealm } from '../host/engine.ts';
import {
  AgentRecord,
  CreateBuiltinFunction,
  CreateDataProperty,
  runInRealm,
  runJobs,
  ThrowCompletion,
  ToString,
} from '../../abstract-ops/index.ts';
import { SourceText } from '../../compiler/source-text.ts';
import { run } from '../testing.ts';
import { loadModule, setModuleLoader } from './modules.ts';

describe.each(['spec', 'interpreter'] as const)('modules in the %s tier', (tier) => {
  /** Runs entry modules from a table of files. Returns what they log, and any uncaught error. */
  function runModules(files, entries = ['main']) {
    const realm = createRealm(new AgentRecord(tier));
    const log: string[] = [];
    setModuleLoader(realm, {
      resolve: (specifier) => specifier.replace('./', ''),
      read(filename) {
        if (!(filename in files)) throw new Error('no such file');
        return files[filename];
      },
      importMeta: (filename) => ({ url: `test:${filename}` }),
    });
    const settle = (promise) => {
      runJobs();
      if (promise.data.state === 'rejected') throw new ThrowCompletion(promise.data.result);
    };
    runInRealm(realm, () => {
      const logFunction = CreateBuiltinFunction((_, value) => log.push(ToString(value)), 1, 'log');
      CreateDataProperty(realm.globalObject, 'log', logFunction);
      for (const entry of entries) {
        try {
          const module = loadModule(realm, new SourceText(files[entry], entry));
          settle(module.LoadRequestedModules());
          module.Link();
          settle(module.Evaluate());
        } catch (caught) {
          if (!(caught instanceof ThrowCompletion)) throw caught;
          log.push(ToString(caught.value));
        }
      }
    });
    return log;
  }

  test('imports are live, under any name and through re-exports', () => {
    const files = {
      main: `import bump, { n, 'a b' as m, ns } from 'middle'; bump(); log([n, m, ns.n])`,
      middle: `export * from 'counter'; export { default, n as 'a b' } from 'counter'; export * as ns from 'counter'`,
      counter: 'export let n = 0; export default function () { n++; }',
    };
    expect(runModules(files)).toEqual(['1,1,1']);
  });

  test('a file runs once, however it is spelled or reached', () => {
    const files = {
      main: `import 'a'; import './a'; await import('a'); log('main')`,
      a: `log('a')`,
    };
    expect(runModules(files, ['main', 'a'])).toEqual(['a', 'main']);
  });

  test('in a cycle, functions are ready early and other declarations are not', () => {
    const files = {
      main: `import 'a'; export function f() { return 'hoisted'; } export let late;`,
      a: `import { f, late } from 'main'; log(f()); try { late; } catch (e) { log(e.name); }`,
    };
    expect(runModules(files)).toEqual(['hoisted', 'ReferenceError']);
  });

  test('a top-level await holds up importers, but not siblings', () => {
    const files = {
      main: `import 'user'; import 'quick'; log('main')`,
      user: `import 'slow'; log('user')`,
      slow: `log('slow starts'); await 0; log('slow ends')`,
      quick: `log('quick')`,
    };
    expect(runModules(files)).toEqual(['slow starts', 'quick', 'slow ends', 'user', 'main']);
  });

  test('a module that awaits can outlive an importer that has failed', () => {
    const files = {
      main: `import 'slow'; import 'bad'; log('main')`,
      slow: `await 0; log('slow')`,
      bad: `throw 'bad'`,
    };
    expect(runModules(files)).toEqual(['slow', 'bad']);
  });

  test.each(['', 'await 0;'])('an error after "%s" is remembered', (prefix) => {
    const files = {
      main: `const fail = () => import('bad').catch((e) => e); log((await fail()) === (await fail()))`,
      bad: `log('bad'); ${prefix} throw new Error()`,
    };
    expect(runModules(files)).toEqual(['bad', 'true']);
  });

  test('a namespace lists its names in order, without those that clash', () => {
    const files = {
      main: `import * as ns from 'both'; log(Object.keys(ns))`,
      both: `export * from 'a'; export * from 'b'; let x; export { x as '10', x as '9' }`,
      a: 'export let z, clash; export default 0',
      b: `export let clash, y; export { z } from 'a'`,
    };
    expect(runModules(files)).toEqual(['10,9,y,z']);
  });

  test('a JSON module has one value, apart from the same file as source text', () => {
    const files = {
      main: `import a from 'data' with { type: 'json' }; import * as code from 'data';
        const b = await import('./data', { with: { type: 'json' } });
        log([a[0], a === b.default, 'default' in code])`,
      data: '[7]',
    };
    expect(runModules(files)).toEqual(['7,true,false']);
  });

  test('import.meta belongs to the module in which it is written', () => {
    const files = {
      main: `import { meta } from 'a'; log([import.meta.url, meta().url, meta() === meta()])`,
      a: 'export const meta = () => import.meta',
    };
    expect(runModules(files)).toEqual(['test:main,test:a,true']);
  });

  test.each([
    [`import './gone'`, `Error: Cannot import './gone' in main: no such file`],
    [`import { y } from 'a'`, `SyntaxError: Cannot import 'a' in main: it has no export named 'y'`],
    [`export { y } from 'a'`, `SyntaxError: Cannot import 'a' in main: it has no export named 'y'`],
    [`import { x } from 'both'`, `more than one of its 'export *' declarations provides 'x'`],
    [`import 'a' with { type: 'css' }`, `TypeError: Cannot import 'a' in main: 'css' is not`],
    [`import 'a' with { mode: 'x' }`, `SyntaxError: Cannot import 'a' in main: 'mode' is not`],
    [`import 'a' with { type: 'json' }`, `SyntaxError: Cannot import 'a' in main: `],
    [`import 'broken'`, 'SyntaxError: '],
  ])('%s fails before anything runs', (main, message) => {
    const files = {
      main: `log('ran'); ${main}`,
      a: `log('ran'); export let x`,
      b: 'export let x',
      both: `export * from 'a'; export * from 'b'`,
      broken: 'let let',
    };
    expect(runModules(files)).toEqual([expect.stringContaining(message)]);
  });
});

test('without a loader, import() rejects', () => {
  expect(run(`import('a').catch(String)`)).toMatch(/^TypeError: .* no module loader$/);
});

test('a phase that is taken out of turn is the embedder’s error', () => {
  const realm = createRealm();
  runInRealm(realm, () => {
    const module = loadModule(realm, new SourceText('', 'main'));
    expect(() => module.Link()).toThrow('before its imports have been loaded');
    expect(() => module.Evaluate()).toThrow('Cannot evaluate main while it is new');
  });
});
