// What `--coverage` adds to a run.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { CoverageCollector, describeCoverage, writeCoverage } from '../probes/coverage.ts';
import { planProbes, withProbes } from '../probes/plan.ts';
import { specTexts } from '../sources/manifest.ts';
import type { Placement } from './placement.ts';
import { isDraft, type Test } from './suite.ts';

export class CoverageRun {
  readonly plugin = withProbes();
  private readonly collector = new CoverageCollector(planProbes());
  private readonly root: string;
  private readonly placements: Map<string, Placement>;

  constructor(root: string, placements: Map<string, Placement>) {
    this.root = root;
    this.placements = placements;
  }

  /** For a test that has passed. One that fails has checked nothing. */
  add({ path }: Test, reached: number[]): void {
    if (isDraft(path)) return;
    const placement = this.placements.get(path);
    const text = specTexts.find(({ name }) => name === placement?.text);
    const address = text && `${text.address}#${placement!.clauseId}`;
    const bytes = statSync(join(this.root, 'test', path)).size;
    this.collector.add({ path, bytes, address }, reached);
  }

  /** Records the steps if the whole suite ran, and gives the lines to print. */
  finish(ran: Test[], suite: Test[], file: string): string[] {
    const steps = this.collector.steps();
    const count = (tests: Test[]): number => tests.filter(({ path }) => !isDraft(path)).length;
    if (count(ran) < count(suite)) {
      return [describeCoverage(steps), 'They are recorded only by a run of the whole suite.'];
    }
    writeCoverage(file, steps);
    return [describeCoverage(steps), `Recorded them in ${file}.`];
  }
}
