import { loadIndexes } from '../../../spec/clause-index.ts';
import { readMetadata } from '../../../spec/test262/metadata.ts';
import type { Group } from '../../../spec/test262/suite.ts';
import type { Suite } from './model.ts';

type Sample = [path: string, group: Group, feature?: string, text?: string, clauseId?: string];

const SAMPLES: Sample[] = [
  ['built-ins/Array/at/a.js', 'core', 'at', 'ecma262', 'sec-array.prototype.at'],
  ['built-ins/Array/at/b.js', 'core', 'at', 'ecma262', 'sec-array.prototype.at'],
  ['built-ins/Array/length.js', 'core', undefined, 'ecma262', 'sec-array-objects'],
  ['built-ins/Map/get.js', 'core', 'Map', 'ecma262', 'sec-map.prototype.get'],
  ['harness/assert.js', 'core'],
  ['intl402/Collator/new.js', 'intl', undefined, 'ecma402', 'sec-intl.collator'],
];

/** For tests: six tests placed in the real texts, all but one. */
export function sampleSuite(): Suite {
  const suite: Suite = { indexes: loadIndexes(), tests: [], placements: new Map() };
  for (const [path, group, feature, text, clauseId] of SAMPLES) {
    const metadata = readMetadata(`/*---\nfeatures: [${feature ?? ''}]\n---*/`);
    suite.tests.push({ path, group, metadata });
    if (text && clauseId) suite.placements.set(path, { text, clauseId, rule: 'esid' });
  }
  return suite;
}
