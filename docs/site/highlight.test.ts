import { expect, test } from 'vitest';
import { highlight } from './highlight.ts';

test('colours a known language', () => {
  expect(highlight('const a = 1', 'ts').markup).toContain('<span class="hljs-keyword">const<');
});

test.each(['ts', 'sh', 'json', 'no-such-language', ''])('shows markup as text in "%s"', (name) => {
  const { markup } = highlight('"<script>alert(1)</script>"', name);
  expect(markup).not.toContain('<script');
  expect(markup).toContain('&lt;script&gt;');
});
