import { readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { TestCommand } from '../packaging/test-command.ts';

let command;
const at = (name) => join(command.folder, name);
beforeAll(async () => {
  command = await TestCommand.build();
});
afterAll(() => command.remove());

test('a compiled script runs and is listed without its source, unless it is damaged', () => {
  command.write({ 'a.js': 'const six = 6; console.log(six * 7)' });
  expect(command.run(['compile', 'a.js'])).toEqual({ status: 0, stdout: '', stderr: '' });
  rmSync(at('a.js'));
  expect(command.run(['a.gbc', '-p', 'six']).stdout).toBe('42\n6\n');
  expect(command.run(['disassemble', 'a.gbc']).stdout).toMatch(/\(a\.js:1:1\)[^]*Multiply/);
  command.write({ 'cut.gbc': readFileSync(at('a.gbc')).subarray(0, -1) });
  expect(command.run(['cut.gbc'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^gloss262: Cannot read cut.gbc: .*checksum does not match.*\n$/),
  });
});

test('a compiled module finds its imports after its folder has moved', () => {
  command.write({
    'app/src/main.mjs': 'import { x } from "./x.mjs"; console.log(await x)',
    'app/src/x.mjs': 'export const x = 5',
  });
  command.run(['compile', 'app/src/main.mjs', '-o', 'app/main.gbc']);
  renameSync(at('app'), at('moved'));
  expect(command.run(['moved/main.gbc'])).toMatchObject({ status: 0, stdout: '5\n' });
  expect(readdirSync(at('moved')).sort()).toEqual(['main.gbc', 'src']);
});

test('the literal tier runs a compiled file from the source that it holds', () => {
  command.write({ 'b.js': 'console.log(6 * 7)', 'c.mjs': 'console.log(await 5)' });
  for (const [file, stdout] of [
    ['b.js', '42\n'],
    ['c.mjs', '5\n'],
  ]) {
    command.run(['compile', file, '-o', 'literal.gbc']);
    rmSync(at(file));
    expect(command.run(['--tier=literal', 'literal.gbc'])).toMatchObject({ status: 0, stdout });
  }
});

test('a failure leaves every file as it was', () => {
  command.write({ 'bad.js': '(', 'good.js': '1', 'old.gbc': 'old' });
  expect(command.run(['compile', 'bad.js', '-o', 'old.gbc']).status).toBe(1);
  expect(command.run(['compile', 'good.js', '-o', 'good.js']).stderr).toContain(
    'replace the source',
  );
  expect(command.run(['compile', 'good.js', '-o', 'no/a.gbc']).stderr).toContain('no such folder');
  expect(['old.gbc', 'good.js'].map((name) => readFileSync(at(name), 'utf8'))).toEqual([
    'old',
    '1',
  ]);
});

test('a file called compile can be run', () => {
  command.write({ compile: 'console.log("ran")' });
  expect(command.run(['compile']).stderr).toContain('write ./compile');
  expect(command.run(['./compile']).stdout).toBe('ran\n');
});
