import MarkdownIt from 'markdown-it';

export function run(texts) {
  const plain = new MarkdownIt();
  const rich = new MarkdownIt({ html: true, linkify: true, typographer: true });
  return texts.flatMap((text) => [plain.render(text), rich.render(text)]);
}
