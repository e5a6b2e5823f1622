// The `stack` property of errors. The spec has none; ours has the format that V8 made customary.
import type { JSObject } from './6.1.7-object-type.ts';
import type { SourcePosition } from './9.4-execution-contexts.ts';
import { agent } from './9.6-agents.ts';
import { peekString } from './describe.ts';
import { storage_put } from './storage/properties.ts';
import { Attribute } from './storage/shape.ts';

const MAX_STACK_FRAMES = 10;

export interface StackFrame {
  /** `null` for the top level of a script or module. */
  readonly func: JSObject | null;
  /** `undefined` for a built-in function. */
  readonly position: SourcePosition | undefined;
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
    [name && message ? `${name}: ${message}` : name || message, ...frames.map(formatFrame)].join(
      '\n    at ',
    );
  storage_put(error, 'stack', format, Attribute.Hidden | Attribute.Lazy);
}

function captureFrames(hiddenFunction: JSObject | undefined): StackFrame[] {
  let context = agent.running;
  if (hiddenFunction !== undefined) {
    let hidden = context;
    while (hidden !== null && hidden.func !== hiddenFunction) hidden = hidden.caller;
    if (hidden !== null) context = hidden.caller;
  }
  const frames: StackFrame[] = [];
  for (; context !== null && frames.length < MAX_STACK_FRAMES; context = context.caller) {
    const position = context.position();
    if (context.func !== null || position !== undefined) {
      frames.push({ func: context.func, position });
    }
  }
  return frames;
}

export function formatFrame({ func, position }: StackFrame): string {
  let place = 'native';
  if (position !== undefined) {
    const { line, column } = position.source.locate(position.offset);
    place = `${position.source.filename}:${line}:${column}`;
  }
  return func === null ? place : `${peekString(func, 'name') || '<anonymous>'} (${place})`;
}
