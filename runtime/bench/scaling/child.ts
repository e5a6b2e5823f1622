// Times one case at the sizes given, and prints the milliseconds of CPU time as JSON.
import { Realm } from '../../api/index.ts';
import { CASES } from './cases.ts';

async function time(code: string, size: number): Promise<number> {
  const realm = new Realm({ modules: (specifier) => `export default '${specifier}'` });
  globalThis.gc?.();
  const start = process.cpuUsage();
  const isRight = await realm.evaluateAsync(`(function (n) { ${code} })(${size})`);
  const { user, system } = process.cpuUsage(start);
  if (isRight !== true) throw new Error(`The result is wrong at size ${size}`);
  return (user + system) / 1000;
}

const [name, ...sizes] = process.argv.slice(2);
const { code } = CASES.find((each) => each.name === name)!;
const [small, large] = sizes.map(Number);

async function best(size: number, rounds: number): Promise<number> {
  let least = Infinity;
  for (let round = 0; round < rounds; round++) least = Math.min(least, await time(code, size));
  return least;
}

// The large size goes first, or compiling the engine would count against the small one and flatter
// the ratio.
const largeTime = await best(large, 2);
console.log(JSON.stringify([await best(small, 5), largeTime]));
