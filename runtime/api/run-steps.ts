import type { RealmRecord } from '../../abstract-ops/index.ts';
import { callsOf } from './internals.ts';
import { type CallOptions, checkCallOptions, mismatch } from './options.ts';
import type { Realm } from './realm.ts';

/**
 * Runs host code inside a realm, where it may use the abstract operations, and then the jobs that
 * it queued. This is one call from the host, under the realm's limits. The result is not copied.
 * @param steps They must be synchronous: after an `await` the realm is no longer running.
 * @throws {GuestError | LimitError}
 */
export function runSteps<Result>(
  realm: Realm,
  steps: (record: RealmRecord) => Result,
  options: Pick<CallOptions, 'limits' | 'signal'> = {},
): Result {
  const calls = callsOf(realm);
  if (typeof steps !== 'function') throw mismatch('The steps', 'a function', steps);
  checkCallOptions(options);
  let result: Result;
  const run = (): undefined => void (result = steps(calls.record));
  return calls.enter(options, run, () => result);
}
