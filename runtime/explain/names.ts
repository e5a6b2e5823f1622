// Short names, such as `env#2`, by which a reader tells two objects or scopes of one trace apart.
import { currentRealm, type Environment } from '../../abstract-ops/index.ts';

let names = new WeakMap<object, string>();
const counts = new Map<string, number>();

/** Each trace counts from 1. */
export function forgetNames(): void {
  names = new WeakMap();
  counts.clear();
}

/** Things of one sort are numbered as the trace first meets them, and keep their names to its end. */
export function nameFor(thing: object, sort: string): string {
  if (!names.has(thing)) {
    counts.set(sort, (counts.get(sort) ?? 0) + 1);
    names.set(thing, `${sort}#${counts.get(sort)}`);
  }
  return names.get(thing)!;
}

/** The global scope and its two halves share one name. */
export function nameOfScope(environment: Environment): string {
  const { globalEnv } = currentRealm();
  const parts: Environment[] = [globalEnv, globalEnv.objectRecord, globalEnv.declarativeRecord];
  return parts.includes(environment) ? 'global' : nameFor(environment, 'env');
}
