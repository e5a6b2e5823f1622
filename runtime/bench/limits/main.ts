// `npm run bench:limits -- [WORD…]`: how far past `timeMs` each runaway gets before it is stopped.
import { RUNAWAYS } from './runaways.ts';
import { TrialRunner } from './trials.ts';

const TIME_MS = 200;
const TARGET_MS = 100;

const words = process.argv.slice(2);
const names = RUNAWAYS.map(({ name }) => name).filter(
  (name) => words.length === 0 || words.some((word) => name.includes(word)),
);
if (names.length === 0) {
  console.error(`No runaway has any of these in its name: ${words.join(', ')}`);
  process.exit(2);
}

const runner = await TrialRunner.build();
try {
  console.log(
    `Overshoot of timeMs: ${TIME_MS}, in ms. Below zero, it was stopped ahead of time.\n`,
  );
  const overshoots = names.map((name) => {
    // A process each, so that none pays for collecting another's garbage.
    const trial = { tier: 'auto', names: [name], limits: [{ timeMs: TIME_MS }] } as const;
    const [{ ending, elapsedMs }] = runner.run(trial);
    const overshoot = Math.round(elapsedMs - TIME_MS);
    const remark = ending === 'timeMs' ? '' : `  not stopped: ${ending}`;
    if (remark !== '') process.exitCode = 1;
    console.log(`${name.padEnd(32)}${String(overshoot).padStart(6)}${remark}`);
    return overshoot;
  });
  const within = overshoots.filter((overshoot) => overshoot < TARGET_MS).length;
  const median = overshoots.toSorted((a, b) => a - b)[overshoots.length >> 1];
  console.log(`\nMedian ${median} ms, worst ${Math.max(...overshoots)} ms.`);
  console.log(`${within} of ${names.length} are under ${TARGET_MS} ms.`);
} finally {
  runner.remove();
}
