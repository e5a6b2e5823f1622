import { expect, test } from 'vitest';
import { checkLinks } from './link-check.ts';

function check(page, entries = []) {
  const files = {
    'a/page.html': page,
    'b/index.html': '<h1 id="sec-%typedarray%">A</h1><p id="x&amp;y">',
    'b/a picture.png': new Uint8Array(1),
  };
  return checkLinks(new Map(Object.entries(files)), entries);
}

test('accepts what a browser would follow', () => {
  expect(
    check(`<p id=own><a href="#own"></a><a href="#"></a><a href="https://tc39.es/#none"></a>
      <a href="../b/index.html?q=1#sec-%25typedarray%25"></a><a href='../b/index.html#x&amp;y'></a>
      <a href="../b/index.html#sec-%typedarray%"></a><img src="../b/a%20picture.png">
      <img src="data:image/png;base64,AA"><!-- <a href="none"> -->
      <code>&lt;a href="none"&gt; url(none)</code>`),
  ).toEqual([]);
});

test.each([
  ['<a href="none.html">', 'none.html leads to no file'],
  ['<a href="../b/">', '../b/ leads to no file'],
  ['<a href="../../b/index.html">', '../../b/index.html leads to no file'],
  ['<a href="/b/index.html">', '/b/index.html is not relative'],
  ['<a href="%zz">', '%zz is malformed'],
  ['<a href="#none">', '#none leads to no anchor'],
  ['<a href="../b/index.html#none">', '../b/index.html#none leads to no anchor'],
  ['<img srcset="../b/a%20picture.png 1x, none.png 2x">', 'none.png leads to no file'],
  ['<p id="a"><p id="a">', 'the id a is used more than once'],
  ['<script src="https://a.test/a"></script>', 'https://a.test/a is loaded from the network'],
  ['<link rel="stylesheet" href="//a.test/a">', '//a.test/a is loaded from the network'],
  ['<p style="background: url(http://a.test/a)">', 'http://a.test/a is loaded from the network'],
  ['<style>@import "http://a.test/a";</style>', 'http://a.test/a is loaded from the network'],
])('reports %s', (page, problem) => {
  expect(check(page)).toEqual([`a/page.html: ${problem}`]);
});

test('reads style sheets and the search index too', () => {
  expect(checkLinks(new Map([['a.css', "@import url('https://a.test/font');"]]))).toEqual([
    'a.css: https://a.test/font is loaded from the network',
  ]);
  expect(check('', [{ link: 'b/index.html' }, { link: 'b/index.html#none' }])).toEqual([
    'assets/search-index.js: b/index.html#none leads to no anchor',
  ]);
});
