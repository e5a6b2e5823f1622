// What `--coverage` adds to a run.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import {
  combineCoverage,
  CoverageCollector,
  describeCoverage,
  readCoverage,
  writeCoverage,
} from '../probes/coverage.ts';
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

  /** The whole suite replaces the record, and a part of it may add to that. Gives the lines to print. */
  finish(ran: Test[], suite: Test[], file: string, adds: boolean): string[] {
    let steps = this.collector.steps();
    const count = (tests: Test[]): number => tests.filter(({ path }) => !isDraft(path)).length;
    if (count(ran) < count(suite)) {
      const recorded = adds ? readCoverage(file, planProbes()) : undefined;
      if (recorded === undefined) {
        return [
          describeCoverage(steps, planProbes()),
          'The whole suite makes a record, and --update adds to one.',
        ];
      }
      steps = combineCoverage(recorded, steps);
    }
    writeCoverage(file, steps);
    return [describeCoverage(steps, planProbes()), `Recorded them in ${file}.`];
  }
}
