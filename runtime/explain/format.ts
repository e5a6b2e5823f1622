// A trace as text.
import type { Clause, Ended, Explanation, Outcome, TraceNode } from './trace.ts';

export interface FormatOptions {
  /** Whether to colour the text for a terminal. */
  readonly colors?: boolean;
}

/** The parts of a line, which a terminal and a page each style in their own way. */
export interface Phrase {
  readonly role: 'source' | 'name' | 'value' | 'aside' | 'label' | 'thrown' | 'plain';
  readonly text: string;
}

const COLORS: Record<Phrase['role'], string | undefined> = {
  source: '1',
  name: '36',
  value: '32',
  aside: '2',
  label: '33',
  thrown: '31',
  plain: undefined,
};

const OUTCOMES: Record<Outcome['type'], string> = {
  completed: 'Result:',
  threw: 'Uncaught',
  stopped: 'Stopped:',
};

/** The trace as a tree, followed by the program's output and its outcome. */
export function formatExplanation(explanation: Explanation, options: FormatOptions = {}): string {
  const paint = ({ role, text }: Phrase): string =>
    options.colors && COLORS[role] ? `\x1b[${COLORS[role]}m${text}\x1b[0m` : text;
  const lines: string[] = [];

  function addTree(node: TraceNode, branch: string, trunk: string): void {
    lines.push(paint({ role: 'aside', text: branch }) + phrasesOf(node).map(paint).join(''));
    node.children.forEach((child, index) => {
      const isLast = index === node.children.length - 1;
      addTree(child, trunk + (isLast ? '└ ' : '├ '), trunk + (isLast ? '  ' : '│ '));
    });
  }

  const { trace, cut, output, outcome } = explanation;
  for (const node of trace) addTree(node, '', '');
  if (cut !== undefined) lines.push(`… ${cut}.`);
  if (output.length > 0) lines.push('', 'Output:', ...output);
  if (lines.length > 0) lines.push('');
  return [...lines, describeOutcome(outcome)].join('\n');
}

export function describeOutcome({ type, text, earlyError }: Outcome): string {
  const headline = `${OUTCOMES[type]} ${text}`;
  if (earlyError === undefined) return headline;
  const { clause, rule } = earlyError;
  return `${headline}\nEarly error: rule ${rule} of §${clause.number}, ${clause.address}`;
}

export function numberOf({ text, number }: Clause): string {
  return text === 'ecma262' ? number : `${text}:${number}`;
}

export function phrasesOf(node: TraceNode): Phrase[] {
  const phrase = (role: Phrase['role'], text: string): Phrase => ({ role, text });
  switch (node.type) {
    case 'source':
      return [
        phrase('source', node.excerpt),
        ...endingOf(node),
        phrase('aside', `  §${numberOf(node.clause)} ${node.clause.name}`),
      ];
    case 'call':
      return [
        phrase('aside', node.isResumed ? 'in ' : 'call '),
        phrase('source', node.name),
        phrase('plain', node.isResumed ? '' : `(${node.arguments.join(', ')})`),
        ...endingOf(node),
      ];
    case 'operation':
      return [
        phrase('name', node.isClosure ? `closure of ${node.clause.name}` : node.clause.name),
        phrase('plain', `(${node.arguments.map(({ value }) => value).join(', ')})`),
        ...endingOf(node),
        phrase('aside', `  §${numberOf(node.clause)}`),
      ];
    case 'step':
      if (node.isPassedOver) return [phrase('aside', `(${node.label}. ${node.note})`)];
      return [phrase('label', `${node.label}.`), phrase('plain', ` ${node.note}`)];
    case 'job':
      return [phrase('source', 'Job')];
  }
}

/** An exception's origin is given once, on the innermost line that it passes through. */
function endingOf({ result, thrown, children }: Ended & TraceNode): Phrase[] {
  if (thrown === undefined)
    return result === undefined ? [] : [{ role: 'value', text: ` → ${result}` }];
  const passesOn = (node: TraceNode): boolean =>
    node.type === 'step' || node.type === 'job'
      ? node.children.slice(-1).some(passesOn)
      : node.thrown?.value === thrown.value;
  if (children.slice(-1).some(passesOn)) return [{ role: 'thrown', text: ' throws' }];
  const { value, clause, step } = thrown;
  const origin = clause && step ? `, at step ${step} of ${clause.name} (§${numberOf(clause)})` : '';
  return [{ role: 'thrown', text: ` throws ${value}${origin}` }];
}
