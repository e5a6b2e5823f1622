// The files that the command is built into. They sit in one folder.

export const LAUNCHER_FILE = 'gloss262.cjs';

/** The tables of every locale, which the command shares with the library. */
export const LOCALE_FOLDER = 'locale-data';

/** A script whose value is a function of `require` and `__filename`, which runs the command. */
export const COMMAND_FILE = 'command.js';

/** An ES module that runs `gloss262 explain`, on the traced engine. */
export const EXPLAIN_COMMAND_FILE = 'explain-command.js';

/** V8's compiled form of that script. Its header names the version of V8 that made it. */
export const CODE_CACHE_FILE = 'command.v8-cache';
