import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { PROJECT_ROOT } from './bundle.ts';

const eslint = new ESLint({ cwd: PROJECT_ROOT });

test.each([
  ['runtime/builtins/a.ts', "export * from '../vm/index.ts';", 1],
  ['runtime/programs/deep/a.ts', "import '../../host/engine.ts';", 1],
  ['runtime/vm/a.ts', "export { a } from '../evaluator/index.ts';", 1],
  ['runtime/api/a.ts', "await import('../cli/main.ts');", 1],
  ['runtime/api/a.ts', "import '../testing.ts';", 1],
  ['runtime/unlisted/a.ts', "import '../builtins/a.ts';", 1],
  ['runtime/vm/interpreter/a.ts', "import '../host-code/a.ts'; import '../../builtins/a.ts';", 0],
])('the linter holds the order of the rooms: %s, %s', async (filePath, code, count) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.filter(({ ruleId }) => ruleId === 'project/room-order')).toHaveLength(count);
});
