import { PRELUDE } from '../prelude.ts';

/**
 * What the programs of this grammar have besides the common prelude.
 *
 * Each name of the pool starts as a property of the global object, so that it can be read where
 * nothing declares it. `see` logs a value and gives a string, which makes it fit to end a script.
 */
export const LANGUAGE_PRELUDE = `'use strict';${PRELUDE}
const later = [];

function see(value) { const text = show(value, 2); note(text); return text; }
function flush() { for (const action of later.splice(0, 8)) attempt(action); }
function reporter(name) {
  return function (...values) { note(name + ' ' + show([this, ...values], 2)); return values[0]; };
}
Object.assign(globalThis, { a: 'global a', b: 'global b', c: undefined, f: reporter('f'), g: reporter('g') });

// A rest property in Node runs the getters that it is to leave out, against step 4.c of 7.3.25.
// It does not for an object that was made without a prototype.
function watched(name, values) {
  const object = Object.create(null);
  for (const key of Object.keys(values)) {
    Object.defineProperty(object, key, {
      get() { note(name + ' get ' + key); return values[key]; },
      set(value) { note(name + ' set ' + key + ' ' + show(value, 1)); values[key] = value; },
      enumerable: true,
    });
  }
  return Object.setPrototypeOf(object, Object.prototype);
}
const o = watched('o', { x: 1, y: undefined, m: reporter('m') });

function tag(strings, ...values) {
  note('tag ' + show([this, strings, strings.raw, values, Object.isFrozen(strings)], 2));
  return values[0];
}

function site(strings) { return strings; }
function identities(...values) { return values.map((value) => values.indexOf(value)); }

function iterator(name, values, quirk, deliver) {
  let index = 0;
  const result = (done, value) => deliver(watched(name + ' result', { done, value }));
  const methods = {
    next(...sent) {
      note(name + ' next ' + show(sent, 2));
      if (index === 1 && quirk === 'next throws') throw name;
      if (index === 1 && quirk === 'next gives 1') return deliver(1);
      if (index === 1 && quirk === 'value throws') return deliver({ get value() { throw name; } });
      return result(index >= values.length, values[index++]);
    },
    return(...sent) {
      note(name + ' return ' + show(sent, 2));
      if (quirk === 'return throws') throw name;
      return quirk === 'return gives 1' ? deliver(1) : result(quirk !== 'goes on', name + ' closed');
    },
    throw(...sent) {
      note(name + ' throw ' + show(sent, 2));
      return result(quirk !== 'goes on', name + ' caught');
    },
  };
  if (quirk === 'no return') methods.return = null;
  if (quirk === 'no throw') methods.throw = undefined;
  if (quirk === 'return is 1') methods.return = 1;
  return watched(name, methods);
}

function source(name, values, quirk) {
  return { [Symbol.iterator]() { note(name + ' open'); return iterator(name, values, quirk, (result) => result); } };
}

function asyncSource(name, values, quirk) {
  return { [Symbol.asyncIterator]() { note(name + ' open'); return iterator(name, values, quirk, async (result) => result); } };
}

function thenable(value) {
  return { get then() { note('get then'); return (settle) => { note('then'); settle(value); }; } };
}

class Base {
  constructor(...values) { note('Base ' + show([new.target, ...values], 2)); }
  get x() { note('Base get x ' + show(this, 1)); return 'base x'; }
  set x(value) { note('Base set x ' + show([this, value], 2)); }
  m(...values) { note('Base m ' + show([this, ...values], 2)); return 'base m'; }
  static m() { note('Base static m ' + show(this, 1)); return 'static m'; }
}

function outline(callable) {
  const own = (object) => Reflect.ownKeys(object).map((key) => {
    const { value, get, set, writable, enumerable } = Object.getOwnPropertyDescriptor(object, key);
    return String(key) + ' ' + show([value, get, set, writable, enumerable], 1);
  });
  note(own(callable).sort().join());
  note(own(callable.prototype).join());
}
`;
