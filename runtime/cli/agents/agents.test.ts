import { afterAll, beforeAll, expect, test } from 'vitest';
import { TestCommand } from '../../packaging/test-command.ts';

let command: TestCommand;
beforeAll(async () => {
  command = await TestCommand.build();
}, 120_000);
afterAll(() => command.remove());

const PRELUDE = `
  const { agent } = $262;
  const cells = new Int32Array(new SharedArrayBuffer(8, { maxByteLength: 16 }));
  const start = (steps) => agent.start('$262.agent.receiveBroadcast(' + steps + ')');
  function report() {
    for (;;) {
      const text = agent.getReport();
      if (text !== null) return text;
      agent.sleep(1);
    }
  }`;

const run = (code: string, ...options: string[]) =>
  command.run(['--test262', ...options, '-e', `${PRELUDE}\n${code}`]);

test('waiters on different threads are notified in the order in which they came', () => {
  const { stdout, stderr } = run(`
    Atomics.waitAsync(cells, 0, 0).value.then((result) => print('first', result));
    start(async (buffer) => {
      const cells = new Int32Array(buffer);
      const second = Atomics.waitAsync(cells, 0, 0).value;
      $262.agent.report(Atomics.notify(cells, 0, 1));
      $262.agent.report(await second);
      $262.agent.report(Atomics.wait(cells, 1, 0));
    });
    agent.broadcast(cells.buffer);
    print(report());
    print(Atomics.notify(cells, 0));
    print(report());
    while (Atomics.notify(cells, 1) === 0);
    print(report());`);
  expect([stdout, stderr]).toEqual(['1\n1\nok\nok\nfirst\n', '']);
});

test('threads share growth, and lose no atomic update', () => {
  const { stdout } = run(`
    for (let i = 0; i < 2; i++) start((buffer, size) => {
      buffer.grow(Number(size));
      const cells = new Int32Array(buffer);
      for (let i = 0; i < 2000; i++) Atomics.add(cells, 3, 1);
      $262.agent.report('done');
    });
    agent.broadcast(cells.buffer, 16n);
    report(), report();
    print(cells.join());`);
  expect(stdout).toBe('0,0,0,4000\n');
});

test.each([
  ['() => { throw new RangeError("lost") }', 'for (;;);'],
  ['async () => { throw new RangeError("lost") }', 'Atomics.wait(cells, 0, 0);'],
])('the failure of %s stops a main agent in %s', (steps, wait) => {
  const { status, stderr } = run(`start(${steps}); agent.broadcast(cells.buffer); ${wait}`);
  expect([status, stderr.split('\n')[0]]).toEqual([1, 'Error: In an agent: RangeError: lost']);
});

test('the time limit ends a wait, and the other threads with it', () => {
  const code =
    'start(() => { for (;;); }); agent.broadcast(cells.buffer); Atomics.wait(cells, 0, 0)';
  expect(run(code, '--timeout', '500').status).toBe(124);
});

test('$262.gc empties weak references and runs cleanup callbacks', () => {
  const { stdout } = run(`
    const registry = new FinalizationRegistry(print);
    const kept = {};
    const ref = (() => {
      const target = {};
      registry.register(target, 'collected');
      registry.register(target, 'unregistered', kept);
      registry.register(kept, 'kept');
      return new WeakRef(target);
    })();
    registry.unregister(kept);
    $262.gc();
    print(typeof ref.deref());
    setTimeout(() => { $262.gc(); print(typeof ref.deref()); });`);
  expect(stdout).toBe('object\nundefined\ncollected\n');
});
