// Finds where the parsers mark early error rules. docs/annotations.md describes the two forms of mark.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { projectRoot } from '../project.ts';
import { type IndexedRule, loadRules, nameOfRule } from './rule-index.ts';

const PARSER_FOLDERS = ['compiler/parser', 'compiler/regexp'];

/** Looser than a valid name, so that a mistyped one is reported and not passed over. */
const RULE_NAME = /\S*\d rule \w+/g;
const UNNAMED_RULES = /^\s*\/\/ No error names (.*?): \S/;

export interface Mark {
  /** Such as `14.2.1 rule 2`. */
  name: string;
  /** From the project's root. */
  file: string;
  line: number;
  /** Whether this is a comment that says why no error names the rule, and not a string that an error carries. */
  isComment: boolean;
}

export interface MarkedRule extends IndexedRule {
  marks: Mark[];
}

/** Every rule of the index, in the text's order, with the places that mark it. */
export function markedRules(marks = readProjectMarks(), rules = loadRules()): MarkedRule[] {
  return rules.map((rule) => ({
    ...rule,
    marks: marks.filter(({ name }) => name === nameOfRule(rule)),
  }));
}

export function readProjectMarks(root = projectRoot): Mark[] {
  return PARSER_FOLDERS.filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`))
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) => readMarks(file, readFileSync(join(root, file), 'utf8')));
}

export function readMarks(file: string, text: string): Mark[] {
  const marks: Mark[] = [];
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);

  function visit(node: ts.Node): void {
    if (ts.isStringLiteralLike(node) && node.text.match(RULE_NAME)?.[0] === node.text) {
      const line = source.getLineAndCharacterOfPosition(node.getStart(source)).line + 1;
      marks.push({ name: node.text, file, line, isComment: false });
    }
    ts.forEachChild(node, visit);
  }

  visit(source);
  text.split('\n').forEach((content, index) => {
    const names = UNNAMED_RULES.exec(content)?.[1].match(RULE_NAME) ?? [];
    for (const name of names) marks.push({ name, file, line: index + 1, isComment: true });
  });
  return marks.sort((a, b) => a.line - b.line);
}
