// Takes the calls of `Assert` out of a bundle, with their arguments.
import MagicString from 'magic-string';
import type { Plugin } from 'rolldown';
import { parseAst } from 'rolldown/parseAst';
import { Visitor } from 'rolldown/utils';

/** The `api` of a plugin whose build keeps its assertions, as the traced build does. */
export const KEEPS_ASSERTIONS = { keepsAssertions: true };

/** What a build must add to its `plugins`, so that it has no assertions unless one of them wants them. */
export function assertionRemoval(plugins: Plugin[]): Plugin[] {
  return plugins.some(({ api }) => api === KEEPS_ASSERTIONS) ? [] : [removeAssertions];
}

/** Marking `Assert` as pure would not do: the bundler would still keep any call in its argument. */
const removeAssertions: Plugin = {
  name: 'remove-assertions',
  transform: {
    filter: { id: /\.ts$/, code: /\bAssert\b/ },
    handler: withoutAssertions,
  },
};

function withoutAssertions(code: string, path: string): string | undefined {
  const program = parseAst(code, { lang: 'ts' }, path);
  const specifier = program.body
    .flatMap((statement) => (statement.type === 'ImportDeclaration' ? statement.specifiers : []))
    .find(
      (each) =>
        each.type === 'ImportSpecifier' &&
        'name' in each.imported &&
        each.imported.name === 'Assert',
    );
  if (specifier === undefined) return undefined;

  const output = new MagicString(code);
  let removedUpTo = 0;
  new Visitor({
    CallExpression({ callee, start, end }) {
      if (callee.type !== 'Identifier' || callee.name !== specifier.local.name) return;
      if (start < removedUpTo) return;
      // The bundler drops a statement that is only this. Lines keep their numbers for its messages.
      output.overwrite(start, end, `void 0${code.slice(start, end).replace(/[^\n]/g, '')}`);
      removedUpTo = end;
    },
  }).visit(program);
  return output.toString();
}
