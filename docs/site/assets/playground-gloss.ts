// The clause of the current entry: its steps beside our code, with the current step lit in both.
import { clauseKey } from '../playground/protocol.ts';
import { loadData } from './playground-data.ts';
import { element, type Place, reveal } from './playground-trace.ts';

let shownKey: string | undefined;
let latest: Place | undefined;

export async function showGloss(place: Place): Promise<void> {
  const panel = element('gloss');
  const key = place.clause && clauseKey(place.clause);
  latest = place;
  if (key !== shownKey) {
    // The markup is the site's own, and the key comes from the engine's table of clauses.
    const html = key === undefined ? '' : await loadData<string>(key).catch(() => undefined);
    if (latest !== place) return;
    panel.innerHTML = html ?? '<p>This clause could not be loaded.</p>';
    shownKey = html === undefined ? undefined : key;
  }
  for (const lit of panel.querySelectorAll('.lit')) lit.classList.remove('lit');
  // A clause's functions may be in several files, so a line number alone could name two passages.
  const code = place.step?.code;
  const passage =
    code &&
    panel.querySelector<HTMLElement>(`[data-file="${code.file}"] [data-line="${code.line}"]`);
  if (!passage) return;
  // The passage may also have a step that its condition guards. The entry's label says if that was taken.
  const { label } = place.step!;
  const keys = passage.dataset.steps!.split(' ');
  const taken = keys.filter((key) => label.includes('-') || key.endsWith(`:${label}`));
  const selectors = taken.map((step) => `[data-step="${step}"]`);
  const steps = [...panel.querySelectorAll(selectors.join())];
  for (const each of [passage, ...steps]) each.classList.add('lit');
  reveal(passage, panel.querySelector('.gloss')!);
  if (steps.length > 0) reveal(steps[0], panel.querySelector('.spec-text')!);
}
