// `npm run bench:depths`: how deep a recursion gets by each route, in the built library and in Node.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { pathToFileURL } from 'node:url';
import { TIERS } from '../../../abstract-ops/index.ts';
import type * as Library from '../../api/index.ts';
import { bundle } from '../../packaging/bundle.ts';

/** Each is the body of a function `f` that calls itself again. */
const ROUTES: Record<string, string> = {
  'A call': 'f()',
  'An async function': '(async () => { f() })()',
  '`for…of` over a generator': 'for (const x of (function* () { f() })());',
  'An array callback': '[0].map(() => { f() })',
  "A Map's `forEach`": 'new Map([[0, 0]]).forEach(() => { f() })',
  'A getter': '({ get x() { f() } }).x',
  '`toString` or `valueOf`': '+{ valueOf() { f() } }',
  'A proxy trap': 'new Proxy({}, { get() { f() } }).x',
  'Spreading a generator': '[...(function* () { f() })()]',
  '`Array.from`': 'Array.from([0], () => { f() })',
  '`sort`': '[0, 0].sort(() => { f() })',
  '`replace`': '"a".replace(/a/, () => { f() })',
  '`toJSON`': 'JSON.stringify({ toJSON() { f() } })',
  '`new Promise`': 'new Promise(() => { f() })',
  '`eval`': 'eval("f()")',
};

function programFor(route: string): string {
  return `var depth = 0; function f() { depth++; ${route} } try { f() } catch {} depth`;
}

function formatRow(name: string, cells: readonly unknown[]): string {
  return name.padEnd(28) + cells.map((cell) => String(cell).padStart(12)).join('');
}

// A route that goes through a promise ends in a rejection, which is of no interest here.
process.on('unhandledRejection', () => undefined);

const folder = mkdtempSync(join(tmpdir(), 'gloss262-'));
try {
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  await bundle({ index: 'runtime/api/index.ts' }, folder);
  const { Realm }: typeof Library = await import(pathToFileURL(join(folder, 'index.js')).href);
  console.log(formatRow('', [...TIERS, 'Node']));
  for (const [name, route] of Object.entries(ROUTES)) {
    const program = programFor(route);
    const depths = TIERS.map((tier) =>
      new Realm({ tier, onUncaught: () => undefined }).evaluate(program),
    );
    console.log(formatRow(name, [...depths, runInNewContext(program)]));
  }
} finally {
  rmSync(folder, { recursive: true });
}
