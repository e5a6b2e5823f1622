// What the REPL needs of the world outside, and the process's own terminal as such.
import { constants, openSync, readSync } from 'node:fs';
import type { Readable, Writable } from 'node:stream';
import { usesColors } from '../colors.ts';
import type { Output } from '../host.ts';
import { printErrorLine, printLine, STDOUT } from '../output.ts';

export interface Terminal extends Output {
  readonly keyboard: Readable;
  /** Where the line is edited. */
  readonly screen: Writable & { readonly columns?: number; readonly rows?: number };
  /** Runs steps that keep the event loop, and so `keyboard`, waiting. */
  block<Result>(steps: () => Result): Result;
  /** What has been typed during those steps. It does not wait. */
  poll(): Uint8Array;
  /** Ctrl-Z. It returns when the shell resumes the process. */
  suspend(): void;
  close(): void;
}

/** Running code asks far more often than a system call is worth. */
const POLL_INTERVAL_MS = 20;

const NO_KEYS = new Uint8Array(0);

/**
 * In raw mode Ctrl-C is a byte like any other, which running code finds by polling. A signal would
 * not do: its handler waits for the event loop, and V8's way of ending a script from outside skips
 * the `finally` blocks that keep the engine's state whole.
 */
export function openTerminal(): Terminal {
  const { stdin, stdout, stderr } = process;
  const device = openDevice();
  const buffer = new Uint8Array(4096);
  let nextPoll = 0;
  stdin.setRawMode(true);
  return {
    keyboard: stdin,
    screen: stdout.isTTY ? stdout : stderr,
    colors: usesColors(STDOUT),
    print: printLine,
    printError: printErrorLine,
    block(steps) {
      if (device !== undefined) return steps();
      // With nothing to poll, ending the process is the one way left to stop a loop.
      stdin.setRawMode(false);
      try {
        return steps();
      } finally {
        stdin.setRawMode(true);
      }
    },
    poll() {
      const now = performance.now();
      if (device === undefined || now < nextPoll) return NO_KEYS;
      nextPoll = now + POLL_INTERVAL_MS;
      return buffer.subarray(0, readReady(device, buffer));
    },
    suspend() {
      stdin.setRawMode(false);
      // The whole process group, as the terminal itself would: `npx` may be waiting above us.
      if (process.platform !== 'win32') process.kill(0, 'SIGTSTP');
      stdin.setRawMode(true);
    },
    close() {
      stdin.setRawMode(false);
      stdin.pause();
    },
  };
}

/** The terminal once more, for reads that do not wait. Windows has no such file. */
function openDevice(): number | undefined {
  try {
    return openSync('/dev/tty', constants.O_RDONLY | constants.O_NONBLOCK);
  } catch {
    return undefined;
  }
}

function readReady(device: number, buffer: Uint8Array): number {
  try {
    return readSync(device, buffer);
  } catch {
    // Nothing has been typed.
    return 0;
  }
}
