// Holds every engine to the output that Node gives.
import { runInNewContext } from 'node:vm';
import { readPackageFile } from './files.ts';

/** FNV-1a over the code units of a value's JSON. */
const DIGEST = `
  function digestOf(output) {
    const text = JSON.stringify(output);
    let hash = 0x811c9dc5;
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
    return text.length + ':' + (hash >>> 0).toString(16);
  }`;

/**
 * A workload's script.
 * @param program Defines `job`, whose `run` takes the contents of the input files and gives data.
 */
export function checkedAgainstNode(program: string, inputs: readonly string[]): string {
  const script = `${program}
    ;var inputTexts = ${JSON.stringify(inputs.map(readPackageFile))};
    ${DIGEST}`;
  const expected: string = runInNewContext(`${script}\ndigestOf(job.run(inputTexts))`);
  return `${script}
    var firstOutput, lastOutput;

    function runRound() {
      lastOutput = job.run(inputTexts);
      if (firstOutput === undefined) firstOutput = lastOutput;
    }

    function finishRounds() {
      for (const digest of [firstOutput, lastOutput].map(digestOf)) {
        if (digest !== '${expected}') throw new Error(digest + ' where Node has ${expected}');
      }
    }`;
}
