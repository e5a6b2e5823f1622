import { transform } from 'sucrase';

export function run(texts) {
  return texts.map((text) => transform(text, { transforms: ['typescript', 'imports'] }).code);
}
