import {
  builtinFunction,
  chargeForReading,
  chargeForScanning,
  passingOn,
  type RealmRecord,
  type Value,
} from '../../../abstract-ops/index.ts';
import { codeRunner } from '../code-runner.ts';

export const evalDefinition = builtinFunction('eval', 1, passingOn(global_eval));

/**
 * An indirect `eval`. A direct one never calls this function.
 * @spec 19.2.1 https://tc39.es/ecma262/#sec-eval-x
 */
function global_eval(_thisValue: Value, source: Value): Value {
  // 1. Evaluate the source as global code, sloppy whoever calls it.
  return codeRunner().indirectEval(source);
}

/**
 * We refuse no text, but compiling it counts as work.
 * @spec 19.2.1.2 https://tc39.es/ecma262/#sec-hostensurecancompilestrings
 */
export function HostEnsureCanCompileStrings(
  _calleeRealm: RealmRecord,
  parameterStrings: readonly string[],
  bodyString: string,
  _direct: boolean,
): void {
  chargeForReading(bodyString);
  chargeForScanning(
    parameterStrings.reduce((total, text) => total + text.length, bodyString.length),
  );
}
