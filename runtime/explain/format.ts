// A trace as text.
import type {
  CallNode,
  Clause,
  Completion,
  Ended,
  Explanation,
  Outcome,
  StepNode,
  TraceNode,
} from './trace.ts';

export interface FormatOptions {
  /** Whether to colour the text for a terminal. */
  readonly colors?: boolean;
  /** Gives the specification's own sentences for a step, to be printed under our note. */
  readonly sentencesOf?: (step: StepNode) => readonly string[];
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

  function addTree({ phrases, sentences, children }: Row, branch: string, trunk: string): void {
    lines.push(paint({ role: 'aside', text: branch }) + phrases.map(paint).join(''));
    const margin = trunk + (children.length > 0 ? '│ ' : '  ');
    for (const each of sentences) lines.push(paint({ role: 'aside', text: `${margin}“${each}”` }));
    rowsOf(children, options).forEach((child, index, { length }) => {
      const isLast = index === length - 1;
      addTree(child, trunk + (isLast ? '└ ' : '├ '), trunk + (isLast ? '  ' : '│ '));
    });
  }

  const { trace, cut, output, outcome } = explanation;
  for (const row of rowsOf(trace, options)) addTree(row, '', '');
  if (cut !== undefined) lines.push(`… ${cut}.`);
  if (output.length > 0) lines.push('', 'Output:', ...output);
  if (lines.length > 0) lines.push('');
  return [...lines, describeOutcome(outcome)].join('\n');
}

interface Row {
  readonly phrases: readonly Phrase[];
  readonly sentences: readonly string[];
  readonly children: readonly TraceNode[];
}

/** Conditions that failed one after another share a row, which leaves out their notes, unless sentences are wanted. */
function rowsOf(nodes: readonly TraceNode[], { sentencesOf }: FormatOptions): Row[] {
  const rows: Row[] = [];
  let failed: string[] = [];
  for (const node of nodes) {
    const hasFailed = node.type === 'step' && node.holds === false && node.gist === undefined;
    if (hasFailed && node.children.length === 0 && sentencesOf === undefined) {
      if (failed.push(node.label) > 1) rows.pop();
      const text = `(Not the case: ${failed.join(', ')}.)`;
      rows.push({ phrases: [{ role: 'aside', text }], sentences: [], children: [] });
    } else {
      failed = [];
      const sentences = node.type === 'step' ? (sentencesOf?.(node) ?? []) : [];
      rows.push({ phrases: phrasesOf(node), sentences, children: node.children });
    }
  }
  return rows;
}

export function spellCompletion({ type, value, target }: Completion): string {
  const label = target === undefined ? '' : ` ${target}`;
  if (value === undefined) return type === 'normal' ? 'normal ~empty~' : type + label;
  return type === 'break' || type === 'continue'
    ? `${type}${label} with ${value}`
    : `${type} ${value}`;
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
  const resumed = node.type !== 'job' && node.isResumed ? [phrase('aside', 'back in ')] : [];
  switch (node.type) {
    case 'source':
      return [
        ...resumed,
        phrase('source', node.excerpt),
        ...endingOf(node),
        ...detailsOf(node),
        phrase('aside', `  §${numberOf(node.clause)} ${node.clause.name}`),
      ];
    case 'call':
      return [
        phrase('aside', verbFor(node)),
        phrase('source', node.alias ?? node.name),
        phrase('plain', node.isResumed ? '' : argumentsOf(node)),
        ...endingOf(node),
        ...detailsOf(node),
      ];
    case 'operation':
      if (node.gist !== undefined) {
        const ending = node.thrown === undefined ? [] : endingOf(node);
        return [
          phrase('plain', node.gist),
          ...ending,
          phrase('aside', `  §${numberOf(node.clause)}`),
        ];
      }
      return [
        ...resumed,
        phrase('name', node.isClosure ? `closure of ${node.clause.name}` : node.clause.name),
        phrase('plain', `(${node.arguments.map(({ value }) => value).join(', ')})`),
        ...endingOf(node),
        phrase('aside', `  §${numberOf(node.clause)}`),
      ];
    case 'step':
      if (node.gist !== undefined) {
        return [
          phrase('plain', node.gist),
          phrase('aside', `  §${numberOf(node.clause)}, step ${node.label}`),
        ];
      }
      if (node.isPassedOver)
        return [...resumed, phrase('aside', `(${node.label}. ${whyNotTaken(node)}: ${node.note})`)];
      return [
        ...resumed,
        phrase('label', `${node.label}.`),
        phrase('plain', `${node.holds ? ' Yes:' : ''} ${node.note}`),
      ];
    case 'job':
      if (node.number === undefined) return [phrase('source', 'Job')];
      return [
        phrase('source', `job#${node.number}`),
        phrase('plain', `, queued by ${node.queuedBy}`),
      ];
  }
}

function verbFor({ isResumed, thisArgument }: CallNode): string {
  if (isResumed) return 'in ';
  return thisArgument === undefined ? 'construct ' : 'call ';
}

/** A field's initializer and a static block have no parameters, and an arrow function has no `this`. */
function argumentsOf({ name, arguments: given, thisArgument, isArrow }: CallNode): string {
  const list = name === '(field)' || name === '(static block)' ? '' : `(${given.join(', ')})`;
  return thisArgument === undefined || isArrow ? list : `${list} with this = ${thisArgument}`;
}

function detailsOf({ details }: { details?: readonly string[] }): Phrase[] {
  return details === undefined ? [] : [{ role: 'plain', text: ` where ${details.join('; ')}` }];
}

function whyNotTaken({ holds, turns }: StepNode): string {
  if (turns !== undefined) return 'No turns';
  return holds === false ? 'Not the case' : 'Not decided';
}

/** A statement's completion is given only if it is abrupt, and says more than the statement does. */
function resultOf(node: Ended & TraceNode): string | undefined {
  if (node.type !== 'source') return node.result;
  const { result, reference, completion } = node;
  if (completion === undefined) return result ?? reference;
  const isBareJump = completion.type !== 'return' && completion.value === 'undefined';
  const text = spellCompletion(isBareJump ? { ...completion, value: undefined } : completion);
  return completion.type === 'normal' || text === node.excerpt.replace(/;$/, '') ? undefined : text;
}

/** An exception's origin is given once, on the innermost line that it passes through. */
function endingOf(ended: Ended & TraceNode): Phrase[] {
  const { thrown, children } = ended;
  const result = resultOf(ended);
  if ('isSuspended' in ended) return [{ role: 'aside', text: ' is suspended' }];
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
