import { expect, test } from 'vitest';
import { run } from '../../testing.ts';

test.each([
  ['adds a key to the prototype', `proto.p = 1`, 'abp'],
  ['adds a key further up', `Object.prototype.p = 1`, 'abp'],
  ['adds an element to the prototype', `proto[0] = 1`, 'ab0'],
  ['replaces the prototype', `Object.setPrototypeOf(obj, { p: 1 })`, 'abp'],
  ['makes a proxy the prototype', `Object.setPrototypeOf(obj, new Proxy({ p: 1 }, {}))`, 'abp'],
  ['adds keys that own ones hide', `proto.a = proto.b = proto.hidden = 1`, 'ab'],
  ['moves a visited key to the prototype', `delete obj.a; proto.a = 1`, 'ab'],
  ['moves a later key to the prototype', `delete obj.b; proto.b = proto.p = 1`, 'apb'],
  ['adds a key to both', `obj.p = proto.p = 1`, 'abp'],
  ['shows a hidden key', `Object.defineProperty(obj, 'hidden', { enumerable: true })`, 'abhidden'],
  ['hides a later key', `Object.defineProperty(obj, 'b', { enumerable: false }); proto.b = 1`, 'a'],
])('for…in, when its first turn %s', (_name, change, expected) => {
  const code = `const proto = {}, obj = { __proto__: proto, a: 1, b: 1 };
    ${change.includes('hidden') ? `Object.defineProperty(obj, 'hidden', { configurable: true });` : ''}
    let keys = '';
    for (const key in obj) {
      if (keys === '') { ${change} }
      keys += key;
    }
    keys`;
  expect(run(code)).toBe(expected);
});
