import postcss from 'postcss';
import { createRandom, times } from './data.js';

const pixelsToRems = {
  postcssPlugin: 'pixels-to-rems',
  Rule(rule) {
    if (!rule.selector.startsWith('.app '))
      rule.selectors = rule.selectors.map((each) => `.app ${each}`);
  },
  Declaration(declaration) {
    const value = declaration.value.replace(/(\d+)px/g, (_, pixels) => `${pixels / 16}rem`);
    if (value !== declaration.value) declaration.value = value;
  },
};

export function run() {
  const { below, word } = createRandom();
  const rule = () =>
    `.${word()} > .${word()}:hover, #${word()} {\n  margin: ${below(40)}px auto;\n  /* ${word()} */\n` +
    `  color: rgb(${below(255)}, 0, 0) !important;\n  background: url("${word()}.png");\n}`;
  const css = times(500, () => `${rule()}\n@media (min-width: ${below(900)}px) {\n${rule()}\n}`);
  return postcss([pixelsToRems]).process(css.join('\n'), { from: undefined, map: false }).css;
}
