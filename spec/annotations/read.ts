import type {
  AnnotatedFile,
  AnnotatedFunction,
  ClauseReference,
  Performer,
  Problem,
  Remark,
  StepComment,
} from './model.ts';
import { outlineSource, type Comment, type FunctionOutline } from './outline.ts';

const LABEL = String.raw`[1-9]\d*(?:\.(?:[a-z]+|\d+))*`;
const STEP_COMMENT = new RegExp(String.raw`^// ?(${LABEL})(?:-(${LABEL}))?\.(?:\s+(.*))?$`);
const FAST_PATH = /^\/\/ ?Fast path:(.*)$/;
const PERFORMER = /^(Host|Tables|Parser|Never):/;
const TAG = /(?<![^\s*/])@(spec|compiled|continues)\b/;
const ALGORITHMS = String.raw`\d{1,3}(?:-\d{1,3})?`;
const SPEC_LINE = new RegExp(
  String.raw`^@spec ([\dA-Z][\d.]*) (https://\S+#\S+)(?: \[(${ALGORITHMS}(?:, ?${ALGORITHMS})*)\])?$`,
);

/** Reads the annotations of one file as they are written, without judging them by any spec. */
export function readAnnotations(path: string, source: string): AnnotatedFile {
  const { comments, functionBelow } = outlineSource(path, source);
  const file: AnnotatedFile = { path, functions: [], unreadable: [] };
  const bodies = new Map<AnnotatedFunction, FunctionOutline>();
  const enclosing = (offset: number): AnnotatedFunction | undefined =>
    file.functions.findLast((annotated) => {
      const { start, end } = bodies.get(annotated)!;
      return start < offset && offset < end;
    });

  // The remark that a comment on the next line would continue.
  let open: Remark | undefined;
  for (const comment of comments) {
    const owner = enclosing(comment.start);
    const continued = open?.comment.lastLine === comment.firstLine - 1 ? open : undefined;
    open = readRemark(comment, owner, continued, file.unreadable);

    const outline = functionBelow.get(comment.start);
    const header = readHeader(comment, outline, file.unreadable);
    if (header && outline) {
      const { name, handle, firstLine, lastLine } = outline;
      const nested = owner !== undefined;
      const remarks = { steps: [], fastPaths: [] };
      const annotated = { name, handle, firstLine, lastLine, ...header, nested, ...remarks };
      file.functions.push(annotated);
      bodies.set(annotated, outline);
    }
  }

  const lines = source.split('\n');
  for (const annotated of file.functions) {
    attachCode(annotated, lines);
    for (const step of annotated.steps) {
      step.performer = performerOf(step.words);
      step.standsOver = whatFollows(step, annotated, lines);
    }
  }
  return file;
}

/** Who takes a step, if its note starts by saying so. */
export function performerOf(note: string): Performer | undefined {
  return PERFORMER.exec(note)?.[1].toLowerCase() as Performer | undefined;
}

type Header = Pick<AnnotatedFunction, 'summary' | 'references' | 'compiled' | 'continues'>;

/** Reads the tags of a comment. Gives undefined unless it is an annotation. */
function readHeader(
  comment: Comment,
  outline: FunctionOutline | undefined,
  problems: Problem[],
): Header | undefined {
  if (!TAG.test(comment.text)) return undefined;
  const lines = comment.text
    .replace(/\*\/$/, '')
    .split('\n')
    .map((line) => line.replace(/^\s*(\/\/|\/?\*+)?/, '').trim());
  const references: ClauseReference[] = [];
  let compiled = false;
  let continues = false;
  let malformed = false;
  lines.forEach((text, offset) => {
    const line = comment.firstLine + offset;
    const spec = SPEC_LINE.exec(text);
    if (spec) {
      const algorithms = spec[3] === undefined ? undefined : readAlgorithmList(spec[3]);
      references.push({ number: spec[1], address: spec[2], algorithms, line });
    } else if (text === '@compiled') {
      compiled = true;
    } else if (text === '@continues') {
      continues = true;
    } else if (TAG.test(text)) {
      malformed = true;
      const message =
        'Write `@spec NUMBER ADDRESS#ID [N]`, `@compiled` or `@continues`, on a line of its own.';
      problems.push({ line, message });
    }
  });

  if (references.length === 0) {
    if ((compiled || continues) && !malformed) {
      const message = `${compiled ? '@compiled' : '@continues'} needs a @spec line.`;
      problems.push({ line: comment.firstLine, message });
    }
    return undefined;
  }
  if (outline === undefined || !comment.text.startsWith('/**')) {
    const message = '@spec belongs in the /** */ comment of a function, method or function const.';
    problems.push({ line: references[0].line, message });
    return undefined;
  }
  const firstTag = lines.findIndex((line) => line.startsWith('@'));
  return { summary: lines.slice(0, firstTag).join(' ').trim(), references, compiled, continues };
}

/** Expands `1, 3-4`. A backward range expands to 0, which is no algorithm's number. */
function readAlgorithmList(list: string): number[] {
  return list.split(',').flatMap((part) => {
    const [first, last = first] = part.split('-').map(Number);
    return last < first ? [0] : Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}

/** Records a step comment or a fast path, or a further line of one, and returns it. */
function readRemark(
  { text, firstLine, lastLine, startsLine }: Comment,
  owner: AnnotatedFunction | undefined,
  continued: Remark | undefined,
  problems: Problem[],
): Remark | undefined {
  const comment = { firstLine, lastLine };
  const step = STEP_COMMENT.exec(text.trimEnd());
  if (step) {
    const [, label, lastLabel, words = ''] = step;
    if (owner && startsLine) {
      owner.steps.push({ label, lastLabel, words, comment, standsOver: 'nothing' });
      return owner.steps.at(-1);
    }
    const fault = owner ? 'must be on a line of its own' : 'is outside any function with @spec';
    problems.push({ line: firstLine, message: `The comment for step ${label} ${fault}.` });
    return undefined;
  }
  const fastPath = FAST_PATH.exec(text);
  if (fastPath && owner) {
    owner.fastPaths.push({ words: fastPath[1].trim(), comment });
    return owner.fastPaths.at(-1);
  }
  if (!continued || !startsLine || !/^\/\/(?!\s*(eslint-|@ts-|prettier-|Probe\b))/.test(text)) {
    return undefined;
  }
  continued.words = `${continued.words} ${text.slice(2).trim()}`.trim();
  continued.comment.lastLine = lastLine;
  return continued;
}

/** Gives each remark the lines up to the next one, less trailing blanks and closing brackets. */
function attachCode(annotated: AnnotatedFunction, lines: string[]): void {
  const remarks: Remark[] = [...annotated.steps, ...annotated.fastPaths];
  remarks.sort((a, b) => a.comment.firstLine - b.comment.firstLine);
  const indentation = (line: number): number => lines[line - 1].search(/\S/);
  remarks.forEach((remark, position) => {
    const firstLine = remark.comment.lastLine + 1;
    let lastLine = (remarks[position + 1]?.comment.firstLine ?? annotated.lastLine) - 1;
    const depth = indentation(remark.comment.firstLine);
    // The `} else {` that follows an `Else,` comment is less indented, yet is that step's code.
    while (lastLine > firstLine && indentation(lastLine) < depth) lastLine--;
    if (lastLine >= firstLine && indentation(lastLine) >= 0) remark.code = { firstLine, lastLine };
  });
}

/** Looks at what stands between a step comment and the next remark or the function's end. */
function whatFollows(
  { comment }: StepComment,
  annotated: AnnotatedFunction,
  lines: string[],
): StepComment['standsOver'] {
  const laterRemarks = [...annotated.steps, ...annotated.fastPaths]
    .map((remark) => remark.comment.firstLine)
    .filter((line) => line > comment.firstLine);
  const end = Math.min(annotated.lastLine + 1, ...laterRemarks);
  const below = withoutComments(lines.slice(comment.lastLine, end - 1));

  // A comment at the end of a block may speak of the part of the statement that comes next.
  const nextPart = /^\} (else|catch|finally|while)\b/.exec(below)?.[1];
  if (nextPart !== undefined) {
    const above = withoutComments(lines.slice(annotated.firstLine - 1, comment.firstLine - 1));
    const isBlockEmpty = above.endsWith('{');
    if (isBlockEmpty) return 'nothing';
    return nextPart === 'else' ? 'else' : 'code';
  }
  const afterEmptyBlocks = below.replace(/^(\{\s*\}|[\s;])*/, '');
  return /^([)\]}]|\{?$)/.test(afterEmptyBlocks) ? 'nothing' : 'code';
}

/** Good enough to find the first and last token: it takes `//` in a string for a comment. */
function withoutComments(lines: string[]): string {
  return lines
    .join('\n')
    .replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '')
    .trim();
}
