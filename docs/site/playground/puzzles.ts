// Ten classic puzzles. They are the playground's first examples, and `puzzles/` has the trace of each.

export interface Puzzle {
  readonly title: string;
  /** The name of its trace's file. */
  readonly name: string;
  readonly code: string;
}

export const PUZZLES: readonly Puzzle[] = [
  { title: '[] == ![]', name: 'loose-equality', code: '[] == ![]' },
  {
    title: 'Closures in a loop',
    name: 'closures-in-a-loop',
    code: `const fs = [];
for (var i = 0; i < 2; i++) fs.push(() => i);
for (let j = 0; j < 2; j++) fs.push(() => j);
[fs[0](), fs[1](), fs[2](), fs[3]()];`,
  },
  {
    title: 'The dead zone',
    name: 'dead-zone',
    code: `let x = 'outer';
{
  console.log(x);
  let x = 'inner';
}`,
  },
  {
    title: 'Hoisting',
    name: 'hoisting',
    code: `var who = 'outer';
function greet() {
  console.log(who, early());
  var who = 'inner';
  function early() { return 'ready'; }
}
greet();`,
  },
  {
    title: 'A lost this',
    name: 'lost-this',
    code: `const cat = { sound: 'meow', speak() { return this.sound; } };
const speak = cat.speak;
[cat.speak(), speak()];`,
  },
  {
    title: 'finally has the last word',
    name: 'finally',
    code: `function attempt() {
  try {
    throw new Error('lost');
  } finally {
    return 'fine';
  }
}
attempt();`,
  },
  {
    title: 'The order of awaits',
    name: 'order-of-awaits',
    code: `async function count() {
  console.log(1);
  await null;
  console.log(3);
}
setTimeout(() => console.log(5));
count();
Promise.resolve().then(() => console.log(4));
console.log(2);`,
  },
  {
    title: 'Destructuring defaults',
    name: 'destructuring-defaults',
    code: `const { a = 1, b = 2, c = a + 10 } = { a: undefined, b: null };
[a, b, c];`,
  },
  {
    title: 'The order of fields',
    name: 'field-order',
    code: `class Base {
  constructor() { this.setUp(); }
}
class Child extends Base {
  size = 0;
  setUp() { this.size = 5; }
}
new Child().size;`,
  },
  {
    title: 'Labels',
    name: 'labels',
    code: `outer: for (const row of [1, 2, 3]) {
  for (const column of ['a', 'b']) {
    if (row === 1) continue outer;
    console.log(row, column);
    break outer;
  }
}`,
  },
];
