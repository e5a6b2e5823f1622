import type { AnnotatedFile } from '../annotations/model.ts';
import { clausesByAddress, type Clause, type TextIndex } from '../clause-index.ts';
import { bracketOf, CHANGE_KINDS, type Change, type Target } from './changes.ts';

/** A function's `@spec` line. */
interface Claim {
  /** As `file:line name`. */
  where: string;
  /** The algorithms named in brackets. Without any, it stands for the whole clause. */
  numbers?: number[];
}

export interface Report {
  differs: boolean;
  lines: string[];
}

type Claims = Map<Clause, Claim[]>;

/** Sets out the changes to the text of `index`, each with the functions that it concerns. */
export function formatReport(all: Change[], index: TextIndex, files: AnnotatedFile[]): Report {
  const claims = collectClaims(index, files);
  const entries = all
    .map((change) => ({ change, functions: functionsOf(change.targets, claims) }))
    // A clause without algorithms matters only if a function names it.
    .filter(
      ({ change, functions }) =>
        functions.length > 0 ||
        change.algorithm !== undefined ||
        change.targets.some(({ clause }) => clause.algorithms),
    );
  if (entries.length === 0) return { differs: false, lines: ['No differences.'] };

  const counts = CHANGE_KINDS.map(
    (kind) => `${entries.filter(({ change }) => change.kind === kind).length} ${kind}`,
  );
  const lines = [
    ...entries.flatMap(({ change, functions }) => formatEntry(change, functions, index)),
    '',
    `${counts.join(', ')}.`,
  ];
  return { differs: true, lines };
}

function formatEntry(change: Change, functions: string[], { address }: TextIndex): string[] {
  const { kind, clause, algorithm, details } = change;
  const bracket = algorithm ? bracketOf(algorithm) : '';
  const lines = [
    clause.title,
    ...(algorithm?.productions ?? []),
    ...details,
    ...functions.map((where) => `revisit ${where}`),
    ...(functions.length === 0 ? ['no function implements it'] : []),
  ];
  return [
    '',
    `${kind.toUpperCase()} ${clause.number} ${address}#${clause.id}${bracket}`,
    ...lines.map((line) => `  ${line}`),
  ];
}

function collectClaims(index: TextIndex, files: AnnotatedFile[]): Claims {
  const locations = clausesByAddress([index]);
  const claims: Claims = new Map(index.clauses.map((clause) => [clause, []]));
  for (const { path, functions } of files) {
    for (const { name, references } of functions) {
      for (const { address, line, algorithms } of references) {
        const clause = locations.get(address)?.clause;
        const claim = { where: `${path}:${line} ${name}`, numbers: algorithms };
        if (clause !== undefined) claims.get(clause)!.push(claim);
      }
    }
  }
  return claims;
}

function functionsOf(targets: Target[], claims: Claims): string[] {
  return targets.flatMap(({ clause, numbers: wanted }) =>
    claims
      .get(clause)!
      .filter(({ numbers }) => !wanted || !numbers || numbers.some((n) => wanted.includes(n)))
      .map(({ where }) => where),
  );
}
