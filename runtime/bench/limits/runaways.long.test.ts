import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { TIERS } from '../../testing.ts';
import { RUNAWAYS } from './runaways.ts';
import { type Report, TrialRunner } from './trials.ts';

const LIMITS = [{ steps: 100_000 }, { timeMs: 10 }, { allocatedBytes: 4e6 }];

let runner: TrialRunner;
beforeAll(async () => {
  runner = await TrialRunner.build();
});
afterAll(() => runner.remove());

describe.each(TIERS)('in the %s tier, with a capped heap', (tier) => {
  let reports: Report[];
  beforeAll(() => {
    reports = runner.run({ tier, names: RUNAWAYS.map(({ name }) => name), limits: LIMITS });
  }, 600_000);

  test.each(RUNAWAYS)('each limit stops $name', ({ name, allocates }) => {
    const endings = allocates ? ['steps', 'timeMs', 'allocatedBytes'] : ['steps', 'timeMs'];
    expect(reports.filter((report) => report.name === name)).toMatchObject(
      endings.map((ending) => ({ ending, works: true, intercepted: false })),
    );
  });
});
