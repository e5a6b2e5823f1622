// `$262.agent` as a test sees it: each agent that it starts is a worker thread.
import type { MessagePort } from 'node:worker_threads';
import {
  ArrayBufferKind,
  describe,
  hasKind,
  IsSharedArrayBuffer,
  method,
  type PropertyDefinition,
  type Tier,
  ToInt32,
  ToString,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';
import { BufferExchange } from '../../builtins/25-structured-data/25.4-atomics/sharing.ts';
import { loadNodeModule } from '../node-modules.ts';
import { type AgentMessage, type Broadcast, Cell, sharedCells, State } from './protocol.ts';
import { type Thread, takeThread } from './threads.ts';
import { monotonicNow, pause, sleepFor, timingMembers } from './timing.ts';

/** A thread that fails to load says so only through the event loop, so we have to give up. */
const START_LIMIT_SECONDS = 60;

/** How much longer `sleep` may last for the sake of an agent that has not had its turn. */
const TURN_LIMIT_MILLISECONDS = 5000;

/** A started agent has failed. The guest cannot catch this. */
export class AgentError extends Error {}

interface StartedAgent {
  readonly thread: Thread;
  readonly port: MessagePort;
  readonly cells: Int32Array;
}

function stateOf({ cells }: StartedAgent): State {
  return Atomics.load(cells, Cell.State);
}

/** The agents of one test. Its owner calls `check` while the test runs, and `close` after. */
export class TestAgents {
  private readonly entryFile: string | URL;
  private readonly tier: Tier;
  private readonly started: StartedAgent[] = [];
  private readonly exchange = new BufferExchange(() =>
    this.started.some((agent) => stateOf(agent) < State.Ended),
  );
  private readonly reportCount = sharedCells(1);
  private readonly reports = new Map<number, string>();
  private reportsTaken = 0;
  private failure: string | undefined = undefined;

  /** @param entryFile A file that calls `runStartedAgent` if `isStartedAgent()`. */
  constructor(entryFile: string | URL, tier: Tier) {
    this.entryFile = entryFile;
    this.tier = tier;
  }

  members(): PropertyDefinition[] {
    return [
      method('start', 1, (_thisValue, source) => this.start(ToString(source))),
      method('broadcast', 2, (_thisValue, buffer, value) => this.broadcast(buffer, value)),
      method('getReport', 0, () => this.getReport()),
      ...timingMembers((milliseconds) => this.sleep(milliseconds)),
    ];
  }

  /** @throws {AgentError} */
  check(): void {
    if (this.started.some((agent) => stateOf(agent) === State.Failed)) this.readMessages();
    for (const { thread } of this.started) this.failure ??= thread.failure;
    if (this.failure !== undefined) throw new AgentError(`In an agent: ${this.failure}`);
  }

  /** Ends every agent, whatever it is doing. */
  close(): void {
    for (const agent of this.started.splice(0)) {
      agent.port.close();
      if (stateOf(agent) === State.Ended) agent.thread.keepForReuse();
      else agent.thread.end();
    }
  }

  private start(source: string): undefined {
    const { MessageChannel } = loadNodeModule('node:worker_threads');
    const { port1, port2 } = new MessageChannel();
    const { tier, reportCount } = this;
    const cells = sharedCells(Cell.Count);
    const thread = takeThread(this.entryFile);
    thread.run({ source, tier, port: port2, cells, reportCount });
    const agent = { thread, port: port1, cells };
    this.started.push(agent);
    const deadline = monotonicNow() + START_LIMIT_SECONDS * 1000;
    while (stateOf(agent) === State.Starting) {
      if (monotonicNow() > deadline) this.failure ??= `No start in ${START_LIMIT_SECONDS} seconds`;
      this.wait();
    }
    this.check();
  }

  private broadcast(buffer: Value, number: Value): undefined {
    if (!hasKind(buffer, ArrayBufferKind) || !IsSharedArrayBuffer(buffer)) {
      throw typeError(`broadcast needs a SharedArrayBuffer, but got ${describe(buffer)}`);
    }
    const value = typeof number === 'bigint' ? number : ToInt32(number);
    const message: Broadcast = { parcel: this.exchange.pack(buffer), value };
    for (const { port, cells } of this.started) {
      port.postMessage(message);
      Atomics.add(cells, Cell.BroadcastsSent, 1);
      Atomics.notify(cells, Cell.BroadcastsSent);
    }
    const isBehind = (agent: StartedAgent): boolean =>
      stateOf(agent) === State.Running &&
      Atomics.load(agent.cells, Cell.BroadcastsReceived) < agent.cells[Cell.BroadcastsSent];
    while (this.started.some(isBehind)) this.wait();
    this.check();
  }

  /** Reports come out in the order in which they were made, whichever agents made them. */
  private getReport(): string | null {
    this.readMessages();
    this.check();
    const report = this.reports.get(this.reportsTaken);
    if (report === undefined) return null;
    this.reports.delete(this.reportsTaken++);
    return report;
  }

  private readMessages(): void {
    const { receiveMessageOnPort } = loadNodeModule('node:worker_threads');
    for (const { port } of this.started) {
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
        const message: AgentMessage = next.message;
        if ('failure' in message) this.failure ??= message.failure;
        else this.reports.set(message.position, message.report);
      }
    }
  }

  /**
   * Tests sleep to let the other agents reach their waits. A busy machine may not run a thread at
   * all in that time, so the sleep lasts until each is idle or has gone a whole grant further.
   */
  private sleep(milliseconds: number): void {
    const before = this.started.map(({ cells }) => Atomics.load(cells, Cell.Progress));
    const lacksTurn = (agent: StartedAgent, index: number): boolean =>
      stateOf(agent) === State.Running &&
      Atomics.load(agent.cells, Cell.Idle) === 0 &&
      Atomics.load(agent.cells, Cell.Progress) - before[index] < 2;
    sleepFor(milliseconds, () => this.wait());
    const deadline = monotonicNow() + TURN_LIMIT_MILLISECONDS;
    this.started.forEach((agent, index) => {
      while (lacksTurn(agent, index) && monotonicNow() < deadline) this.wait();
    });
  }

  private wait(): void {
    this.check();
    pause();
  }
}
