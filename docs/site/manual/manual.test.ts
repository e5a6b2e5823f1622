import { expect, test } from 'vitest';
import { scratchFolder } from '../../../spec/scratch-folder.ts';
import { markup } from '../html.ts';
import { buildManual } from './index.ts';

const README = `# Demo

A [zebra](docs/zebra.md#second-part) comes first here.

| Page | Topic |
| --- | --- |
| [Middle](docs/middle.md) | In \`between\` |
| [Zebra](docs/zebra.md) | Stripes |
`;

function build(middle, earlier = []) {
  const root = scratchFolder({
    'README.md': README,
    'docs/zebra.md': '# Zebra\n\n## Second `part`\n\n## Second part\n',
    'docs/middle.md': `# Middle\n\n${middle}`,
    'docs/deep/apple.md': 'No heading. [Home](../../README.md)',
    'docs/dist/stale.md': '# Stale',
    'docs/a picture.png': 'PNG',
    'docs/examples/tour.js': 'let a = "<script>";\nlet b;\n',
  });
  const part = buildManual(earlier, root);
  return { ...part, at: (path) => part.pages.find((page) => page.path === path)?.content.markup };
}

test('orders the pages by the table in the README, and then by name', () => {
  const { pages, at } = build('');
  expect(pages.map(({ path, title }) => `${path} ${title}`)).toEqual([
    'index.html Demo',
    'manual/middle.html Middle',
    'manual/zebra.html Zebra',
    'manual/deep/apple.html apple',
    'manual/index.html Manual',
  ]);
  expect(at('manual/index.html')).toContain('<dd>In between</dd>');
});

test('gives headings distinct anchors, and offers them to the search', () => {
  const { at, searchEntries } = build('');
  expect(at('manual/zebra.html')).toMatch(/<h2 id="second-part">.*<h2 id="second-part-1">/s);
  expect(searchEntries).toContainEqual({
    title: 'Second part',
    context: 'Manual: Zebra',
    link: 'manual/zebra.html#second-part',
  });
});

test('leads links to pages, files, folders and images into the site', () => {
  const { at, files } = build(
    '[a](examples/tour.js#L1-L2) [b](examples/) ![c](a%20picture.png) [d](https://tc39.es/x.md)',
  );
  expect(at('index.html')).toContain('href="manual/zebra.html#second-part"');
  expect(at('manual/deep/apple.html')).toContain('href="../../index.html"');
  expect(
    at('manual/middle.html')
      .match(/(?<=(href|src)=")[^"]*/g)
      .slice(0, 4),
  ).toEqual([
    '../source/docs/examples/tour.js.html#L1',
    '../source/docs/examples/index.html',
    '../files/docs/a%20picture.png',
    'https://tc39.es/x.md',
  ]);
  expect([...files.keys()]).toEqual(['files/docs/a picture.png']);
  expect(at('source/docs/examples/index.html')).toContain('href="tour.js.html"');
  expect(at('source/docs/examples/tour.js.html')).toMatch(/id="L2".*&lt;script&gt;/s);
});

test('does not make a page that another part has', () => {
  const path = 'source/docs/examples/tour.js.html';
  const reader = { pages: [{ path, title: '', area: 'reader', content: markup`` }] };
  const { at } = build('[a](examples/tour.js)', [reader]);
  expect(at('manual/middle.html')).toContain(`href="../${path}"`);
  expect(at(path)).toBeUndefined();
});

test('colours code, and shows HTML as text', () => {
  const page = build('<script>a</script>\n\n```js\nlet a;\n```\n\n```\n<script>\n```').at(
    'manual/middle.html',
  );
  expect(page).toContain('<span class="hljs-keyword">let</span>');
  expect(page.match(/&lt;script&gt;/g)).toHaveLength(2);
  expect(page).not.toContain('<script');
});

test.each(['missing.md', '../..', '../missing.ts'])('refuses a link to %s', (address) => {
  expect(() => build(`[a](${address})`)).toThrow(
    `docs/middle.md links to ${address}, which is not in the project.`,
  );
});
