// The operations that an overview tells in a few words, in place of their names and arguments.
import type { Environment } from '../../abstract-ops/index.ts';
import { nameFor, nameOfScope } from './names.ts';
import { mention, showKey, summarize } from './summary.ts';

type Gist = (args: readonly unknown[]) => string;

/** The operations of an Environment Record all begin with the record and a name. */
function binding([environment, name]: readonly unknown[]): string {
  return `${showKey(name as string)} in ${nameOfScope(environment as Environment)}`;
}

function promise([given]: readonly unknown[]): string {
  return nameFor(given as object, 'promise');
}

/** For a binding that is initialized as soon as it is created. */
export const createdWithValue: Gist = (args) => `create ${binding(args)} as ${summarize(args[2])}`;

export const BINDING_GISTS = new Map<string, Gist>([
  ['CreateMutableBinding', (args) => `create ${binding(args)}, uninitialized`],
  ['CreateImmutableBinding', (args) => `create ${binding(args)}, uninitialized`],
  ['CreateGlobalFunctionBinding', createdWithValue],
  ['CreateImportBinding', (args) => `create ${binding(args)} as an import`],
  ['InitializeBinding', (args) => `initialize ${binding(args)} to ${summarize(args[2])}`],
  ['SetMutableBinding', (args) => `set ${binding(args)} to ${summarize(args[2])}`],
]);

export const PROMISE_GISTS = new Map<string, Gist>([
  ['FulfillPromise', (args) => `fulfil ${promise(args)} with ${summarize(args[1])}`],
  ['RejectPromise', (args) => `reject ${promise(args)} with ${summarize(args[1])}`],
  [
    'NewPromiseResolveThenableJob',
    (args) => `${promise(args)} is to follow ${summarize(args[1])}, which takes a job`,
  ],
]);

export const waiting: Gist = (args) => `wait for ${promise(args)}`;

/** A private name is shown as it is written. */
export function nameOfElement(name: unknown): string {
  if (typeof name !== 'object') return showKey(name as string | symbol);
  return (name as { key: symbol }).key.description ?? '';
}

export const field: Gist = ([receiver, record]) =>
  `define the field ${nameOfElement((record as { name: unknown }).name)} of ${mention(receiver)}`;
