// Says how two versions of one algorithm differ, a line for each fact.
import { diffArrays } from 'diff';
import type { PlacedAlgorithm } from './edition.ts';

export function describeEdits(before: PlacedAlgorithm, after: PlacedAlgorithm): string[] {
  const [oldProductions, newProductions] = [before.productions ?? [], after.productions ?? []];
  return [
    ...without(oldProductions, newProductions).map((production) => `- for ${production}`),
    ...without(newProductions, oldProductions).map((production) => `+ for ${production}`),
    ...(before.hash === after.hash ? [] : describeSteps(before, after)),
  ];
}

function describeSteps(before: PlacedAlgorithm, after: PlacedAlgorithm): string[] {
  if (!before.words || !after.words) return describeLabels(before.steps, after.steps);
  const lines: string[] = [];
  let oldPosition = 0;
  let newPosition = 0;
  for (const { added, removed, value: words } of diffArrays(before.words, after.words)) {
    const oldLabels = added ? [] : before.steps.slice(oldPosition, oldPosition + words.length);
    const newLabels = removed ? [] : after.steps.slice(newPosition, newPosition + words.length);
    oldPosition += oldLabels.length;
    newPosition += newLabels.length;
    if (removed) lines.push(...oldLabels.map((label, i) => `- ${label}. ${words[i]}`));
    else if (added) lines.push(...newLabels.map((label, i) => `+ ${label}. ${words[i]}`));
    else lines.push(...describeRelabelling(oldLabels, newLabels));
  }
  return lines;
}

/** Names each run of steps that kept their words but not their labels. */
function describeRelabelling(oldLabels: string[], newLabels: string[]): string[] {
  const runs: { first: number; last: number }[] = [];
  oldLabels.forEach((label, position) => {
    if (label === newLabels[position]) return;
    const run = runs.at(-1);
    if (run?.last === position - 1) run.last = position;
    else runs.push({ first: position, last: position });
  });
  return runs.map(({ first, last }) =>
    first === last
      ? `step ${oldLabels[first]} is now ${newLabels[first]}`
      : `steps ${oldLabels[first]}-${oldLabels[last]} are now ${newLabels[first]}-${newLabels[last]}`,
  );
}

function describeLabels(oldLabels: string[], newLabels: string[]): string[] {
  const [lost, gained] = [without(oldLabels, newLabels), without(newLabels, oldLabels)];
  const lines = [];
  if (lost.length > 0) lines.push(`labels that are gone: ${lost.join(', ')}`);
  if (gained.length > 0) lines.push(`labels that are new: ${gained.join(', ')}`);
  return lines.length > 0 ? lines : ['the same labels, with other words'];
}

function without(items: string[], others: string[]): string[] {
  return items.filter((item) => !others.includes(item));
}
