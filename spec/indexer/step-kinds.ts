// Tells from a step's wording what it does to the flow of control. None of the wording is kept.
import { parentStep, type Algorithm, type StepKind } from '../clause-index.ts';

export interface WordedStep {
  label: string;
  /** Empty for a step that a proposal strikes out. */
  wording: string;
}

const DOES_NOTHING = /^(Assert:|NOTE:|$)/;
const BARE_ELSE = /^Else,$/;
const RETURNS_UNUSED = /^Return (unused|NormalCompletion\(unused\))\.$/;

const WORDING_OF_KIND: [StepKind, RegExp][] = [
  ['condition', /^(If\b|Else if\b|Else, |IfAbrupt)/],
  ['else', /^Else\b/],
  ['loop', /^(Repeat|For each|While)\b/],
  ['exit', /^(Return|Throw)\b/],
  ['inlineExit', /^IfAbrupt|^(?!Return|Throw).*(,|; else) (return|throw) (?!completion)/],
  // "When ... is evaluated" replaces the evaluation of a declaration, which happens later.
  ['closure', /\bwhen called:$|^When .*:$/],
];

export function optionalStepsOf(steps: WordedStep[]): string[] | undefined {
  const last = steps.findLast(({ label }) => parentStep(label) === '');
  const optional = steps.filter(
    (step) =>
      DOES_NOTHING.test(step.wording) ||
      BARE_ELSE.test(step.wording) ||
      (step === last && RETURNS_UNUSED.test(step.wording)),
  );
  return optional.length > 0 ? optional.map(({ label }) => label) : undefined;
}

export function stepKindsOf(steps: WordedStep[]): Algorithm['kinds'] {
  const kinds: Algorithm['kinds'] = {};
  const acting = steps.filter(({ wording }) => !DOES_NOTHING.test(wording));
  acting.forEach((step, position) => {
    for (const [kind, wording] of WORDING_OF_KIND) {
      if (wording.test(step.wording)) (kinds[kind] ??= []).push(step.label);
    }
    if (position > 0 && checksCompletionOf(step, acting[position - 1])) {
      (kinds.completionCheck ??= []).push(step.label);
    }
  });
  return Object.keys(kinds).length > 0 ? kinds : undefined;
}

function checksCompletionOf(step: WordedStep, previous: WordedStep): boolean {
  const checked =
    /^IfAbrupt\w+\((\w+),/.exec(step.wording) ??
    /^If (\w+) is (?:an abrupt|a throw) completion\b/.exec(step.wording);
  const produced = /^(?:Let|Set) (\w+) (?:be|to) /.exec(previous.wording);
  return (
    checked !== null &&
    checked[1] === produced?.[1] &&
    parentStep(step.label) === parentStep(previous.label)
  );
}
