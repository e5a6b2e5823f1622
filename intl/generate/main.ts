/** `npm run generate`: writes the tables in intl/generated/, unless they are up to date. */
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { caseMappingTables, normalizationTables } from './mapping-tables.ts';
import { identifierTables, propertyTables } from './property-tables.ts';
import { sourceManifests } from './sources.ts';
import { timeZoneTables } from './time-zone-tables.ts';

const GENERATORS = fileURLToPath(new URL('.', import.meta.url));
const OUTPUT = join(GENERATORS, '../generated');

/** Each generated module, and the function that makes its tables. */
const MODULES = {
  'identifiers.ts': identifierTables,
  'properties.ts': propertyTables,
  'case-mapping.ts': caseMappingTables,
  'normalization.ts': normalizationTables,
  'time-zones.ts': timeZoneTables,
};

/** A digest of everything that the tables depend on. */
function digestOfInputs(): string {
  const generators = readdirSync(GENERATORS)
    .filter((name) => name.endsWith('.ts') && !name.endsWith('.test.ts'))
    .sort()
    .map((name) => join(GENERATORS, name));
  const formats = [
    'unicode/table-format.ts',
    'time-zones/zone-format.ts',
    'time-zones/time-zone.ts',
  ].map((path) => join(GENERATORS, '..', path));
  const hash = createHash('sha256');
  for (const path of [...generators, ...formats, ...sourceManifests()])
    hash.update(readFileSync(path));
  return hash.digest('hex');
}

const header = `// Made by \`npm run generate\` from Unicode's and IANA's data. Do not edit.
// Inputs: ${digestOfInputs()}
`;

mkdirSync(OUTPUT, { recursive: true });
for (const [file, makeTables] of Object.entries(MODULES)) {
  const path = join(OUTPUT, file);
  if (existsSync(path) && readFileSync(path, 'utf8').startsWith(header)) continue;
  // The `string` annotation keeps the tables out of type declarations.
  const declarations = Object.entries(await makeTables()).map(
    ([name, table]) => `export const ${name}: string = ${JSON.stringify(table)};\n`,
  );
  // An interrupted run must not leave half a file under a header that says it is up to date.
  const temporary = `${path}.${process.pid}.tmp`;
  writeFileSync(temporary, header + declarations.join(''));
  renameSync(temporary, path);
  console.log(`Generated intl/generated/${file}`);
}
