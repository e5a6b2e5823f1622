// Holds a trace to the outline of the text: steps that cannot both have happened must not both be shown.
import type { StepNode, TraceNode } from '../../runtime/explain/trace.ts';
import { stepsCovered } from '../annotations/check-steps.ts';
import { type Algorithm, isOfKind, isWithin, parentStep } from '../clause-index.ts';

export interface Contradiction {
  /** The step that should not have been shown. */
  readonly step: StepNode;
  readonly reason: string;
}

export interface Findings {
  readonly stepCount: number;
  readonly contradictions: readonly Contradiction[];
}

/** @param algorithmOf Gives the algorithm that a step belongs to. */
export function findContradictions(
  trace: readonly TraceNode[],
  algorithmOf: (step: StepNode) => Algorithm,
): Findings {
  const contradictions: Contradiction[] = [];
  let stepCount = 0;
  const pending = [...trace];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const history = new History();
    for (const child of node.children) {
      pending.push(child);
      if (child.type !== 'step') continue;
      stepCount++;
      const reason = history.add(child, algorithmOf(child));
      if (reason !== undefined) contradictions.push({ step: child, reason });
    }
  }
  return { stepCount, contradictions };
}

/** What one run of an operation has shown so far. */
class History {
  private algorithm: Algorithm | undefined = undefined;
  private exit: string | undefined = undefined;
  /** For each condition, whether it last held, and for each loop, whether it took a turn. */
  private readonly outcomes = new Map<string, boolean>();

  /** Says why the step cannot come next, if it cannot. */
  add(step: StepNode, algorithm: Algorithm): string | undefined {
    // The items of a list are shown side by side, though each has an algorithm of its own.
    if (algorithm !== this.algorithm) this.restart(algorithm);
    const [label, lastLabel] = step.label.split('-');
    const reason = this.objectionTo(label, algorithm);
    this.exit = undefined;
    // An earlier turn of a loop says nothing of this one.
    for (const earlier of this.outcomes.keys()) {
      if (algorithm.steps.indexOf(earlier) >= algorithm.steps.indexOf(label))
        this.outcomes.delete(earlier);
    }
    const outcome = step.turns === undefined ? step.holds : step.turns > 0;
    if (outcome !== undefined) this.outcomes.set(label, outcome);
    if (step.performer === undefined && !step.isPassedOver) {
      const last = stepsCovered({ label, lastLabel }, algorithm).at(-1)!;
      const isExit = isOfKind(
        algorithm,
        last,
        step.holds && last === label ? 'inlineExit' : 'exit',
      );
      if (isExit) this.exit = last;
    }
    return reason;
  }

  private restart(algorithm: Algorithm): void {
    this.algorithm = algorithm;
    this.exit = undefined;
    this.outcomes.clear();
  }

  private objectionTo(label: string, algorithm: Algorithm): string | undefined {
    if (this.exit !== undefined) return `comes after step ${this.exit}, which returns or throws`;
    for (const [earlier, outcome] of this.outcomes) {
      if (earlier === label) continue;
      if (!outcome && isWithin(label, earlier))
        return `is inside step ${earlier}, which was passed over`;
      if (outcome && isInElseOf(label, earlier, algorithm))
        return `is in the Else of step ${earlier}, which held`;
    }
    return undefined;
  }
}

/** Whether a step is, or lies inside, one of the `Else` steps that directly follow a condition. */
function isInElseOf(label: string, condition: string, algorithm: Algorithm): boolean {
  const siblings = algorithm.steps.filter((step) => parentStep(step) === parentStep(condition));
  for (const later of siblings.slice(siblings.indexOf(condition) + 1)) {
    if (!isOfKind(algorithm, later, 'else')) return false;
    if (isWithin(label, later)) return true;
  }
  return false;
}
