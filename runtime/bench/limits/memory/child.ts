// Plans cases or runs them, and prints a line of JSON for each. It has a process of its own, so that
// its heap can be capped and weighed.
import { createHash } from 'node:crypto';
import { readFileSync, writeSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { type Conditions, measure } from './measure.ts';
import { type Case, planCases } from './plan.ts';
import { discoverSubjects } from './subjects.ts';

export interface Selection {
  /** If there are any, a subject must have one of these in its name. */
  readonly words: readonly string[];
  /** One subject in this many is taken. */
  readonly share: number;
  readonly seed: string;
}

export type Task =
  { readonly plan: Selection } | { readonly run: readonly Case[]; readonly conditions: Conditions };

function isSelected(name: string, { words, share, seed }: Selection): boolean {
  if (words.length > 0 && !words.some((word) => name.includes(word))) return false;
  return createHash('sha256').update(seed).update(name).digest().readUInt32BE() % share === 0;
}

async function print(value: unknown): Promise<void> {
  writeSync(1, `${JSON.stringify(value)}\n`);
  // The host keeps the targets of weak references until its own job ends.
  await setImmediate();
}

const task: Task = JSON.parse(readFileSync(process.argv[2], 'utf8'));
if ('plan' in task) {
  for (const subject of discoverSubjects()) {
    if (isSelected(subject.name, task.plan)) await print(planCases(subject));
  }
} else {
  for (const each of task.run) await print(await measure(each, task.conditions));
}
// A case may have left timers behind.
process.exit(0);
