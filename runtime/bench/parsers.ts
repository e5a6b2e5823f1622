// The parsers that the benchmark compares. Each is loaded only in the process that times it.

/** Builds the whole syntax tree of a script, with early errors checked. */
type Parse = (text: string) => unknown;

export const PARSERS: Readonly<Record<string, () => Promise<Parse>>> = {
  gloss262: async () => (await import('./engines/gloss262.ts')).parse,
  acorn: async () => {
    const { parse } = await import('acorn');
    return (text) => parse(text, { ecmaVersion: 'latest' });
  },
};
