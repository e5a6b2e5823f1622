// A small program for each built-in function, made from the title of its clause.
import type { Clause } from '../../../spec/clause-index.ts';
import { ARGUMENT_LISTS, ARGUMENTS, CALLS, NAMESPACES, PROGRAMS, RECEIVERS } from './samples.ts';

/** `get Map.prototype.size`, `Array.prototype.at ( index )` or `RegExp [ %Symbol.species% ]`. */
const MEMBER = /^(get )?([%\w.]+?)(?:\.(\w+)| \[ %(Symbol\.\w+)% \])(?: \((.*)\))?$/;

const OPERATION_NAMED_SET = 'sec-set-o-p-v-throw';

function lookUp(table: Record<string, string>, key: string): string | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

export function nameOf(title: string): string {
  return title.replace(/ \(.*\)$/, '');
}

/** Nothing, for a clause that is not a built-in function's. */
export function programFor({ id, title }: Clause): string | undefined {
  if (id === OPERATION_NAMED_SET) return undefined;
  const name = nameOf(title);
  const whole = lookUp(PROGRAMS, name) ?? (name === title ? undefined : lookUp(CALLS, name));
  if (whole !== undefined) return whole;
  const [, getter, holder, key, symbol, parameters] = MEMBER.exec(title) ?? [];
  const receiver = holder && receiverOf(holder);
  if (!receiver || (getter === undefined && parameters === undefined)) return undefined;
  const member = key === undefined ? `${receiver}[${symbol}]` : `${receiver}.${key}`;
  return getter ? member : `${member}(${lookUp(ARGUMENT_LISTS, name) ?? argumentsFor(parameters)})`;
}

/** Deep enough for the clause's own steps. Accessors and async functions lie far down. */
export function depthFor({ title }: Clause): number {
  if (title.startsWith('%AsyncFromSync')) return 3;
  return /^([gs]et |%ForIn)|Async \(/.test(title) ? Infinity : 2;
}

function receiverOf(holder: string): string | undefined {
  const given = lookUp(RECEIVERS, holder);
  if (given !== undefined) return given;
  if (holder.endsWith('.prototype')) return lookUp(CALLS, holder.slice(0, -'.prototype'.length));
  return NAMESPACES.includes(holder) || Object.hasOwn(CALLS, holder) ? holder : undefined;
}

/** Optional parameters are left out, unless the first is one that the table knows. */
function argumentsFor(parameters: string): string {
  const [required] = parameters.split('[');
  const [first = ''] = parameters.match(/\w+/g) ?? [];
  const names = required.match(/\w+/g) ?? (Object.hasOwn(ARGUMENTS, first) ? [first] : []);
  return names.map((name) => lookUp(ARGUMENTS, name) ?? '1').join(', ');
}
