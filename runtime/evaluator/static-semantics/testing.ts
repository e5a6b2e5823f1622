// What the tests in this folder share.
import { parseModule, parseScript } from '../../../compiler/parser/index.ts';
import type { Program } from '../../../compiler/parser/nodes.ts';
import { SourceText } from '../../../compiler/source-text.ts';

/** Far more items than the host's stack has room for frames. */
export const LONG = 50_000;

export function script(text: string): Program {
  return parseScript(new SourceText(text, 'test.js'));
}

export function module(text: string): Program {
  return parseModule(new SourceText(text, 'test.mjs'));
}

/** A text of `LONG` numbered pieces. */
export function repeated(piece: (index: number) => string, separator = ''): string {
  return Array.from({ length: LONG }, (_, index) => piece(index)).join(separator);
}
