// For the `*.browser.test.ts` files, which drive a built site in Chromium.
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { DEFAULT_FOLDER } from './output-folder.ts';
import { serveFolder, type SiteServer } from './server.ts';

export { serveFolder };

export const DESKTOP = { viewport: { width: 1440, height: 900 } };
export const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const ACTION_TIME_LIMIT_MS = 30_000;

export function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = process.env.CHROMIUM
    ? [process.env.CHROMIUM]
    : CHROMIUM_NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = candidates.find((path) => existsSync(path));
  if (found !== undefined) return found;
  throw new Error('Cannot find Chromium. Put it on the PATH, or set CHROMIUM to its path.');
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}

/** The site under test: `$GLOSS262_SITE`, or docs/dist. */
export function siteFolder(): string {
  const folder = resolve(process.env.GLOSS262_SITE || DEFAULT_FOLDER);
  if (existsSync(folder)) return folder;
  throw new Error(`There is no site in ${folder}. Build one with \`npm run docs\`.`);
}

export interface BrowsedSite {
  /**
   * Opens a page in a new profile, until the current test ends. The test fails if the page throws
   * or asks for anything from another server.
   * @param path From the site's root, or a whole address such as a `file:` one.
   */
  open(path: string, options?: BrowserContextOptions): Promise<Page>;
}

/** Call at the top of a test file: serves the site and keeps a browser for that file's tests. */
export function useSite(folder: () => string | Promise<string> = siteFolder): BrowsedSite {
  let server: SiteServer | undefined;
  let browser: Browser | undefined;
  beforeAll(async () => {
    server = await serveFolder(await folder());
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return {
    async open(path, options = {}): Promise<Page> {
      const address = new URL(path, server!.url);
      const context = await browser!.newContext({ ...DESKTOP, ...options });
      context.setDefaultTimeout(ACTION_TIME_LIMIT_MS);
      const faults: string[] = [];
      context.on('weberror', (fault) => faults.push(String(fault.error())));
      await context.route(
        (url) => url.origin !== address.origin,
        (route) => {
          faults.push(`Asked for ${route.request().url()}`);
          return route.abort();
        },
      );
      onTestFinished(async () => {
        await context.close();
        expect(faults).toEqual([]);
      });
      const page = await context.newPage();
      const response = await page.goto(address.href);
      if (response?.ok() === false) throw new Error(`The site has no page at ${path}.`);
      return page;
    },
  };
}
