const TEXTS = [
  'The quick (“brown”) fox can’t jump 32.3 feet, right? Mr. Smith said "No." Then he left.',
  'e.g. U.S.A. is 3,000.5 km wide... see a_b, foo:bar or me@example.com!\r\nNext line\n\nEnd',
  'Größere Straßen, z.\u00a0B. hier. L’été à l’hôtel ; c’est ça\u202f! ¿Qué tal? S:t Olof',
  'Привет, мир! Это тест… Да? Τι κάνεις; Καλά. Բարեւ։ Ինչպե՞ս ես',
  'مرحبا بالعالم؟ العدد ١٢٣٫٤٥. צה"ל וג\'ירפה.',
  'नमस्ते दुनिया। क्षत्रिय स्त्री। বাংলা ভাষা। தமிழ் மொழி. ሰላም ዓለም።',
  '안녕하세요, 세계! 한국어 문장입니다. \u1112\u1161\u11ab',
  '👩‍👩‍👧‍👦👍🏽 🇫🇷🇩🇪🇺 1️⃣ a\u0301\u0323 co\u00adop \ud800 x\u200d❤️',
  // These two need a dictionary to be split into words.
  '今日は天気がいいですね。コンピューターを使います。我们喜欢学习中文！',
  'ภาษาไทยไม่มีช่องว่าง ระหว่างคำ',
];

export function cases(locale: string): string[] {
  return ['grapheme', 'word', 'sentence'].flatMap((granularity) => {
    const segmenter = `new Intl.Segmenter('${locale}', { granularity: '${granularity}' })`;
    return [
      `${segmenter}.resolvedOptions()`,
      ...TEXTS.flatMap((text) => {
        const segments = `${segmenter}.segment(${JSON.stringify(text)})`;
        return [
          `Array.from(${segments}, (s) => s.segment + (s.isWordLike ? '*' : '')).join('|')`,
          `[14, 0, 7, 999].map((index) => ${segments}.containing(index)?.index)`,
        ];
      }),
    ];
  });
}
