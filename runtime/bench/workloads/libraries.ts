// Other people's libraries, as their packages ship them.
import type { Workload } from '../workloads.ts';
import { checkedAgainstNode } from './digests.ts';
import { readPackageFile } from './files.ts';

const USE_ACORN = `
  return acorn.parse(texts[0], { ecmaVersion: 'latest', sourceType: 'module' });`;

const USE_LODASH = `
  const words = _.words(texts[0]);
  const counts = _.countBy(words, _.toLower);
  const rows = _.map(counts, (count, word) => ({ word, count, tags: { size: word.length } }));
  const list = _.template('<% _.each(rows, function (row) { %><li><%- row.word %></li><% }) %>');
  return {
    ranked: _.orderBy(rows, ['count', 'word'], ['desc', 'asc']),
    grouped: _.mapValues(_.groupBy(rows, 'tags.size'), (group) => _.meanBy(group, 'count')),
    lazy: _(words).map(_.upperFirst).filter('5').uniq().take(200).chunk(7).value(),
    cases: texts[0].split('\\n').map((line) => [_.camelCase(line), _.truncate(_.escape(line))]),
    copied: _.isEqual(_.cloneDeep(rows), rows),
    merged: _.merge({}, _.keyBy(rows, 'word'), _.set({}, 'a[2].b', 1)),
    sets: _.xor(words.slice(0, 300), words.slice(200, 500)),
    html: list({ rows }),
  };`;

const USE_MARKED = `
  return texts.map((text) => marked.parse(text));`;

const USE_TYPESCRIPT = `
  return texts.map((text) => {
    const compilerOptions = { target: 'es2015', module: 'commonjs', sourceMap: true };
    const { outputText, sourceMapText } = ts.transpileModule(text, { compilerOptions });
    return [outputText, sourceMapText];
  });`;

export const LIBRARIES: readonly Workload[] = [
  library('acorn', 'acorn/dist/acorn.js', USE_ACORN, ['acorn/dist/acorn.mjs']),
  library('lodash', 'lodash/lodash.js', USE_LODASH, ['acorn/CHANGELOG.md']),
  library('marked', 'marked/lib/marked.umd.js', USE_MARKED, [
    'marked/README.md',
    'acorn/README.md',
    'acorn/CHANGELOG.md',
    'quickjs-emscripten/README.md',
  ]),
  library('transpile', 'typescript/lib/typescript.js', USE_TYPESCRIPT, [
    'htmlparser2/src/Parser.ts',
  ]),
];

/** @param use The body of a function of `texts`, the contents of the input files. */
function library(name: string, file: string, use: string, inputs: readonly string[]): Workload {
  const program = (): string => `${readPackageFile(file)}\n;var job = { run(texts) {${use}} };`;
  return { name, source: () => checkedAgainstNode(program(), inputs), isJob: true };
}
