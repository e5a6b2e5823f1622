/**
 * The script that runs before each generated program, and gives it the means to observe itself.
 *
 * Every loop and function calls `tick`, so a program ends when its fuel does. `show` runs none of
 * the program's code. Messages are each engine's own, so an error is shown by its name alone.
 */
export const PRELUDE = `
const lines = [];
const proxies = new WeakSet();
let fuel = 0;
Error.prototype.toString = function () { return this.name; };

function refuel(amount = 200) { fuel = amount; }
function tick() { return fuel-- > 0; }
function note(text) { lines.push(text); }
function log(value) { note(show(value, 2)); return value; }
function key(value) { return Object(value) === value ? 'x' : value; }

function show(value, depth) {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 100)) + value.length;
  if (typeof value === 'bigint') return BigInt.asIntN(128, value) + 'n';
  if (typeof value === 'function') return 'function ' + ownName(value);
  if (Object(value) !== value) return Object.is(value, -0) ? '-0' : String(value);
  if (value === globalThis) return 'global';
  if (proxies.has(value)) return 'proxy';
  if (Object.hasOwn(value, 'stack')) return value.name;
  if (depth === 0) return 'object';
  const properties = Reflect.ownKeys(value).slice(0, 12).map((name) => {
    const property = Object.getOwnPropertyDescriptor(value, name);
    return String(name) + ': ' + (property.get ? 'getter' : show(property.value, depth - 1));
  });
  return (Array.isArray(value) ? 'array' : '') + '{' + properties.join(', ') + '}';
}

function ownName(callable) {
  const name = Object.getOwnPropertyDescriptor(callable, 'name')?.value;
  return typeof name === 'string' ? name : typeof name;
}

function loud(name, value) {
  return {
    valueOf() { note(name + ' valueOf'); return value; },
    toString() { note(name + ' toString'); return value; },
    get x() { note(name + ' get'); return value; },
    set x(next) { note(name + ' set ' + show(next, 1)); },
  };
}

function spy(name, target) {
  const handler = {};
  for (const trap of ['get', 'set', 'has', 'deleteProperty', 'defineProperty']) {
    handler[trap] = (...args) => {
      note(name + ' ' + trap + ' ' + String(args[1]));
      return Reflect[trap](...args);
    };
  }
  const proxy = new Proxy(target, handler);
  proxies.add(proxy);
  return proxy;
}

function steps(name, values, closing) {
  let index = 0;
  return {
    [Symbol.iterator]() { note(name + ' open'); return this; },
    next(sent) {
      note(name + ' next ' + show(sent, 1));
      return { done: index >= values.length, value: values[index++] };
    },
    return() {
      note(name + ' return');
      if (closing === 'throws') throw name;
      return closing === 'primitive' ? 1 : { done: true };
    },
  };
}

function attempt(action) {
  try { return log(action()); } catch (error) { note('threw ' + show(error, 1)); }
}

function watch(promise) {
  Promise.resolve(promise).then(log, (error) => note('rejected ' + show(error, 1)));
}

function clock(turns) {
  if (turns > 0) Promise.resolve().then(() => { note('turn ' + turns); clock(turns - 1); });
}

class Point {
  #hidden = 1;
  constructor(x) { this.x = x; }
  get y() { return this.#hidden++; }
  m(value) { return value; }
}

function shapes() {
  const parent = { x: 'inherited', m() { return 'parent'; } };
  return [
    { x: 1, y: 2 }, { y: 1.5, x: -0 }, Object.create(parent), parent, new Point(3), [1, , 3],
    Object.create(Object.create(parent)), Object.freeze({ x: 4 }), loud('shape', 5), 'text', 7,
    new Uint8Array([1, 2, 255]), [0.5, 2], new Point('s'),
  ];
}
`;
