// What the playground's page, its worker and its data files say to each other.
import type { Explanation } from '../../../runtime/explain/trace.ts';

export const PLAYGROUND_PAGE = 'playground/index.html';

/** All that the address holds. */
export interface Program {
  readonly code: string;
  /** Without it, the trace is an overview. */
  readonly depth?: number;
  readonly isModule: boolean;
  /** The name of the clause at whose first entry the trace opens. */
  readonly at?: string;
}

export function fragmentFor({ code, depth, isModule, at }: Program): string {
  const fields = new URLSearchParams({ code });
  if (depth !== undefined) fields.set('depth', String(depth));
  if (isModule) fields.set('module', '1');
  if (at !== undefined) fields.set('at', at);
  return fields.toString();
}

export function programIn(fragment: string): Program | undefined {
  const fields = new URLSearchParams(fragment);
  const code = fields.get('code');
  if (code === null) return undefined;
  const depth = Number(fields.get('depth') ?? NaN);
  const isDepth = depth === Infinity || (Number.isInteger(depth) && depth >= 0);
  const at = fields.get('at') ?? undefined;
  return { code, depth: isDepth ? depth : undefined, isModule: fields.has('module'), at };
}

export function clauseKey({ text, number }: { text: string; number: string }): string {
  return `${text}/${number}`;
}

export interface LocaleTables {
  readonly tags: readonly string[];
  readonly texts: Record<string, string>;
}

export interface Request {
  readonly program: Program;
  /** Sent to a worker once, with the first program that may need them. */
  readonly locales?: LocaleTables;
}

export interface Reply {
  readonly explanation: Explanation;
  readonly syntaxTree: string;
  readonly bytecode: string;
}

/**
 * The data files are scripts, since a page that is opened from a file can fetch nothing else. Each
 * adds one entry to this global: `engine`, `locales`, or the key of a clause.
 */
export const DATA_GLOBAL = 'gloss262PlaygroundData';

export function dataScript(key: string, value: unknown): string {
  return `(globalThis.${DATA_GLOBAL} ??= {})[${JSON.stringify(key)}] = ${JSON.stringify(value)};\n`;
}
