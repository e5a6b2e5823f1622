import { type Case, scales } from './case.ts';
import { CROWDING_CASES } from './crowding-cases.ts';

const FILL_ARRAY = 'const a = []; for (let i = 0; i < n; i++) a.push(i);';
const FILL_MAP = 'const map = new Map(); for (let i = 0; i < n; i++) map.set(i, i);';
const FILL_SET = 'const set = new Set(); for (let i = 0; i < n; i++) set.add(i);';
const FILL_OBJECT = `const obj = {}; for (let i = 0; i < n; i++) obj['k' + i] = i;`;
const SHUFFLED = 'const a = []; for (let i = 0; i < n; i++) a.push((i * 7919) % n);';

export const CASES: readonly Case[] = [
  scales(
    'string: append',
    `let s = '';
    for (let i = 0; i < n; i++) s += 'ab';
    return s.length === 2 * n && s.lastIndexOf('ba') === 2 * n - 3;`,
  ),
  scales(
    'string: append, read length',
    `let s = '';
    while (s.length < 2 * n) s += 'ab';
    return s === 'ab'.repeat(n);`,
  ),
  scales(
    'string: append, read a character',
    `let s = '', sum = 0;
    for (let i = 0; i < n; i++) { s += 'ab'; sum += s.charCodeAt(s.length - 1); }
    return sum === 98 * n;`,
  ),
  scales(
    'string: append, read the end',
    `let s = '', count = 0;
    for (let i = 0; i < n; i++) {
      s += 'a', s += 'b';
      if (s[s.length - 1] === s.at(-1) && s.endsWith('ab') && s.slice(-2) === 'ab') count++;
    }
    return count === n;`,
  ),
  scales(
    'shift: drain',
    `${FILL_ARRAY}
    let next = 0;
    while (a.length > 0) if (a.shift() !== next++) return false;
    return next === n;`,
  ),
  scales(
    'shift: steady with push',
    `${FILL_ARRAY}
    for (let i = 0; i < 2 * n; i++) { a.push(n + i); if (a.shift() !== i) return false; }
    return a.length === n;`,
  ),
  scales(
    'shift: among other operations',
    `${FILL_ARRAY}
    for (let i = 0; i < n; i++) {
      if (a[0] !== i || a.slice(0, 1)[0] !== a.shift()) return false;
      a.push(0, 0); a.pop(); a[a.length - 1] = n + i;
    }
    return a.length === n;`,
  ),
  scales(
    'sort: by comparator',
    `${SHUFFLED} return a.sort((x, y) => x - y).every((x, i) => x === i);`,
  ),
  scales(
    'sort: as text',
    `${SHUFFLED} return a.sort().every((x, i) => i === 0 || String(a[i - 1]) < String(x));`,
  ),
  scales(
    'Map: churn',
    `${FILL_MAP}
    for (let i = 0; i < n; i++) { map.delete(i); map.set(n + i, i); }
    return map.size === n && map.get(n) === 0 && !map.has(n - 1);`,
  ),
  scales(
    'Map: evict the oldest',
    `${FILL_MAP}
    for (let i = 0; i < n; i++) { map.delete(map.keys().next().value); map.set(n + i, i); }
    return map.size === n && map.keys().next().value === n;`,
  ),
  scales(
    'Map: delete and add one key',
    `${FILL_MAP}
    for (let i = 0; i < n; i++) { map.delete(0); map.set(0, i); }
    return map.size === n && map.get(0) === n - 1;`,
  ),
  scales(
    'Set: churn',
    `${FILL_SET}
    for (let i = 0; i < n; i++) { set.delete(i); set.add(n + i); }
    return set.size === n && set.has(n) && !set.has(n - 1);`,
  ),
  scales(
    'Set: drain from the front',
    `${FILL_SET}
    for (let i = 0; i < n; i++) { const [first] = set; if (first !== i) return false; set.delete(i); }
    return set.size === 0;`,
  ),
  scales(
    'object: churn',
    `${FILL_OBJECT}
    for (let i = 0; i < n; i++) { delete obj['k' + i]; obj['k' + (n + i)] = i; }
    const keys = Object.keys(obj);
    return keys.length === n && keys[0] === 'k' + n;`,
  ),
  scales(
    'object: delete and add one key',
    `${FILL_OBJECT}
    for (let i = 0; i < n; i++) { delete obj.k0; obj.k0 = i; }
    return obj.k0 === n - 1 && Object.keys(obj)[n - 1] === 'k0';`,
  ),
  scales(
    'JSON.stringify',
    `const text = JSON.stringify(Array.from({ length: n }, () => ({ a: [1], b: 'x' })));
    return text === '[' + '{"a":[1],"b":"x"},'.repeat(n).slice(0, -1) + ']';`,
  ),
  scales(
    'JSON.parse',
    `const a = JSON.parse('[' + '{"a":[1],"b":"x"},'.repeat(n) + '0]');
    return a.length === n + 1 && a[n - 1].a[0] === 1;`,
  ),
  scales(
    'replace: by text',
    `return 'ab '.repeat(n).replace(/(a)(b)/g, '$2$1') === 'ba '.repeat(n);`,
  ),
  scales(
    'replace: by function',
    `return 'ab '.repeat(n).replace(/\\w+/g, (word) => word.length) === '2 '.repeat(n);`,
  ),
  scales(
    'sparse array: keys',
    `const a = [];
    for (let i = 0; i < n; i++) a[((i * 7919) % n) * 1000] = i;
    let count = 0;
    for (const key in a) if (+key !== 1000 * count++) return false;
    return count === n && Object.keys(a).length === n;`,
  ),
  scales(
    'array: fill backwards, then shift',
    `const a = [];
    for (let i = n - 1; i >= 0; i--) a[i] = i;
    for (let i = 0; i < n; i++) if (a.shift() !== i) return false;
    return a.length === 0;`,
  ),
  ...CROWDING_CASES,
];
