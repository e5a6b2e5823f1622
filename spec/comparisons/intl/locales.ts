// The locales of the comparison. They follow from the pinned CLDR, not from how well they agree.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../project.ts';

const CLDR = join(projectRoot, 'node_modules/cldr/3rdparty/cldr/common');

/** Most regional files say next to nothing. One of this size has conventions of its own. */
const VARIANT_FILE_BYTES = 8000;

/** The locales that CLDR covers in full, and their weightier regional and script variants. */
export function comparedLocales(): string[] {
  const levels = readFileSync(join(CLDR, 'properties/coverageLevels.txt'), 'utf8');
  const modern = new Set([...levels.matchAll(/^(\w+)\s*;\s*modern/gm)].map(([, id]) => id));
  const isWeightyVariant = (id: string): boolean =>
    modern.has(id.split('_')[0]) &&
    statSync(join(CLDR, `main/${id}.xml`)).size >= VARIANT_FILE_BYTES;
  return readdirSync(join(CLDR, 'main'))
    .map((file) => file.replace('.xml', ''))
    .filter((id) => modern.has(id) || isWeightyVariant(id))
    .map((id) => Intl.getCanonicalLocales(id.replaceAll('_', '-'))[0])
    .sort();
}

/** At most `count` items, at equal distances through the list. */
export function evenSample<T>(items: readonly T[], count: number): T[] {
  const size = Math.min(count, items.length);
  return Array.from(
    { length: size },
    (_, index) => items[Math.floor(((index + 0.5) * items.length) / size)],
  );
}
