#!/usr/bin/env node
// Starts the command from V8's code cache, which halves the time that it takes to start.
// It is built as CommonJS, which Node loads sooner than a module. See `bundleCommand`.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { CODE_CACHE_FILE, COMMAND_FILE, EXPLAIN_COMMAND_FILE } from './built-files.ts';

function startCommand(): void {
  const filename = join(__dirname, COMMAND_FILE);
  const cacheFilename = join(__dirname, CODE_CACHE_FILE);
  // V8 ignores a cache made by another version of itself, or under other flags.
  const cachedData = existsSync(cacheFilename) ? readFileSync(cacheFilename) : undefined;
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
  script.runInThisContext()(require, filename);
}

if (process.argv[2] === 'explain')
  void import(pathToFileURL(join(__dirname, EXPLAIN_COMMAND_FILE)).href);
else startCommand();
