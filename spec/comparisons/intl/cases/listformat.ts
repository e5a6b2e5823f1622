const LISTS = [
  [],
  ['A'],
  ['A', 'B'],
  ['A', 'B', 'C'],
  ['A', 'B', 'C', 'D', 'E'],
  ['agua', 'hilo'],
  ['agua', 'hielo'],
  ['siete', 'Irene', 'ocho'],
  ['10', '11'],
  ['אחד', 'שניים'],
];

export function cases(locale: string): string[] {
  return ['conjunction', 'disjunction', 'unit'].flatMap((type) =>
    ['long', 'short', 'narrow'].flatMap((style) => {
      const format = `new Intl.ListFormat('${locale}', ${JSON.stringify({ type, style })})`;
      return [
        ...LISTS.map((list) => `${format}.format(${JSON.stringify(list)})`),
        `${format}.formatToParts(['A', 'B', 'C', 'D'])`,
        `${format}.resolvedOptions()`,
      ];
    }),
  );
}
