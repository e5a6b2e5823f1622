// Jobs on packages from npm, each bundled into one script as an embedder would bundle it.
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import type { Workload } from '../workloads.ts';
import { checkedAgainstNode } from './digests.ts';
import { LIBRARIES } from './libraries.ts';

export const PACKAGES: readonly Workload[] = [
  ...LIBRARIES,
  job('markdown-it', [
    'marked/README.md',
    'acorn/README.md',
    'acorn/CHANGELOG.md',
    'quickjs-emscripten/README.md',
  ]),
  job('postcss'),
  job('less'),
  job('sucrase', [
    'htmlparser2/src/Parser.ts',
    'htmlparser2/src/Tokenizer.ts',
    'acorn/dist/acorn.d.ts',
    'acorn/dist/acorn.mjs',
  ]),
  job('graphql'),
  job('nunjucks'),
  job('valibot'),
  job('preact'),
  job('dayjs'),
  job('fuse'),
  job('jmespath'),
  job('csv-parse'),
  job('bignumber'),
  job('redux-toolkit'),
];

/** @param inputs Files whose contents the job's `run` is given. */
function job(name: string, inputs: readonly string[] = []): Workload {
  return {
    name,
    source: async () => checkedAgainstNode(await bundleJob(name), inputs),
    isJob: true,
  };
}

async function bundleJob(name: string): Promise<string> {
  const { output } = await build({
    input: fileURLToPath(new URL(`jobs/${name}.js`, import.meta.url)),
    platform: 'browser',
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    output: { format: 'iife', name: 'job' },
    logLevel: 'silent',
    write: false,
  });
  // Some packages look for the global object under a browser's name.
  return `var self = globalThis;\n${output[0].code}`;
}
