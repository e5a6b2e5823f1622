// The worker threads that agents run on. Loading the engine takes far longer than most agents run,
// so a thread whose agent has come to its end is kept for the next.
import type { Worker } from 'node:worker_threads';
import { loadNodeModule } from '../node-modules.ts';
import { AGENT_ARGUMENT, type AgentSettings } from './protocol.ts';

const MAX_IDLE_THREADS = 8;

const idle = new Set<Thread>();

export class Thread {
  readonly entryFile: string | URL;
  /** Set if the thread itself has crashed. */
  failure: string | undefined = undefined;
  private readonly worker: Worker;

  constructor(entryFile: string | URL) {
    const { Worker } = loadNodeModule('node:worker_threads');
    this.entryFile = entryFile;
    this.worker = new Worker(entryFile, { argv: [AGENT_ARGUMENT], execArgv: [] });
    this.worker.on('error', (error) => {
      this.failure = String(error);
      idle.delete(this);
    });
    this.worker.unref();
  }

  run(settings: AgentSettings): void {
    this.worker.postMessage(settings, [settings.port]);
  }

  keepForReuse(): void {
    if (idle.size < MAX_IDLE_THREADS) idle.add(this);
    else this.end();
  }

  end(): void {
    void this.worker.terminate();
  }
}

/** @param entryFile A file that calls `runStartedAgent` if `isStartedAgent()`. */
export function takeThread(entryFile: string | URL): Thread {
  const kept = [...idle].find((thread) => String(thread.entryFile) === String(entryFile));
  if (kept === undefined) return new Thread(entryFile);
  idle.delete(kept);
  return kept;
}
