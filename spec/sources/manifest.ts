import { UserError } from '../project.ts';

/** A repository that the project reads, fixed at one commit. */
export interface Source {
  /** The name of its folder, and of its index if it has one. */
  name: string;
  repository: string;
  commit: string;
  /** The day of the commit. */
  date: string;
  /** The main file or folder, relative to the repository's root. */
  entry: string;
}

/** A source that is a specification written in ecmarkup. */
export interface SpecText extends Source {
  /** Where it is published. A clause's address is this, `#` and the clause's id. */
  address: string;
  /** The texts whose operations it calls. Each comes earlier in `specTexts`. */
  cites: string[];
}

export const specTexts: SpecText[] = [
  {
    name: 'ecma262',
    repository: 'https://github.com/tc39/ecma262',
    commit: '45a667175d5ac359968d8a2aa7eef62a65bb7988',
    date: '2026-06-24',
    entry: 'spec.html',
    address: 'https://tc39.es/ecma262/',
    cites: [],
  },
  {
    name: 'ecma402',
    repository: 'https://github.com/tc39/ecma402',
    commit: 'b76fb1759ec12c36600851b5881a863458b1f0c0',
    date: '2026-07-23',
    entry: 'spec/index.html',
    address: 'https://tc39.es/ecma402/',
    cites: ['ecma262'],
  },
  {
    name: 'temporal',
    repository: 'https://github.com/tc39/proposal-temporal',
    commit: '171f1c3b630f91b1a0bba80ce5cbfcfa5b14c478',
    date: '2026-04-03',
    entry: 'spec.html',
    address: 'https://tc39.es/proposal-temporal/',
    cites: ['ecma262', 'ecma402'],
  },
  {
    name: 'intl-era-monthcode',
    repository: 'https://github.com/tc39/proposal-intl-era-monthcode',
    commit: '5833eae6c9079ffbb06a9ab7cc5128ebbf6e9ac7',
    date: '2026-03-19',
    entry: 'spec.emu',
    address: 'https://tc39.es/proposal-intl-era-monthcode/',
    cites: ['ecma262', 'ecma402', 'temporal'],
  },
  {
    name: 'iterator-chunking',
    repository: 'https://github.com/tc39/proposal-iterator-chunking',
    commit: 'ce8b1cc5eb47b01af23906079251215ccf137282',
    date: '2025-07-17',
    entry: 'spec.emu',
    address: 'https://tc39.es/proposal-iterator-chunking/',
    cites: ['ecma262'],
  },
  {
    name: 'iterator-includes',
    repository: 'https://github.com/tc39/proposal-iterator-includes',
    commit: '2ce6cbf99a1385465da11ee1ebcd44332134d08e',
    date: '2026-05-29',
    entry: 'spec.emu',
    address: 'https://tc39.es/proposal-iterator-includes/',
    cites: ['ecma262'],
  },
];

/** Written in Markdown, without clause ids, so it has no index and `@spec` cannot name it. */
const regExpLegacyFeatures: Source = {
  name: 'regexp-legacy-features',
  repository: 'https://github.com/tc39/proposal-regexp-legacy-features',
  commit: 'e4257f8e83c4d4b648ef1b6150c01ba5938def37',
  date: '2022-11-11',
  entry: 'README.md',
};

export const test262: Source = {
  name: 'test262',
  repository: 'https://github.com/tc39/test262',
  commit: 'be13516fb6441b950ba8a3df97eb34062c186972',
  date: '2026-08-07',
  entry: 'test',
};

export const sources: Source[] = [...specTexts, regExpLegacyFeatures, test262];

/** Picks sources by name, or all of them when no name is given. */
export function selectSources<T extends Source>(all: T[], names: string[]): T[] {
  const known = all.map((source) => source.name);
  for (const name of names) {
    if (!known.includes(name)) throw new UserError(`"${name}" is not one of ${known.join(', ')}.`);
  }
  return all.filter((source) => names.length === 0 || names.includes(source.name));
}
