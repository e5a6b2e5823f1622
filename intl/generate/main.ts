/**
 * `npm run generate`: writes the tables in intl/generated/, unless they are up to date.
 * `--only TOPIC` remakes just that topic of CLDR's. It may be given several times.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { CLDR_TOPICS } from './cldr/tables.ts';
import { generateCldrTables } from './cldr/write.ts';
import { digestOf, importedFiles, writeWhole } from './files.ts';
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

/** A digest of everything that the modules depend on. */
function digestOfInputs(): string {
  const generators = ['mapping-tables.ts', 'property-tables.ts', 'time-zone-tables.ts'];
  const code = importedFiles(generators.map((name) => join(GENERATORS, name)));
  return digestOf([join(GENERATORS, 'main.ts'), ...code, ...sourceManifests()]);
}

async function generateModules(): Promise<void> {
  const header = `// Made by \`npm run generate\` from Unicode's and IANA's data. Do not edit.
// Inputs: ${digestOfInputs()}
`;
  for (const [file, makeTables] of Object.entries(MODULES)) {
    const path = join(OUTPUT, file);
    if (existsSync(path) && readFileSync(path, 'utf8').startsWith(header)) continue;
    // The `string` annotation keeps the tables out of type declarations.
    const declarations = Object.entries(await makeTables()).map(
      ([name, table]) => `export const ${name}: string = ${JSON.stringify(table)};\n`,
    );
    writeWhole(path, header + declarations.join(''));
    console.log(`Generated intl/generated/${file}`);
  }
}

const { only } = parseArgs({ options: { only: { type: 'string', multiple: true } } }).values;
const unknown = only?.find((topic) => !Object.hasOwn(CLDR_TOPICS, topic));
if (unknown !== undefined) {
  const topics = Object.keys(CLDR_TOPICS).join(', ');
  console.error(`intl/generate/cldr/tables.ts lists no topic "${unknown}". It has: ${topics}.`);
  process.exit(2);
}
// The modules come first, as CLDR's extractors may use them.
await generateModules();
await generateCldrTables(only);
