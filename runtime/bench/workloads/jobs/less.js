import createLess from 'less/lib/less/index.js';
import { createRandom, times } from './data.js';

const PRELUDE = `
  @base: #336699;
  .box(@size, @shade: 10%) when (@size > 0) { width: (@size * 2px); color: darken(@base, @shade); }
  .columns(@n) when (@n > 0) { .column-@{n} { width: percentage((@n / 12)); } .columns(@n - 1); }
  .columns(12);`;

export function run() {
  const { below, word } = createRandom();
  const rules = times(
    120,
    (index) => `
    .${word()}-${index} {
      @gap: ${below(20)}px;
      .box(${1 + below(50)}; ${below(30)}%);
      &:hover, &-${word()} { margin: (@gap * 2) -@gap; border: 1px solid fade(@base, ${below(99)}%); }
      @media (min-width: ${below(900)}px) { .${word()} { padding: (@gap + 1); } }
    }`,
  );
  const less = createLess();
  // Only a host with files can load plugins.
  less.PluginLoader = class {};
  const sheets = [];
  // Short sheets, since QuickJS's time for one grows with the square of its length.
  while (rules.length > 0) {
    less.render(PRELUDE + rules.splice(0, 5).join(''), { syncImport: true }, (error, output) => {
      if (error) throw error;
      sheets.push(output.css);
    });
  }
  return sheets;
}
