// The entry point of a worker thread. It is bundled with the engine before each run.
import { parentPort, workerData } from 'node:worker_threads';
import { switchOnValidation } from '../../compiler/bytecode/validator.ts';
import { isStartedAgent, runStartedAgent } from '../../runtime/cli/agents/started-agent.ts';
import { takeReached } from '../../runtime/explain/probes.ts';
import { runTest, type Environment } from './execute.ts';
import type { Reply, WorkerSettings } from './protocol.ts';
import type { Test } from './suite.ts';

const FRAMES_SHOWN = 3;

switchOnValidation();

const environment: Environment = {
  ...(workerData as WorkerSettings),
  agentFile: new URL(import.meta.url),
};

function answer(test: Test): Reply {
  try {
    const failure = runTest(test, environment);
    return { failure, reached: environment.coverage ? takeReached() : undefined };
  } catch (error) {
    return { failure: `Internal error: ${describeFault(error)}`, broken: true };
  }
}

/** Names the innermost functions but not their places, which differ with every bundle. */
function describeFault(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const frames = [...(error.stack ?? '').matchAll(/^\s+at (.+?) \(/gm)].slice(0, FRAMES_SHOWN);
  return `${String(error)} (in ${frames.map(([, name]) => name).join(' < ')})`;
}

if (isStartedAgent()) {
  runStartedAgent();
} else {
  parentPort!.on('message', (test: Test) => parentPort!.postMessage(answer(test)));
  parentPort!.postMessage({} satisfies Reply);
}
