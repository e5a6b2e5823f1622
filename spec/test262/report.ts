import { outOf } from '../project.ts';
import { test262 } from '../sources/manifest.ts';
import { countResults, type Changes, type Results } from './results.ts';
import type { Run } from './run-file.ts';
import { findSections } from './section-names.ts';
import { formatSectionTable, type SectionTally } from './sections.ts';

export interface Report {
  run: Run;
  recorded: Results | undefined;
  changes: Changes;
  verbose: boolean;
  /** For a table of the sections that the run was limited to. */
  tally?: SectionTally;
}

/** The lines that tell a person about a run. */
export function formatReport({ run, recorded, changes, verbose, tally }: Report): string[] {
  const { tests, failures, shard } = run;
  const lines: string[] = [];
  const regressed = new Set(changes.regressed);
  for (const { path } of tests) {
    if (!failures.has(path)) continue;
    if (recorded && regressed.has(path)) lines.push(`REGRESSED ${path}: ${failures.get(path)}`);
    else if (!recorded || verbose) lines.push(`FAIL ${path}: ${failures.get(path)}`);
  }
  for (const path of changes.fixed) lines.push(`FIXED ${path}`);

  if (tally) {
    const roots = new Set(run.sections.flatMap((name) => findSections(name, tally)));
    lines.push(...formatSectionTable(tally, { roots: [...roots] }), '');
  }

  const part = shard.count > 1 ? `shard ${shard.index}/${shard.count}, ` : '';
  lines.push(
    `Passed, of the tests that ran (${part}${run.tier} tier, ${run.seconds.toFixed(1)} s):`,
  );
  for (const [name, { passed, total }] of Object.entries(countResults(tests, failures))) {
    if (total > 0) lines.push(`  ${name.padEnd(11)}${outOf(passed, total)}`);
  }
  if (recorded) {
    lines.push(
      `Against the recorded results: ${regressed.size} regressed, ${changes.fixed.length} fixed.`,
    );
    if (recorded.test262 !== test262.commit) lines.push('Those are for another commit of test262.');
  }
  return lines;
}
