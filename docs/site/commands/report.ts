// npm run test262:report [-- --help]
import { loadIndexes } from '../../../spec/clause-index.ts';
import { runCommand } from '../../../spec/project.ts';
import { requireSource } from '../../../spec/sources/locate.ts';
import { test262 } from '../../../spec/sources/manifest.ts';
import { placeTests } from '../../../spec/test262/placement.ts';
import { findTests, isDraft } from '../../../spec/test262/suite.ts';
import type { Suite } from '../conformance/model.ts';
import { reportCommand } from '../conformance/report/command.ts';

function loadSuite(): Suite {
  const indexes = loadIndexes();
  const tests = findTests(requireSource(test262)).filter(({ path }) => !isDraft(path));
  return { indexes, tests, placements: placeTests(tests, indexes) };
}

await runCommand(async () => {
  // npm runs a script in the project's root, and tells where the command was typed.
  const folder = process.env.INIT_CWD ?? process.cwd();
  await reportCommand(process.argv.slice(2), { folder, loadSuite, print: console.log });
  return 0;
});
