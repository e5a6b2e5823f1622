// Runs the topics' extractors and writes their tables, unless they are up to date.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  differenceOf,
  encodeTable,
  FILE_EXTENSION,
  type Json,
  wrapAsModule,
} from '../../locale-data/file-format.ts';
import { digestOf, importedFiles, writeWhole } from '../files.ts';
import { sourceManifests } from '../sources.ts';
import type { CldrTables, Table } from './model.ts';
import { walkLocales } from './resolver.ts';
import { CLDR_TOPICS } from './tables.ts';
import { CLDR_MANIFEST } from './xml.ts';

const HERE = fileURLToPath(new URL('.', import.meta.url));

const LOCALE_DATA_FOLDER = join(HERE, '../../generated/locale-data');

/** For each topic, a file that tells what it was last made from and which files that gave. */
const RECEIPTS = join(HERE, '../../generated/receipts');

interface Receipt {
  digest: string;
  /** From `LOCALE_DATA_FOLDER`. */
  files: string[];
}

interface Job extends Receipt {
  topic: string;
  tables: CldrTables;
}

function receiptPath(topic: string): string {
  return join(RECEIPTS, `${topic}.json`);
}

function readReceipt(topic: string): Receipt | undefined {
  const path = receiptPath(topic);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

function digestOfTopic(topic: string): string {
  // The list of topics has no bearing on any one of them.
  const code = importedFiles([join(HERE, `${topic}.ts`), join(HERE, 'write.ts')]).filter(
    (path) => path !== join(HERE, 'tables.ts'),
  );
  return digestOf([...code, CLDR_MANIFEST, ...sourceManifests()]);
}

function isUpToDate(topic: string, digest: string): boolean {
  const receipt = readReceipt(topic);
  return (
    receipt?.digest === digest &&
    receipt.files.every((file) => existsSync(join(LOCALE_DATA_FOLDER, file)))
  );
}

function writeTable(job: Job, path: string, table: Table): void {
  const file = path + FILE_EXTENSION;
  job.files.push(file);
  writeWhole(join(LOCALE_DATA_FOLDER, file), wrapAsModule(encodeTable(table as Json)));
}

function writeSharedAndNamed(job: Job): void {
  for (const [name, extract] of Object.entries(job.tables.shared ?? {})) {
    writeTable(job, `shared/${name}`, extract());
  }
  for (const [family, extract] of Object.entries(job.tables.named ?? {})) {
    for (const [name, table] of Object.entries(extract())) {
      writeTable(job, `named/${family}/${name}`, table);
    }
  }
}

/** All topics share one walk, as reading the locales takes longer than most extractors do. */
function writePerLocale(jobs: Job[]): void {
  const extractors = jobs.flatMap((job) =>
    Object.entries(job.tables.perLocale ?? {}).map(([name, extract]) => ({ job, name, extract })),
  );
  if (extractors.length === 0) return;
  walkLocales<Json[]>((locale, inherited) =>
    extractors.map(({ job, name, extract }, index) => {
      const table = extract(locale) as Json;
      const difference = differenceOf(inherited?.[index], table);
      if (difference !== undefined) writeTable(job, `locale/${name}/${locale.id}`, difference);
      return table;
    }),
  );
}

/** Removes what a topic made last time and no longer makes. */
function removeStaleFiles(topic: string, current: ReadonlySet<string>): void {
  for (const file of readReceipt(topic)?.files ?? []) {
    if (!current.has(file)) rmSync(join(LOCALE_DATA_FOLDER, file), { force: true });
  }
}

function removeFormerTopics(): void {
  for (const name of existsSync(RECEIPTS) ? readdirSync(RECEIPTS) : []) {
    const topic = /^(.*)\.json$/.exec(name)?.[1];
    if (topic === undefined || topic in CLDR_TOPICS) continue;
    removeStaleFiles(topic, new Set());
    rmSync(receiptPath(topic), { force: true });
  }
}

/** @param only Topics to remake even if they are up to date, leaving the others alone. */
export async function generateCldrTables(only?: string[]): Promise<void> {
  removeFormerTopics();
  const jobs: Job[] = [];
  for (const topic of only ?? Object.keys(CLDR_TOPICS)) {
    const digest = digestOfTopic(topic);
    if (only === undefined && isUpToDate(topic, digest)) continue;
    jobs.push({ topic, digest, files: [], tables: await CLDR_TOPICS[topic]() });
  }
  jobs.forEach(writeSharedAndNamed);
  writePerLocale(jobs);
  const written = new Set(jobs.flatMap(({ files }) => files));
  for (const { topic, digest, files } of jobs) {
    removeStaleFiles(topic, written);
    writeWhole(receiptPath(topic), JSON.stringify({ digest, files } satisfies Receipt));
    console.log(`Generated CLDR's tables of ${topic}`);
  }
}
