import type { Failures, Total } from '../../../spec/test262/results.ts';
import type { Test } from '../../../spec/test262/suite.ts';
import { markup, type Content } from '../html.ts';
import type { Page } from '../page.ts';
import { count, failingLink } from './figures.ts';
import { framePage, type Frame } from './frame.ts';
import { leaf, rowCells } from './tree.ts';

/** Each feature that some test names, in alphabetical order. */
export function tallyFeatures(tests: Test[], failures: Failures): [string, Total][] {
  const totals = new Map<string, Total>();
  for (const { path, metadata } of tests) {
    for (const feature of new Set(metadata.features)) {
      const { passed, total } = totals.get(feature) ?? { passed: 0, total: 0 };
      totals.set(feature, { passed: passed + (failures.has(path) ? 0 : 1), total: total + 1 });
    }
  }
  return [...totals].sort(([one], [other]) => one.localeCompare(other, 'en'));
}

export function featuresPage(frame: Frame, tests: Test[], failures: Failures): Page {
  const features = tallyFeatures(tests, failures);

  function part(id: string, heading: string, belongs: (total: Total) => boolean): Content {
    const rows = features
      .filter(([, total]) => belongs(total))
      .map(([name, total]) => leaf(rowCells(name, total, failingLink(total, 'feature', name))));
    if (rows.length === 0) return undefined;
    return markup`<h2 id="${id}">${heading} <small>${rows.length} of ${features.length} features</small></h2>
<div class="tally">${rows}</div>`;
  }

  const tagged = tests.filter(({ metadata }) => metadata.features.length > 0).length;
  const body = [
    markup`<p class="lead">${count(tagged)} of the ${count(tests.length)} tests name the features that
they need. A test counts towards each one that it names, so it may fail here for want of another.</p>`,
    part('some', 'Some tests pass', ({ passed, total }) => passed > 0 && passed < total),
    part('none', 'No test passes', ({ passed }) => passed === 0),
    part('all', 'Every test passes', ({ passed, total }) => passed === total),
  ];
  return framePage(frame, { file: 'features.html', title: 'Results by feature', body });
}
