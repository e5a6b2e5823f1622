import {
  chargeSteps,
  describe,
  type FunctionObject,
  type JSObject,
  rangeError,
  typeError,
} from '../../../../abstract-ops/index.ts';

/**
 * How many arrays and objects may lie inside one another, in JSON text and in a value being
 * revived or serialized. Each level takes room on the host's stack; this many fit with room to spare.
 */
export const MAX_JSON_DEPTH = 2000;

/** `depth` counts the array or object that is being entered. */
export function requireJSONDepth(depth: number): void {
  if (depth > MAX_JSON_DEPTH) {
    throw rangeError(`JSON cannot be nested more than ${MAX_JSON_DEPTH} levels deep`);
  }
}

/** The state of one call of `JSON.stringify`. */
export interface JSONSerializationRecord {
  readonly replacerFunction: FunctionObject | undefined;
  readonly propertyList: readonly string[] | undefined;
  readonly gap: string;
  /** The arrays and objects that are being serialized, outermost first. */
  readonly stack: JSObject[];
  indent: string;
}

export function requireNoCycle(state: JSONSerializationRecord, value: JSObject): void {
  chargeSteps(state.stack.length >>> 4);
  if (state.stack.includes(value)) {
    throw typeError(`Converting circular structure to JSON: ${describe(value)} contains itself`);
  }
}

/** Goes one level into a value, and gives the indentation to come back to. */
export function enterStructure(state: JSONSerializationRecord, value: JSObject): string {
  requireNoCycle(state, value);
  requireJSONDepth(state.stack.push(value));
  const stepBack = state.indent;
  state.indent += state.gap;
  return stepBack;
}

export function leaveStructure(state: JSONSerializationRecord, stepBack: string): void {
  state.stack.pop();
  state.indent = stepBack;
}
