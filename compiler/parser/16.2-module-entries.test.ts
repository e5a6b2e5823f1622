import { expect, test } from 'vitest';
import { SourceText } from '../source-text.ts';
import {
  ExportEntries,
  ImportedLocalNames,
  ImportEntries,
  ModuleRequests,
} from './16.2-module-entries.ts';
import { parseModule } from './index.ts';

const module = (text) => parseModule(new SourceText(text, 'test.mjs'));
const m = { specifier: 'm', attributes: [] };

test.each(['', 'x;', 'export {};'])('"%s" requests, imports and exports nothing', (text) => {
  for (const operation of [ModuleRequests, ImportEntries, ExportEntries]) {
    expect(operation(module(text))).toEqual([]);
  }
});

test('each request comes once, where it is first made, with its attributes sorted', () => {
  const program = module(`
    import 'm';
    export * from 'n' with { b: '2', 'a': '1' };
    import {} from 'm' with {};
    import x from 'n' with { a: '1', b: '2' };
    export { y } from 'n' with { a: '1', b: '3' };
    import 'n' ;
  `);
  const attributes = (b) => [
    { key: 'a', value: '1' },
    { key: 'b', value: b },
  ];
  expect(ModuleRequests(program)).toEqual([
    m,
    { specifier: 'n', attributes: attributes('2') },
    { specifier: 'n', attributes: attributes('3') },
    { specifier: 'n', attributes: [] },
  ]);
});

test.each([
  ['"m"', []],
  ['{} from "m"', []],
  ['a from "m"', [['default', 'a']]],
  [
    'a, * as b from "m"',
    [
      ['default', 'a'],
      [null, 'b'],
    ],
  ],
  [
    'a, { b, "c d" as e } from "m"',
    [
      ['default', 'a'],
      ['b', 'b'],
      ['c d', 'e'],
    ],
  ],
])('the entries of import %s', (text, names) => {
  const entries = ImportEntries(module(`import ${text};`));
  expect(entries).toEqual(
    names.map(([importName, localName]) => ({ moduleRequest: m, importName, localName })),
  );
  expect(ImportedLocalNames(entries)).toEqual(names.map(([, localName]) => localName));
});

const local = (localName, exportName) => ({ moduleRequest: null, localName, exportName });
const indirect = (importName, exportName) => ({ moduleRequest: m, importName, exportName });

test.each([
  ['var a, [b] = x', [local('a', 'a'), local('b', 'b')]],
  ['{ a, a as "b c" }; let a', [local('a', 'a'), local('a', 'b c')]],
  ['{ a, "b c" as d } from "m"', [indirect('a', 'a'), indirect('b c', 'd')]],
  ['* as a from "m"', [indirect(null, 'a')]],
  ['* from "m"', [{ moduleRequest: m, exportName: null }]],
  ['default function a() {}', [local('a', 'default')]],
  ['default class {}', [local('*default*', 'default')]],
  ['default (class a {})', [local('*default*', 'default')]],
])('the entries of export %s', (text, entries) => {
  expect(ExportEntries(module(`export ${text};`))).toEqual(entries);
});

test('a module may have more imports than the stack has room for frames', () => {
  const count = 50_000;
  const program = module(
    Array.from({ length: count }, (_, n) => `import a${n} from 'm${n}';`).join(''),
  );
  expect(ModuleRequests(program)).toHaveLength(count);
  expect(ImportEntries(program)).toHaveLength(count);
});
