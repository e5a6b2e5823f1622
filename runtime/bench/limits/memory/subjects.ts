// What is tried: every built-in that a walk of a realm finds, and the operators.
import { type Limits, Realm } from '../../../api/index.ts';
import type { Tier } from '../../../../abstract-ops/index.ts';
import {
  declarations,
  LOOSE_FUNCTIONS,
  OBJECTS,
  operandsFor,
  PRIMITIVES,
  RECEIVERS,
} from './operands.ts';

export interface Subject {
  readonly name: string;
  /** A guest expression of `r`, the receiver, in which `…` stands for the arguments. */
  readonly form: string;
  readonly receivers: readonly string[];
  readonly operands: readonly string[];
  /** The most arguments that it is given. */
  readonly arity: number;
}

/** A realm with every global that the library offers. */
export function createFullRealm(tier: Tier, limits: Limits = {}): Realm {
  const ignore = (): void => undefined;
  return new Realm({ tier, limits, console: { log: ignore }, timers: true, onUncaught: ignore });
}

const MAX_RECEIVERS = 3;
const MAX_ARITY = 4;

/** Lists [name, form, receivers, length] for each function that can be reached. */
const WALK = `(sources) => {
  const samples = sources.map((source) => [source, Object((0, eval)(source))]);
  const found = [], visited = [], seen = new Set([globalThis]), queue = [[globalThis, 'globalThis']];
  const reach = (value, path) => {
    if (Object(value) === value && !seen.has(value)) seen.add(value), queue.push([value, path]);
  };
  const visit = (holder, path) => {
    const heirs = samples.filter(([, sample]) => ({}).isPrototypeOf.call(holder, sample)).slice(0, ${MAX_RECEIVERS});
    const owner = holder === Object.getPrototypeOf(Int8Array) ? 'Int8Array' : path;
    const receivers = heirs.length === 0 ? [owner] : heirs.map(([source]) => source);
    for (const key of Reflect.ownKeys(holder)) {
      const index = typeof key === 'symbol' ? key.description : JSON.stringify(key);
      const access = /^"[a-z]\\w*"$/i.test(index) ? '.' + key : '[' + index + ']';
      const name = (path + access).replace('globalThis.', '');
      const { value, get, set } = Reflect.getOwnPropertyDescriptor(holder, key);
      // A receiver may have a method of its own by that name.
      const inherits = heirs.every(([, heir]) => get || set || heir[key] === value);
      if (get) found.push(['get ' + name, 'r' + access, receivers, -1]);
      if (set) found.push(['set ' + name, 'r' + access + ' = (…)', receivers, 0]);
      if (typeof value === 'function' && key !== 'constructor') {
        const form = inherits ? 'r' + access + '(…)' : name + '.call(r, …)';
        found.push([name, form, receivers, value.length]);
        if (value.prototype || value === Proxy) found.push(['new ' + name, 'new ' + form, receivers, value.length]);
      }
      reach(value, name);
    }
    visited.push([holder, path]);
  };
  const drain = () => { while (queue.length > 0) visit(...queue.shift()) };
  drain();
  // What has no name is reached last, as a prototype.
  for (const [source, sample] of samples) visited.push([sample, source]);
  for (const [holder, path] of visited) {
    reach(Object.getPrototypeOf(holder), 'Object.getPrototypeOf(' + path + ')');
    drain();
  }
  return found;
}`;

const BINARY_OPERATORS =
  '+ - * / % ** << >> >>> & | ^ < <= > >= == != === !== && || ?? in instanceof'.split(' ');

/** Operators of one operand, and the other syntax that makes or reads a string, a list or a name. */
const UNARY_FORMS = [
  ...['-r', '+r', '~r', '!r', 'typeof r', '((x) => ++x)(r)', '((x) => --x)(r)', '`${r}`'],
  ...['`<${r}>`', 'String.raw`<${r}>`', '[...r]', '({ ...r })', 'r()', 'new r()', 'r.a.b', 'r[0]'],
  ...['({ [r]: 1 })', '({ [r]() {} })[r]', '({ [r]: class {} })[r]', 'null[r]', 'import(r)'],
  'Object.getOwnPropertyDescriptor({ get [r]() {} }, r).get',
  ...['(class extends r {})', 'new (class { [r] = () => {} })()[r]', '(([, ...x]) => x)(r)'],
  ...['(({ a, ...x }) => x)(r)', '((...x) => x)(...r)', '(function () { return arguments })(...r)'],
  '(() => { const keys = []; for (const key in r) keys.push(key); return keys })()',
  '(() => { switch (r) { case text: return 1; case "a": return 2 } })()',
  '(globalThis.isText ??= Function(`x`, `return x === "${text}"`))(r)',
  '({ [r]() { return new Error() } })[r]()',
  `(() => { 'use strict'; Object.freeze({})[r] = 1 })()`,
];

function operators(): Subject[] {
  const values = [...PRIMITIVES, ...OBJECTS];
  const binary = [
    ...BINARY_OPERATORS.map((operator) => `r ${operator} (…)`),
    'r[…]',
    'delete r[…]',
  ];
  return [
    ...binary.map((form) => ({ name: form, form, receivers: values, operands: values, arity: 1 })),
    ...UNARY_FORMS.map((form) => ({ name: form, form, receivers: values, operands: [], arity: 0 })),
  ];
}

export function discoverSubjects(): Subject[] {
  const realm = createFullRealm('auto');
  realm.evaluate(declarations(16));
  const found = realm.evaluate(`(${WALK})(${JSON.stringify(RECEIVERS)})`);
  const builtins = found as [string, string, string[], number][];
  for (const source of LOOSE_FUNCTIONS) builtins.push([source, 'r(…)', [source], 1]);
  const subjects = builtins.map(([name, form, receivers, length]) => {
    // `length` leaves out the optional parameters.
    const arity = Math.min(length + 1, MAX_ARITY);
    return { name, form, receivers, operands: operandsFor(name), arity };
  });
  return [...subjects, ...operators()];
}
