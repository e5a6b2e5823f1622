import { expect, test } from 'vitest';
import { readAnnotations } from './read.ts';
import { checkUses, Uses } from './uses.ts';

const SPEC = '\n/**\n * Purpose.\n * @spec 1 https://example.com/#id\n */\n';
const BREW = `${SPEC}export function Brew() {}\n`;
const POT = `export class Pot {${SPEC}pour() { this.pour(); }\n}\n`;
const IMPORT = `import { Brew } from './tea.ts';`;

/** The number of functions in `tea.ts` that are reported. */
function unused(tea, others = {}) {
  const uses = new Uses(new Map(Object.entries({ 'tea.ts': tea, ...others })));
  return checkUses(readAnnotations('tea.ts', tea), uses).length;
}

test.each([
  ['a call in its own file', `${BREW}Brew();`],
  ['a shorthand property', `${BREW}const table = { Brew };`],
  ['a call elsewhere', BREW, { 'a.ts': `${IMPORT} Brew();` }],
  ['a reference elsewhere', BREW, { 'a.ts': `${IMPORT} method('brew', Brew);` }],
  ['a renamed import', BREW, { 'in/a.ts': `import { Brew as B } from '../tea.ts'; B();` }],
  ['a member of a namespace', BREW, { 'a.ts': `import * as tea from './tea.ts'; tea.Brew();` }],
  ['a whole namespace', BREW, { 'a.ts': `import * as tea from './tea.ts'; install(tea);` }],
  [
    'a call through indexes that rename it',
    BREW,
    {
      'a.ts': `import { Steep } from './outer.ts'; Steep();`,
      'outer.ts': `export * from './outer.ts'; export * from './middle.ts';`,
      'middle.ts': `import { Soak } from './inner.ts'; export { Soak as Steep };`,
      'inner.ts': `export { Brew as Soak } from './tea.ts';`,
    },
  ],
  ['a method’s name on anything', POT, { 'a.ts': 'thing.pour();' }],
  ['a method’s name in a pattern', POT, { 'a.ts': 'const { pour } = thing;' }],
  ['a constructor’s class', `class Pot {${SPEC}constructor() {}\n}\nclass Urn extends Pot {}`],
])('%s is a use', (_, tea, others) => {
  expect(unused(tea, others)).toBe(0);
});

test.each([
  ['a call from itself', `${SPEC}function Brew() {\n Brew();\n}`],
  ['an export list', `${SPEC}function Brew() {}\nexport { Brew };`],
  ['a re-export', BREW, { 'index.ts': `export { Brew } from './tea.ts';` }],
  ['an import that is only passed on', BREW, { 'index.ts': `${IMPORT} export { Brew };` }],
  [
    'a comment, a string or a type',
    BREW,
    { 'a.ts': `${IMPORT} let a: typeof Brew = 'Brew'; // Brew()` },
  ],
  ['a property of that name', `${BREW}const a = { Brew: 1 }; a.Brew;`],
  [
    'another member of its namespace',
    BREW,
    { 'a.ts': `import * as tea from './tea.ts'; tea.Pour();` },
  ],
  [
    'a call of another function of that name',
    BREW,
    {
      'coffee.ts': 'export function Brew() {}\nBrew();',
      'index.ts': `export * from './tea.ts'; export { Brew } from './coffee.ts';`,
      'a.ts': `import { Brew } from './index.ts'; Brew();`,
    },
  ],
  ['a call from the tests’ own code', BREW, { 'testing.ts': `${IMPORT} Brew();` }],
  ['a variable with a method’s name', POT, { 'a.ts': 'pour(); class Jug { pour() {} }' }],
  ['a constructor’s class as a type', `class Pot {${SPEC}constructor() {}\n}\nlet pot: Pot;`],
  ['being compiled', BREW.replace(' */', ' * @compiled\n */')],
])('%s is no use', (_, tea, others) => {
  expect(unused(tea, others)).toBe(1);
});
