import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { UserError } from '../../../../spec/project.ts';
import { findSections } from '../../../../spec/test262/section-names.ts';
import { tallySections, testsWithin, type SectionNode } from '../../../../spec/test262/sections.ts';
import { requireReplaceable } from '../../output-folder.ts';
import type { SitePart } from '../../page.ts';
import { writeSite } from '../../write.ts';
import { count } from '../figures.ts';
import type { Suite } from '../model.ts';
import { dashboardPages } from '../pages.ts';
import { comparisonPages } from './comparison-pages.ts';
import { compareRuns } from './comparison.ts';
import { describeRun } from './dashboard.ts';
import { readRun, type Run } from './run.ts';
import { formatComparison, formatRun, formatTotals } from './terminal.ts';

const USAGE = `Usage: npm run test262:report -- RESULTS.json [OTHER.json] [OPTION...]

Tabulates any engine's test262 results by section. With two files, compares the second to the first.
A file is the output of \`test262-harness --reporter json\` or of \`npm run test262 -- --json\`.

  --out DIR         also write the dashboard's pages there
  --section CLAUSE  only this clause, with a table of its subclauses: a number (23.1) or an id,
                    after TEXT: outside ECMA-262 (ecma402:11); may be repeated
  --verbose         list every failure, or with two files every change`;

export interface ReportSetting {
  /** The folder that paths in the arguments start from. */
  folder: string;
  loadSuite: () => Suite;
  print: (line: string) => void;
}

export async function reportCommand(args: string[], setting: ReportSetting): Promise<void> {
  const { values, positionals: files } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      out: { type: 'string' },
      section: { type: 'string', multiple: true, default: [] },
      verbose: { type: 'boolean', default: false },
      help: { type: 'boolean', default: false },
    },
  });
  const { print } = setting;
  if (values.help) return print(USAGE);
  if (files.length === 0 || files.length > 2) {
    throw new UserError(`Give one file of results, or two to compare.\n\n${USAGE}`);
  }
  if (values.out === '') throw new UserError('--out needs the name of a folder.');
  const out = values.out && resolve(setting.folder, values.out);
  if (out) requireReplaceable(out);

  const suite = setting.loadSuite();
  const outline = tallySections(suite.tests, suite.placements, new Map(), suite.indexes);
  const roots = [...new Set(values.section.flatMap((name) => findSections(name, outline)))];
  const areNamesDistinct = new Set(files.map((file) => basename(file))).size === files.length;
  const runs = files.map((file) => {
    const name = areNamesDistinct ? basename(file) : file;
    const run = readRun(resolve(setting.folder, file), name, suite.tests);
    return roots.length > 0 ? limitRun(run, roots, values.section.join(', ')) : run;
  });

  const view = { roots, verbose: values.verbose };
  const dashboards = runs.map((run) => describeRun(run, suite));
  const clauseLink = (text: string, clauseId: string): string =>
    `${suite.indexes.find(({ name }) => name === text)!.address}#${encodeURI(clauseId)}`;
  let makePages: () => SitePart[];
  if (runs.length === 1) {
    formatRun(dashboards[0], view).forEach((line) => print(line));
    makePages = () => [dashboardPages(dashboards[0], { folder: '', clauseLink })];
  } else {
    const comparison = compareRuns(runs[0], runs[1], suite);
    const totals = dashboards.flatMap((dashboard) => ['', ...formatTotals(dashboard)]);
    [...formatComparison(comparison, view), ...totals].forEach((line) => print(line));
    const moreTabs = [{ label: 'Comparison', path: 'index.html' }];
    makePages = () => [
      comparisonPages(comparison, runs, suite, clauseLink),
      dashboardPages(dashboards[0], { folder: 'first/', clauseLink, moreTabs }),
      dashboardPages(dashboards[1], { folder: 'second/', clauseLink, moreTabs }),
    ];
  }

  if (!out) return;
  await writeSite(makePages(), out);
  print(`Wrote the pages. Open ${resolve(out, 'index.html')}.`);
}

/** The part of a run that is placed in the given sections. */
function limitRun(run: Run, roots: SectionNode[], names: string): Run {
  const placed = roots.flatMap(testsWithin).map(({ path }) => path);
  const paths = new Set(placed.filter((path) => run.paths.has(path)));
  if (paths.size === 0) throw new UserError(`No test in ${run.name} is placed in ${names}.`);
  const failures = new Map([...run.failures].filter(([path]) => paths.has(path)));
  const share = `${count(paths.size)} of the file's ${count(run.paths.size)} tests`;
  const warnings = [...run.warnings, `Limited to ${names}, which has ${share}.`];
  return { ...run, paths, failures, warnings };
}
