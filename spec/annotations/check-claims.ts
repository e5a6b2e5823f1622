// The rules that look at all the functions that claim an algorithm together.
import type { Algorithm } from '../clause-index.ts';
import { missingSteps, problemAt, stepsCovered, written } from './check-steps.ts';
import { algorithmsOf, type Claim, type Claims, type Clauses } from './claims.ts';
import type { AnnotatedFunction, ClauseReference, Problem } from './model.ts';

export function checkClaims(
  annotated: AnnotatedFunction,
  clauses: Clauses,
  claims: Claims,
): Problem[] {
  const [first] = annotated.references;
  const firstAlgorithms = algorithmsOf(annotated, first, clauses);
  if (firstAlgorithms === undefined) return [];
  const misuse = annotated.continues ? misuseOfContinues(annotated, firstAlgorithms) : undefined;
  const problems: Problem[] = misuse === undefined ? [] : [{ line: first.line, message: misuse }];
  if (annotated.compiled) return problems;

  // Algorithms that the same functions label alike have the same problems, which are told once.
  const teamsSeen = new Set<string>();
  for (const reference of annotated.references) {
    const algorithm = algorithmsOf(annotated, reference, clauses)?.[0];
    if (algorithm === undefined) continue;
    const all = claims.get(algorithm)!;
    const own = all.find((claim) => claim.reference === reference)!;
    if (own.isOtherText) continue;
    if (!own.isLabelled) {
      problems.push(otherOutline(own, firstAlgorithms.length === 0));
      continue;
    }
    const others = all.filter(
      (claim) => claim.isLabelled && !claim.isOtherText && claim.annotated !== annotated,
    );
    const team = others.map(placeOf).join();
    if (teamsSeen.has(team)) continue;
    teamsSeen.add(team);
    problems.push(...checkPart(own, others, algorithm));
  }
  return problems;
}

function misuseOfContinues(
  { name, compiled, steps }: AnnotatedFunction,
  algorithms: Algorithm[],
): string | undefined {
  if (compiled) return 'Remove @continues: a @compiled function has no labels to share.';
  if (algorithms.length === 0) return 'Remove @continues: the clause has no steps to go on with.';
  if (steps.length > 0) return undefined;
  return `${name} has @continues but no labels. Label its steps, or remove @spec and @continues.`;
}

function otherOutline({ annotated, reference }: Claim, isFirstProse: boolean): Problem {
  const [further, first] = [reference, annotated.references[0]].map(nameOf);
  const message = isFirstProse
    ? `Labels follow the first @spec line, and ${first} has no steps. Put ${further} first, and label it.`
    : `${further} has another outline than ${first}, so the labels of ${annotated.name} do not fit it. ` +
      'Give it a function of its own.';
  return { line: reference.line, message };
}

/** Checks one function's share of an algorithm against that of the other functions that label it. */
function checkPart(own: Claim, others: Claim[], algorithm: Algorithm): Problem[] {
  const { annotated, reference } = own;
  const { line } = reference;
  const beginning = others.find((claim) => !claim.annotated.continues);
  if (annotated.continues && beginning === undefined) {
    const message =
      `${annotated.name} has @continues, but no function begins ${nameOf(reference)}. ` +
      'The one that begins it needs the same @spec line, without @continues or @compiled.';
    return [{ line, message }];
  }

  const problems: Problem[] = [];
  if (!annotated.continues && beginning !== undefined) {
    const message =
      `${annotated.name} and ${placeOf(beginning)} both begin ${nameOf(reference)}. Mark one ` +
      '@continues if it takes the later steps, or @compiled if the literal tier does not run it.';
    problems.push({ line, message });
  }
  const partners = others.filter((claim) => claim.annotated.continues || annotated.continues);
  problems.push(...partners.flatMap((partner) => labelledTwice(annotated, partner, algorithm)));

  // A gap is told at the beginning, unless that lies outside the paths being checked.
  if (!annotated.continues || !beginning!.isChecked) {
    problems.push(...unlabelled(own, partners, algorithm));
  }
  return problems;
}

function labelledTwice(
  { steps }: AnnotatedFunction,
  partner: Claim,
  algorithm: Algorithm,
): Problem[] {
  return steps.flatMap((comment) => {
    const covered = stepsCovered(comment, algorithm);
    for (const other of partner.annotated.steps) {
      const shared = stepsCovered(other, algorithm).find((step) => covered.includes(step));
      if (shared === undefined) continue;
      const place = `${partner.annotated.name} (${partner.path}:${other.comment.firstLine})`;
      const advice = 'Keep the label only where the step is taken.';
      return [
        problemAt(
          comment,
          `Step ${shared} is also covered by ${written(other)} in ${place}. ${advice}`,
        ),
      ];
    }
    return [];
  });
}

function unlabelled(own: Claim, partners: Claim[], algorithm: Algorithm): Problem[] {
  const { annotated, reference } = own;
  const comments = [own, ...partners].flatMap((claim) => claim.annotated.steps);
  const missing = missingSteps(comments, algorithm);
  if (missing.length === 0) return [];
  const steps = `step${missing.length > 1 ? 's' : ''} ${missing.join(', ')}`;
  const elsewhere = partners.map((partner) => `, nor has ${placeOf(partner)}`).join('');
  const message = `${annotated.name} has no label for ${steps} of ${nameOf(reference)}${elsewhere}.`;
  return [{ line: annotated.firstLine, message }];
}

function nameOf({ number, algorithms }: ClauseReference): string {
  return algorithms === undefined ? number : `${number} [${algorithms.join(', ')}]`;
}

function placeOf({ annotated, path }: Claim): string {
  return `${annotated.name} (${path}:${annotated.firstLine})`;
}
