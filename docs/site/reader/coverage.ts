// Whether test262 reaches each step of a clause, and some tests that do.
import type { StepComment } from '../../../spec/annotations/model.ts';
import {
  countReach,
  countSteps,
  type Reach,
  type StepCoverage,
} from '../../../spec/probes/coverage.ts';
import { counted } from '../conformance/figures.ts';
import { type Content, markup } from '../html.ts';
import type { Library } from './library.ts';
import { linkToTest } from './tests.ts';
import type { ClauseView } from './view.ts';

export const REACH_WORDS: Record<Reach, string> = {
  fully: 'reached',
  partly: 'reached, but for a branch',
  never: 'not reached',
};

/** How the library files a step. */
export function placeOfStep(file: string, line: number): string {
  return `${file}:${line}`;
}

/** A step that our code does not take has nothing to reach. */
export function coverageOf(
  library: Library,
  file: string,
  step: StepComment,
): StepCoverage | undefined {
  if (step.performer) return undefined;
  const found = library.coverage?.get(placeOfStep(file, step.comment.firstLine));
  return found?.reach && found;
}

export function renderCoverage({ library, implementations }: ClauseView): Content {
  const steps = implementations
    .filter(({ isHome, labelled }) => isHome || labelled.length > 0)
    .flatMap(({ annotated, definition }) =>
      annotated.steps.flatMap((step) => coverageOf(library, definition.file, step) ?? []),
    );
  if (steps.length === 0) return undefined;
  const items = steps.map(({ label, reach, tests }) => {
    const links = tests.map((path) => markup` <a href="${linkToTest(path)}">${path}</a>`);
    return markup`<li data-reach="${reach}"><b>${label}</b> ${REACH_WORDS[reach!]}${links.length > 0 && ':'}${links}</li>`;
  });
  const reached = countReach(steps, 'fully', 'partly');
  const partly = countReach(steps, 'partly');
  const summary = `test262 reaches ${reached} of ${counted(countSteps(steps), 'step')}${partly > 0 ? `, ${partly} only in part` : ''}`;
  return markup`<details><summary>${summary}</summary><ul class="test-list reach-list">${items}</ul></details>`;
}
