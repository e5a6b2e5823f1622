// Importing TypeScript makes Node and tsx scan its nine megabytes for exports, which takes as long as
// checking a folder does. Requiring it does not.
import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

export const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript;
