// npm's `prepare` script: generates the tables and builds the package. It is plain JavaScript, so
// that it starts at once when there is nothing to do.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import process from 'node:process';

// In a checkout, `npx gloss262` prepares the package before every run.
const isNpxOnBuiltPackage = process.env.npm_command === 'exec' && existsSync('dist/gloss262.cjs');

if (!isNpxOnBuiltPackage) {
  try {
    execSync('npm run generate && npm run build', { stdio: 'inherit' });
  } catch (error) {
    process.exitCode = error.status ?? 1;
  }
}
