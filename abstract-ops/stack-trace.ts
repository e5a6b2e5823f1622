// The `stack` property of errors. The spec has none; ours has the format that V8 made customary.
import type { FunctionObject, JSObject } from './6.1.7-object-type.ts';
import type { ExecutionContext, SourcePosition } from './9.4-execution-contexts.ts';
import { agent, chargeBytes, chargeSteps } from './9.6-agents.ts';
import { peekString } from './describe.ts';
import { holding } from './holdings.ts';
import { storage_put } from './storage/properties.ts';
import { Attribute } from './storage/shape.ts';
import { joinStringList, joinStrings } from './string-costs.ts';
import { Size } from './sizes.ts';

const MAX_STACK_FRAMES = 10;
/** The frames that stand for a recursion come on top of those, up to this many in all. */
const MAX_FRAMES_WITH_RECURSION = 30;
/** The most frames in one turn of a recursion that is recognized. It is shown for two turns. */
const MAX_CYCLE_LENGTH = MAX_STACK_FRAMES / 2;
/** Fewer frames than this are easier to read than a note about them. */
const MIN_COLLAPSED_FRAMES = 4;
const FRAMES_PASSED_PER_STEP = 8;

export interface StackFrame {
  /** `null` for the top level of a script or module. */
  readonly func: JSObject | null;
  /** `undefined` for a built-in function. */
  readonly position: SourcePosition | undefined;
  /** Set if the `length` frames that end with this one are called `count` more times beneath it. */
  repeats?: { readonly length: number; readonly count: number };
}

/**
 * Gives an object a `stack` that describes the calls now in progress. Its text is put together
 * when it is first read.
 * @param hiddenFunction If it is on the stack, its call and the calls it made are left out.
 */
export function installStack(error: JSObject, hiddenFunction?: JSObject): readonly StackFrame[] {
  const frames = captureFrames(hiddenFunction);
  putStack(error, frames);
  return frames;
}

export function putStack(error: JSObject, frames: readonly StackFrame[]): void {
  const name = peekString(error, 'name') ?? 'Error';
  const message = peekString(error, 'message') ?? '';
  const format = (): string =>
    joinStrings(
      name && message ? joinStrings(`${name}: `, message) : name || message,
      formatFrames(frames),
    );
  storage_put(
    error,
    'stack',
    holding(format, name, message, frames),
    Attribute.Hidden | Attribute.Lazy,
  );
}

/** The calls in progress, innermost first, with recursion collapsed. */
export function captureFrames(hiddenFunction: JSObject | undefined): StackFrame[] {
  let context = agent.running;
  if (hiddenFunction !== undefined) {
    let hidden = context;
    chargeSteps((context?.depth ?? 0) >>> 2);
    while (hidden !== null && hidden.func !== hiddenFunction) hidden = hidden.caller;
    if (hidden !== null) context = hidden.caller;
  }
  const frames: StackFrame[] = [];
  let limit = MAX_STACK_FRAMES;
  while (context !== null && frames.length < limit) {
    const current = context;
    context = context.caller;
    if (!hasFrame(current)) continue;
    const frame: StackFrame = { func: current.func, position: current.position() };
    chargeBytes(Size.Entry);
    frames.push(frame);
    for (let length = 1; length <= MAX_CYCLE_LENGTH && 2 * length <= frames.length; length++) {
      if (!endsWithTwoTurns(frames, length)) continue;
      const { count, beneath } = passTurns(frames.slice(-length), context);
      if (count * length < MIN_COLLAPSED_FRAMES) continue;
      frame.repeats = { length, count };
      context = beneath;
      limit = Math.min(limit + 2 * length, MAX_FRAMES_WITH_RECURSION);
      break;
    }
  }
  return frames;
}

function hasFrame(context: ExecutionContext): boolean {
  return context.func === null ? context.position() !== undefined : context.isSuperseded !== true;
}

/** The closures of one function count as the same, since a recursion may make a new one each turn. */
function codeOf(func: JSObject | null): object | null {
  return (func as FunctionObject | null)?.data.code ?? func;
}

function endsWithTwoTurns(frames: readonly StackFrame[], length: number): boolean {
  for (let index = frames.length - length; index < frames.length; index++) {
    const earlier = frames[index - length];
    if (codeOf(frames[index].func) !== codeOf(earlier.func)) return false;
    if (earlier.repeats !== undefined || frames[index].repeats !== undefined) return false;
  }
  return true;
}

/** Counts the whole turns of a cycle from `start` down. It looks up no positions, to stay cheap. */
function passTurns(
  cycle: readonly StackFrame[],
  start: ExecutionContext | null,
): { count: number; beneath: ExecutionContext | null } {
  const codes = cycle.map(({ func }) => codeOf(func));
  let beneath = start;
  let passed = 0;
  for (let context = start; context !== null; context = context.caller) {
    if (!hasFrame(context)) continue;
    if (codeOf(context.func) !== codes[passed % codes.length]) break;
    if (++passed % codes.length === 0) beneath = context.caller;
  }
  chargeSteps(Math.floor(passed / FRAMES_PASSED_PER_STEP));
  return { count: Math.floor(passed / codes.length), beneath };
}

/** The lines of a stack after its first, each with a line feed before it. */
export function formatFrames(frames: readonly StackFrame[]): string {
  const lines = frames.map((frame) => `\n    at ${formatFrame(frame)}${formatRepeats(frame)}`);
  return joinStringList(lines, '');
}

function formatRepeats({ repeats }: StackFrame): string {
  if (repeats === undefined) return '';
  const { length, count } = repeats;
  const subject = length === 1 ? 'call repeats' : `${length} calls repeat`;
  return `\n    ... the last ${subject} ${count} more ${count === 1 ? 'time' : 'times'}`;
}

export function formatFrame({ func, position }: StackFrame): string {
  let place = 'native';
  if (position !== undefined) {
    const { line, column } = position.source.locate(position.offset);
    place = `${position.source.filename}:${line}:${column}`;
  }
  return func === null ? place : `${peekString(func, 'name') || '<anonymous>'} (${place})`;
}
