// These run the built library and command in processes whose heaps are small.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bundleCommand, bundleLibrary } from '../../packaging/bundle.ts';

const folder = mkdtempSync(join(tmpdir(), 'gloss262-'));
const SMALL_HEAP = '--max-old-space-size=64';

/** Prints how each program ends, all in one realm. After each, a second call frees what it kept. */
const RUNNER = `
  import { isMainThread, Worker, workerData } from 'node:worker_threads';
  import { Realm } from './node.js';
  const task = isMainThread ? JSON.parse(process.argv[2]) : workerData;
  if (isMainThread && task.resourceLimits) {
    new Worker(new URL(import.meta.url), { workerData: task, resourceLimits: task.resourceLimits });
  } else {
    const realm = new Realm({ tier: task.tier, limits: task.limits });
    const endings = task.programs.map((code) => {
      try {
        return realm.evaluate('var kept = []; ' + code + '; "finished"');
      } catch (error) {
        return error.limit ?? String(error);
      } finally {
        realm.evaluate('kept = null');
      }
    });
    console.log(JSON.stringify(endings));
  }`;

let command: string;

beforeAll(async () => {
  await bundleLibrary(folder);
  command = await bundleCommand(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'runner.js'), RUNNER);
});

afterAll(() => rmSync(folder, { recursive: true }));

function node(...args: string[]) {
  return spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
}

function endings(flags: string[], task: object) {
  const limits = { steps: 1e12 };
  const { stdout, stderr } = node(...flags, 'runner.js', JSON.stringify({ limits, ...task }));
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const OBJECTS = 'for (;;) kept.push({})';
const FILLERS = [
  OBJECTS,
  'for (;;) kept.push(1)',
  'kept = new Set(); for (let i = 0; ; i++) kept.add(i)',
  'kept = {}; for (let i = 0; ; i++) kept[i * 1e4] = i',
  `{ const s = 'ā'.repeat(3e5); for (let i = 0; ; i++) { const t = s + i; t[0]; kept.push(t) } }`,
  `'ā'.repeat(2e8)[1e8]`,
  'new Array(1.6e7).fill(0.5)',
  `'x'.repeat(2e7).split('')`,
];

test('a call with only a limit on steps is stopped before the heap is full', () =>
  expect(endings([SMALL_HEAP], { programs: FILLERS })).toEqual(FILLERS.map(() => 'hostHeap')));

test.each(['literal', 'spec', 'interpreter', 'compiled'])(
  'also by time alone, in the %s tier',
  (tier) => {
    const programs = ['for (;;) kept.push(Array(1e4))'];
    expect(endings([SMALL_HEAP], { tier, programs, limits: { timeMs: 1e6 } })).toEqual([
      'hostHeap',
    ]);
  },
);

test('also in a worker with resourceLimits', () => {
  const resourceLimits = { maxOldGenerationSizeMb: 64 };
  expect(endings([], { programs: [OBJECTS], resourceLimits })).toEqual(['hostHeap']);
});

test('garbage and buffers do not count', () => {
  const programs = [
    'for (let i = 0; i < 1500; i++) kept[i % 100] = Array(1e4)',
    'kept = new ArrayBuffer(2e8)',
  ];
  expect(endings([SMALL_HEAP], { programs })).toEqual(['finished', 'finished']);
});

test('what retainedBytes takes strings to keep alive is all that they do', () => {
  const programs = [
    // Slices of long strings, equal copies, and trees of joins: each would fill the heap.
    `for (let i = 0; i < 100; i++) kept.push(String(i).padEnd(5e5, 'ā').slice(0, 20))`,
    `for (let i = 0; i < 100; i++) { const copy = 'ā'.repeat(5e5); copy[9]; kept.push(copy) }`,
    `for (let i = 0; i < 250; i++) { let s = ''; while (s.length < 1e4) s += 'x'; kept.push(s) }`,
  ];
  const limits = { retainedBytes: 8e6 };
  expect(endings([SMALL_HEAP], { programs, limits })).toEqual(programs.map(() => 'finished'));
});

test.each([
  ['--timeout=1000000', "the host's heap"],
  ['--max-retained-bytes=4000000', '--max-retained-bytes 4000000'],
])('the command stops with %s', (flag, message) => {
  const { status, stderr } = node(SMALL_HEAP, command, flag, '-e', `const kept = []; ${OBJECTS}`);
  expect(stderr).toContain(message);
  expect(status).toBe(124);
});
