// The thread of an agent that a test has started with `$262.agent.start`.
import {
  Call,
  type JSObject,
  method,
  type PropertyDefinition,
  ThrowCompletion,
  thrownValue,
  ToString,
  isObject,
  type Value,
} from '../../../abstract-ops/index.ts';
import { BufferExchange } from '../../builtins/25-structured-data/25.4-atomics/sharing.ts';
import { requireCallable } from '../../builtins/argument-checks.ts';
import { formatError, inspect } from '../../host/console/index.ts';
import {
  AgentRecord,
  compileScript,
  createRealm,
  ParseError,
  parseErrorToThrow,
  type PromiseObject,
  runInRealm,
  runJobs,
  runScript,
  SourceText,
} from '../../host/engine.ts';
import { installTest262Host } from '../../host/test262.ts';
import { installTimers } from '../../host/timers/index.ts';
import { collectGarbage } from '../collect-garbage.ts';
import { loadNodeModule } from '../node-modules.ts';
import { printErrorLine, sleep } from '../output.ts';
import {
  AGENT_ARGUMENT,
  type AgentMessage,
  type AgentSettings,
  type Broadcast,
  Cell,
  State,
} from './protocol.ts';
import { sleepFor, timingMembers } from './timing.ts';

const STEPS_PER_PROGRESS = 100_000;

export function isStartedAgent(): boolean {
  return process.argv[2] === AGENT_ARGUMENT && !loadNodeModule('node:worker_threads').isMainThread;
}

/** Runs the agents that this thread is given, one after another. */
export function runStartedAgent(): void {
  loadNodeModule('node:worker_threads').parentPort!.on('message', runAgent);
}

function runAgent(settings: AgentSettings): void {
  let failure: string | undefined;
  try {
    failure = runToEnd(settings);
  } catch (error) {
    failure = `Internal error: ${String(error)}`;
  }
  if (failure !== undefined) settings.port.postMessage({ failure } satisfies AgentMessage);
  Atomics.store(settings.cells, Cell.State, failure === undefined ? State.Ended : State.Failed);
}

/** Runs the script and its jobs, and describes what they throw or leave rejected. */
function runToEnd(settings: AgentSettings): string | undefined {
  const unhandled = new Set<PromiseObject>();
  function trackRejection(promise: JSObject, operation: 'reject' | 'handle'): void {
    if (operation === 'reject') unhandled.add(promise as PromiseObject);
    else unhandled.delete(promise as PromiseObject);
  }

  function grantSteps(): number {
    Atomics.add(settings.cells, Cell.Progress, 1);
    return STEPS_PER_PROGRESS;
  }

  const realm = createRealm(new AgentRecord(settings.tier, { trackRejection, grantSteps }));
  installTimers(realm);
  const agentMembers = members(settings);
  installTest262Host(realm, printErrorLine, { collectGarbage, agentMembers });
  return runInRealm(realm, () => {
    try {
      const script = compileScript(new SourceText(settings.source, '<agent>'));
      Atomics.store(settings.cells, Cell.State, State.Running);
      runScript(script, realm);
      for (;;) {
        const delay = runJobs();
        const [rejected] = unhandled;
        if (rejected !== undefined) throw new ThrowCompletion(rejected.data.result);
        if (delay === undefined) return undefined;
        whileIdle(settings.cells, () => sleep(delay));
      }
    } catch (caught) {
      const value = thrownValue(caught instanceof ParseError ? parseErrorToThrow(caught) : caught);
      return isObject(value) ? formatError(value) : `Uncaught ${inspect(value)}`;
    }
  });
}

function whileIdle(cells: Int32Array, block: () => void): void {
  Atomics.store(cells, Cell.Idle, 1);
  block();
  Atomics.store(cells, Cell.Idle, 0);
}

function members({ port, cells, reportCount }: AgentSettings): PropertyDefinition[] {
  // The main agent outlives this one.
  const exchange = new BufferExchange(() => true);

  function receiveBroadcast(_thisValue: Value, callback: Value): undefined {
    requireCallable(callback, 'The receiver of a broadcast');
    const received = cells[Cell.BroadcastsReceived];
    // The wake-up for a broadcast that was taken already can arrive late.
    while (Atomics.load(cells, Cell.BroadcastsSent) === received) {
      whileIdle(cells, () => Atomics.wait(cells, Cell.BroadcastsSent, received));
    }
    const { receiveMessageOnPort } = loadNodeModule('node:worker_threads');
    const { parcel, value }: Broadcast = receiveMessageOnPort(port)!.message;
    const buffer = exchange.unpack(parcel);
    Atomics.add(cells, Cell.BroadcastsReceived, 1);
    Call(callback, undefined, [buffer, value]);
  }

  function report(_thisValue: Value, message: Value): undefined {
    const text = ToString(message);
    const position = Atomics.add(reportCount, 0, 1);
    port.postMessage({ position, report: text } satisfies AgentMessage);
  }

  function leaving(): undefined {
    Atomics.store(cells, Cell.State, State.Leaving);
  }

  return [
    method('receiveBroadcast', 1, receiveBroadcast),
    method('report', 1, report),
    method('leaving', 0, leaving),
    ...timingMembers(sleepFor),
  ];
}
