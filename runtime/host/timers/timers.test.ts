import { expect, test } from 'vitest';
import { installConsole } from '../console/index.ts';
import {
  AgentRecord,
  compileScript,
  createRealm,
  runInRealm,
  runJobs,
  runScript,
  SourceText,
} from '../engine.ts';
import { installTimers } from './index.ts';

/** Runs a script in a realm whose date stands still, and whose timers wait for `clock.time`. */
function start(code) {
  const clock = { time: 0, msPerLog: 0 };
  const hooks = { now: () => 0, monotonicNow: () => clock.time };
  const realm = createRealm(new AgentRecord('interpreter', hooks));
  const lines = [];
  installConsole(realm, {
    log(text) {
      lines.push(`${text}@${clock.time}`);
      clock.time += clock.msPerLog;
    },
  });
  installTimers(realm);
  const script = compileScript(new SourceText(`const { log } = console; ${code}`, 'test.js'));
  runInRealm(realm, () => runScript(script, realm));
  return { clock, lines, runJobs: () => runInRealm(realm, runJobs) };
}

test.each([
  [
    'timers go by due time, then by creation',
    `[20, 10, 20, 10].forEach((ms, i) => setTimeout(log, ms, i))`,
    '1@10 3@10 0@20 2@20 end@20',
  ],
  [
    'a delay out of range is 1',
    `[1, 0, -5, NaN, undefined, 2 ** 31, '2.9'].forEach((ms, i) => setTimeout(log, ms, i))`,
    '0@1 1@1 2@1 3@1 4@1 5@1 6@2 end@2',
  ],
  [
    'jobs run between timers',
    `setTimeout(() => { Promise.resolve('p').then(log); queueMicrotask(() => log('q')); log('a') });
     setTimeout(log, 0, 'b'); queueMicrotask(() => log('first'))`,
    'first@0 a@1 p@1 q@1 b@1 end@1',
  ],
  [
    'an interval repeats until it clears itself',
    `let n = 0; const id = setInterval((a, b) => { log(a + b); if (++n === 3) clearInterval(id) }, 5, 'x', 'y')`,
    'xy@5 xy@10 xy@15 end@15',
  ],
  [
    'nobody waits for a cleared timer',
    `clearTimeout(setInterval(log, 1e6)); clearInterval(String(setTimeout(log, 1e6)))`,
    'end@0',
  ],
  [
    'a timer that is due can still be cleared',
    `setTimeout(() => clearTimeout(id), 5); const id = setTimeout(log, 5, 'no'); setTimeout(log, 5, 'yes')`,
    'yes@5 end@5',
  ],
  [
    'other handles are ignored',
    `setTimeout(log, 5, 'kept'); [undefined, null, {}, Symbol(), 1n, 99].forEach(clearTimeout)`,
    'kept@5 end@5',
  ],
  [
    'a callback must be a function',
    `for (const f of [setTimeout, setInterval, queueMicrotask]) try { f('1') } catch (e) { log(e.name) }`,
    'TypeError@0 TypeError@0 TypeError@0 end@0',
  ],
])('%s', (_title, code, expected) => {
  const { clock, lines, runJobs } = start(code);
  for (let delay = runJobs(); delay !== undefined; delay = runJobs()) clock.time += delay;
  expect([...lines, `end@${clock.time}`].join(' ')).toBe(expected);
});

test('a callback that throws leaves its interval and the other timers running', () => {
  const { clock, lines, runJobs } = start(`setInterval(() => null.x, 5); setTimeout(log, 5, 'a')`);
  clock.time = 5;
  expect(runJobs).toThrow();
  expect(runJobs()).toBe(5);
  expect(lines).toEqual(['a@5']);
});

test('an interval that is always overdue still lets the host have its turn', () => {
  const { clock, lines, runJobs } = start(`setInterval(log, 1, 'a')`);
  Object.assign(clock, { time: 1, msPerLog: 10 });
  expect([runJobs(), runJobs()]).toEqual([0, 0]);
  expect(lines).toEqual(['a@1', 'a@11']);
});
