// Whether output is coloured.
import { fstatSync } from 'node:fs';
import { loadNodeModule } from './node-modules.ts';

/** What FORCE_COLOR or else NO_COLOR asks for, if either is set. */
export function colorPreference(env: NodeJS.ProcessEnv): boolean | undefined {
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return env.NO_COLOR || env.TERM === 'dumb' ? false : undefined;
}

export function usesColors(descriptor: number): boolean {
  return colorPreference(process.env) ?? isTerminal(descriptor);
}

/** `node:tty` brings all of Node's streams with it, so it is asked only about a likely device. */
export function isTerminal(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice() && loadNodeModule('node:tty').isatty(descriptor);
}
