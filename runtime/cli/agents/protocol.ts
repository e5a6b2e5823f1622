// What a test's main agent and the agents that it starts say to each other. Neither side returns
// to Node's event loop, so they signal through shared cells and read their ports synchronously.
import type { MessagePort } from 'node:worker_threads';
import type { Tier } from '../../../abstract-ops/index.ts';
import type { BufferParcel } from '../../builtins/25-structured-data/25.4-atomics/sharing.ts';

/** The argument with which a thread's entry file is asked to be an agent. */
export const AGENT_ARGUMENT = '--test262-agent';

/** The cells of one started agent. */
export const enum Cell {
  State,
  BroadcastsSent,
  BroadcastsReceived,
  /** Goes up as it takes steps, which `Atomics.wait` and `sleep` are charged as too. */
  Progress,
  /** 1 while it waits for a broadcast or a timeout job. */
  Idle,
  Count,
}

export const enum State {
  Starting,
  Running,
  /** It takes no more broadcasts. */
  Leaving,
  Ended,
  /** The last message on its port says why. */
  Failed,
}

/** A started agent's `workerData`. */
export interface AgentSettings {
  readonly source: string;
  readonly tier: Tier;
  readonly port: MessagePort;
  readonly cells: Int32Array;
  /** One cell for all the agents, which numbers their reports. */
  readonly reportCount: Int32Array;
}

export interface Broadcast {
  readonly parcel: BufferParcel;
  readonly value: number | bigint;
}

export type AgentMessage = { position: number; report: string } | { failure: string };

export function sharedCells(count: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4 * count));
}
