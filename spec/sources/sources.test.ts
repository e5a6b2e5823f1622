import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../scratch-folder.ts';
import { downloadSources, git } from './download.ts';
import { downloadFolder, findSource, requireSource, searchFolders } from './locate.ts';
import { selectSources, sources } from './manifest.ts';

const sample = { name: 'sample', repository: '', commit: '', date: '', entry: 'spec.html' };

/** A local repository with two commits, as one source pinned at each. */
function twoEditions() {
  const repository = scratchFolder();
  git(repository, 'init', '--quiet');
  return ['first', 'second'].map((edition) => {
    writeFileSync(join(repository, 'spec.html'), edition);
    git(repository, 'add', '.');
    const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
    const options = [...settings, 'core.hooksPath=none'].flatMap((setting) => ['-c', setting]);
    git(repository, ...options, 'commit', '--quiet', '-m', edition);
    return { ...sample, repository, commit: git(repository, 'rev-parse', 'HEAD') };
  });
}

function download(wanted, folder, otherFolders = []) {
  const lines = [];
  const complete = downloadSources(wanted, folder, otherFolders, (line) => lines.push(line));
  return { complete, output: lines.join('\n') };
}

const textIn = (folder) => readFileSync(join(folder, 'sample/spec.html'), 'utf8');

describe('looking for a source', () => {
  test('tries the variable, then the shared folder, then the downloads', () => {
    const usual = [downloadFolder];
    expect(searchFolders({})).toEqual(usual);
    expect(searchFolders({ GLOSS262_SOURCES: 'mine' })).toEqual([resolve('mine'), ...usual]);
  });

  test('takes the first folder that has its entry', () => {
    const root = scratchFolder({
      'a/sample/other.html': '',
      'b/sample/spec.html': '',
      'c/sample/spec.html': '',
    });
    const folders = ['a', 'b', 'c'].map((name) => join(root, name));
    expect(findSource(sample, folders)).toBe(join(root, 'b/sample'));
  });

  test('says how to get one that is missing', () => {
    expect(() => requireSource(sample, [scratchFolder()])).toThrow('npm run sources -- sample');
  });

  test('rejects an unknown name', () => {
    expect(() => selectSources(sources, ['ecma263'])).toThrow('"ecma263" is not one of ecma262');
  });
});

describe('downloading', () => {
  test('gets the pinned commit, keeps it, and follows the pin when it moves', () => {
    const [first, second] = twoEditions();
    const folder = join(scratchFolder(), 'sources');
    expect(download([first], folder).complete).toBe(true);
    expect(textIn(folder)).toBe('first');
    expect(download([first], folder).output).toContain('up to date');
    expect(download([second], folder).output).toContain('updated');
    expect(textIn(folder)).toBe('second');
  });

  test('does not overwrite changes to a copy', () => {
    const [first, second] = twoEditions();
    const folder = scratchFolder();
    download([first], folder);
    writeFileSync(join(folder, 'sample/spec.html'), 'edited');
    expect(download([second], folder).complete).toBe(false);
    expect(textIn(folder)).toBe('edited');
  });

  test('says what it could not get, gets the rest, and leaves nothing half done', () => {
    const [first] = twoEditions();
    const folder = scratchFolder();
    const unreachable = { ...first, name: 'lost', repository: join(folder, 'nowhere') };
    const { complete, output } = download([unreachable, first], folder);
    expect(complete).toBe(false);
    expect(output).toContain(`lost: could not get commit ${first.commit} from ${folder}`);
    expect(output).toContain('Missing: lost.');
    expect(readdirSync(folder)).toEqual(['sample']);
  });

  test('leaves alone a source that is found elsewhere', () => {
    const folder = scratchFolder();
    const elsewhere = scratchFolder({ 'sample/spec.html': '' });
    expect(download([sample], folder, [elsewhere]).output).toContain(`found in ${elsewhere}`);
    expect(readdirSync(folder)).toEqual([]);
  });
});
