import { createRequire } from 'node:module';

interface NodeModules {
  'node:child_process': typeof import('node:child_process');
  'node:os': typeof import('node:os');
  'node:readline': typeof import('node:readline');
  'node:stream': typeof import('node:stream');
  'node:tty': typeof import('node:tty');
  'node:v8': typeof import('node:v8');
  'node:vm': typeof import('node:vm');
  'node:worker_threads': typeof import('node:worker_threads');
}

/** Loads one of Node's modules on demand, to keep it out of the start-up of every other run. */
export function loadNodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] {
  return createRequire(import.meta.url)(name);
}
