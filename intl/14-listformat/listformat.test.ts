import { expect, test } from 'vitest';
import { run } from '../../runtime/testing.ts';

function format(locale: string, type: string, list: string[]) {
  return run(
    `new Intl.ListFormat('${locale}', { type: '${type}' }).format(${JSON.stringify(list)})`,
  );
}

test.each([
  ['conjunction', 'e', ['Irene', 'hilo', 'Hi']],
  ['conjunction', 'y', ['hielo', 'hiato', 'ocho']],
  ['disjunction', 'u', ['ocho', 'Hoy', '80', '11', '11 mil', '11.000', '11,5']],
  ['disjunction', 'o', ['110', '1100', '110000', 'hilo']],
])('a Spanish %s is "%s" before %j', (type, word, items) => {
  for (const item of items) {
    expect(format('es-MX', type, ['a', item])).toBe(`a ${word} ${item}`);
    expect(format('es', type, ['a', 'b', item])).toBe(`a, b ${word} ${item}`);
  }
});

test('Hebrew puts a hyphen before other scripts', () => {
  expect(format('he', 'conjunction', ['א', 'ב'])).toBe('א וב');
  expect(format('he', 'conjunction', ['א', 'B'])).toBe('א ו-B');
});

test('text after the last item stays last', () => {
  expect(format('mi', 'disjunction', ['a', 'b', 'c', 'd'])).toBe('a, b, c, d rānei');
});

test('items are not read as patterns', () => {
  expect(format('en', 'conjunction', ['{1}', '$&', '{0}'])).toBe('{1}, $&, and {0}');
});
