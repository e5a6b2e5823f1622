// Finds the arguments that a built-in accepts, and those that make its result largest, by trying
// small versions of the operands. Nothing here knows any built-in's signature.
import { LimitError } from '../../../api/index.ts';
import { declarations, isLarge, UNREAD, UNREAD_LIST } from './operands.ts';
import { createFullRealm, type Subject } from './subjects.ts';

/** One call, to be repeated until a limit ends it. */
export interface Case {
  readonly subject: string;
  readonly form: string;
  /** The receiver, and then the arguments. */
  readonly operands: readonly string[];
  /** The keys that lead from the result, or from the error, to each of its long strings. */
  readonly paths: readonly Path[];
}

type Path = readonly (string | number)[];

interface Probe extends Omit<Case, 'subject' | 'form'> {
  readonly succeeded: boolean;
  /** Roughly the bytes in the result. 0 for a number, a Boolean or nothing. */
  readonly weight: number;
}

const PROBE_SIZE = 320;
const PROBE_LIMITS = { steps: 50_000, allocatedBytes: 4e6 };

/** Makes a call, and gives [succeeded, weight, paths] as JSON. */
const WEIGH = `(call) => {
  let result, succeeded = true, weight = 0;
  try { result = call() } catch (error) { result = error, succeeded = false }
  const paths = [];
  const visit = (value, path) => {
    if (typeof value === 'symbol') visit(value.description, [...path, 'description']);
    else if (typeof value === 'bigint') weight += value.toString(16).length;
    else if (typeof value === 'string') {
      weight += value.length;
      if (value.length >= size && paths.length < 4) paths.push(path);
    } else if (Object(value) === value && value !== globalThis && path.length < 3) {
      const isList = Array.isArray(value) || ArrayBuffer.isView(value);
      weight += 8 + (isList ? value.length | 0 : value instanceof ArrayBuffer ? value.byteLength : 0);
      const keys = !succeeded ? ['message'] : isList ? [0, 1, 2] : Object.getOwnPropertyNames(value).slice(0, 6);
      for (const key of keys) if (String(key).length < size) visit(value[key], [...path, key]);
    }
  };
  try { visit(result, []) } catch {}
  return JSON.stringify([succeeded, weight, paths]);
}`;

export function expressionOf(form: string, argumentCount: number): string {
  const names = Array.from({ length: argumentCount }, (_, index) => `a${index}`);
  return form
    .replace('(…)', (whole) => (/\s\(…/.test(form) ? names[0] : whole))
    .replace('…', names.join(', '));
}

function createProber({ form, receivers, operands, arity }: Subject): (all: string[]) => Probe {
  const sources = [...receivers, ...operands];
  const calls = Array.from({ length: arity + 1 }, (_, count) => {
    const isValid = count > 0 || !/\s\(…|\[…/.test(form);
    return isValid ? `(r, a0, a1, a2, a3) => ${expressionOf(form, count)}` : '() => { throw 0 }';
  });
  const realm = createFullRealm('interpreter', PROBE_LIMITS);
  realm.evaluate(`${declarations(PROBE_SIZE)}
    const makers = [${sources.map((source) => `() => ${source}`).join()}], calls = [${calls.join()}];
    const weigh = ${WEIGH};`);
  const tryCall = realm.evaluate(
    `(...picks) => {
      const values = picks.map((pick) => makers[pick]());
      return weigh(() => calls[picks.length - 1](...values));
    }`,
  ) as (...picks: number[]) => string;
  return (all) => {
    try {
      const [succeeded, weight, paths] = JSON.parse(tryCall(...all.map((x) => sources.indexOf(x))));
      return { operands: all, succeeded, weight, paths };
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return { operands: all, succeeded: false, weight: 0, paths: [] };
    }
  };
}

/** The lists of arguments to try first, shortest first. Beyond two, the last is repeated. */
function* argumentLists({ operands, arity }: Subject): Generator<string[]> {
  yield [];
  if (arity >= 1) for (const a of operands) yield [a];
  for (let length = 2; length <= arity; length++) {
    for (const a of operands) for (const b of operands) yield [a, ...Array(length - 1).fill(b)];
  }
  if (arity >= 3) for (const a of operands) for (const c of operands) yield [a, a, c];
}

/** @param bonus What each large operand adds to the weight, which settles ties. */
function heaviest(probes: readonly Probe[], bonus = 0.1): Probe | undefined {
  const score = ({ weight, operands }: Probe): number =>
    weight + bonus * operands.filter(isLarge).length;
  return probes.toSorted((a, b) => score(b) - score(a))[0];
}

/** Starts from any call that succeeds, and changes one argument at a time. */
function explore(subject: Subject, receiver: string, probe: (all: string[]) => Probe): Probe[] {
  const probes: Probe[] = [];
  for (const list of argumentLists(subject)) {
    probes.push(probe([receiver, ...list]));
    if (probes.at(-1)!.succeeded) break;
  }
  const chosen: (Probe | undefined)[] = [];
  const byWeight = new Map<number, Probe>();
  let best = probes.at(-1)!.succeeded ? probes.at(-1)! : undefined;
  for (let position = 1; best !== undefined && position <= subject.arity; position++) {
    const base = [...best.operands];
    while (base.length <= position) base.push('undefined');
    const variants = subject.operands.map((operand) => probe(base.with(position, operand)));
    probes.push(...variants);
    const successes = variants.filter(({ succeeded }) => succeeded);
    best = heaviest([best, ...successes]);
    // What is made of a long string may be a new one, even if it is not the heaviest result.
    for (const each of successes)
      if (each.paths.length > 0 && !byWeight.has(each.weight)) byWeight.set(each.weight, each);
  }
  // A call with small operands is repeated more often, and so shows a smaller gap in the accounts.
  chosen.push(
    heaviest(
      probes.filter(({ succeeded }) => succeeded),
      -0.1,
    ),
  );
  const errors = probes.filter(({ succeeded }) => !succeeded);
  chosen.push(heaviest(errors.filter(({ paths }) => best === undefined || paths.length > 0)));
  return [best, ...chosen, ...byWeight.values()].filter((each) => each !== undefined);
}

/** The same call with a string that is yet to be copied in each place, in case it is read for free. */
function withUnreadStrings({ operands }: Probe, { arity, form }: Subject): string[][] {
  const lists: string[][] = [];
  for (let position = 0; position <= arity; position++) {
    const base = [...operands];
    while (base.length <= position) base.push('undefined');
    if (position > 0 || base[0] === 'text' || !/^(new )?r[.[]\w/.test(form))
      lists.push(base.with(position, UNREAD));
    if (base[position].startsWith('[text')) lists.push(base.with(position, UNREAD_LIST));
  }
  return lists;
}

export function planCases(subject: Subject): Case[] {
  const probe = createProber(subject);
  const found = subject.receivers.map((receiver) => explore(subject, receiver, probe));
  const cases = new Map<string, Case>();
  const add = (operands: readonly string[], paths: readonly Path[]): void => {
    const each = { subject: subject.name, form: subject.form, operands, paths };
    if (!cases.has(operands.join())) cases.set(operands.join(), each);
  };
  const probes = found.flat();
  // A result that takes no memory is worth one case, which shows that the built-in was reached.
  const first = probes.find(({ succeeded }) => succeeded) ?? probes[0];
  for (const { operands, paths, weight, succeeded } of [first, ...probes]) {
    if (cases.size === 0 || (succeeded ? weight > 0 : paths.length > 0)) add(operands, paths);
  }
  const withText = probes.find(({ operands, succeeded }) => succeeded && operands[0] === 'text');
  // The result is left unread, or paying for that would hide what the operand costs.
  for (const operands of withUnreadStrings(withText ?? first, subject)) add(operands, []);
  return [...cases.values()];
}
