/* global self */
// Runs the example in a browser, and reports what the Content Security Policy refused.
const CONTROL = 'control.js';

export async function report() {
  const violations = [];
  // The policy forbids this last fetch. Its violation shows that the policy is in force, and
  // arrives after any other.
  const controlRefused = new Promise((resolve) => {
    self.addEventListener('securitypolicyviolation', ({ blockedURI }) => {
      if (blockedURI.endsWith(CONTROL)) resolve();
      else violations.push(blockedURI);
    });
  });
  const { runExample } = await import('./example.js');
  const results = await runExample();
  await self.fetch(CONTROL).catch(() => undefined);
  await controlRefused;
  return { results, violations };
}
