// Times one case at the sizes given, and prints the milliseconds of CPU time as JSON.
import { Realm } from '../../api/index.ts';
import { CASES } from './cases.ts';

function time(code: string, size: number): number {
  const realm = new Realm();
  globalThis.gc?.();
  const start = process.cpuUsage();
  const isRight = realm.evaluate(`(function (n) { ${code} })(${size})`);
  const { user, system } = process.cpuUsage(start);
  if (isRight !== true) throw new Error(`The result is wrong at size ${size}`);
  return (user + system) / 1000;
}

const [name, ...sizes] = process.argv.slice(2);
const { code } = CASES.find((each) => each.name === name)!;
const [small, large] = sizes.map(Number);
const best = (size: number, rounds: number): number =>
  Math.min(...Array.from({ length: rounds }, () => time(code, size)));
// The large size goes first, or compiling the engine would count against the small one and flatter
// the ratio.
const largeTime = best(large, 2);
console.log(JSON.stringify([best(small, 5), largeTime]));
