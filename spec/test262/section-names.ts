import { UserError } from '../project.ts';
import { Outline } from './outline.ts';
import type { SectionNode, SectionTally, TextTally } from './sections.ts';

/**
 * The section that a person means by `23.1`, `sec-array-objects` or `ecma402:11`, or the chapters
 * of the text that `ecma402` names. A bare number is of ECMA-262; a bare id is of the first text
 * that has it.
 */
export function findSections(name: string, tally: SectionTally): SectionNode[] {
  const textNamed = (wanted: string): TextTally | undefined =>
    tally.texts.find(({ index }) => index.name === wanted);
  const whole = textNamed(name);
  if (whole) return whole.chapters;

  const [, prefix, clause] = /^(?:([\w-]+):)?#?(.*)$/s.exec(name)!;
  const text = textNamed(prefix ?? 'ecma262');
  if (text === undefined) {
    const names = tally.texts.map(({ index }) => index.name).join(', ');
    throw new UserError(`"${prefix}" is not one of ${names}.`);
  }
  const numbered = text.index.clauses.find(({ number }) => number === clause);
  if (numbered) return [tally.node(text.index.name, numbered.id)!];
  for (const { index } of prefix === undefined ? tally.texts : [text]) {
    const section = new Outline(index).find(clause)?.section;
    if (section) return [tally.node(index.name, section.clause.id)!];
  }
  throw new UserError(
    `"${name}" names no clause. Give a number or an id, such as 23.1, sec-array-objects or ecma402:11.`,
  );
}
