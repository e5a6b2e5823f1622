// A step of the text has a key in `data-step`. A passage of code lists its keys in `data-steps`.

const EITHER = '[data-step], [data-steps]';

function stepOrPassageAt(target: EventTarget | null): HTMLElement | null {
  return target instanceof Element ? target.closest<HTMLElement>(EITHER) : null;
}

/** The passages that perform a step, or the steps that a passage performs. */
function counterparts(element: HTMLElement): HTMLElement[] {
  const { step, steps = '' } = element.dataset;
  const selectors = step
    ? [`[data-steps~="${step}"]`]
    : steps.split(' ').map((key) => `[data-step="${key}"]`);
  return [...(element.closest('.clause')?.querySelectorAll<HTMLElement>(selectors.join()) ?? [])];
}

/** Makes each step and its lines light each other, under the pointer or with the focus. */
export function connectSteps(): void {
  let lit: HTMLElement[] = [];

  function light(element: HTMLElement | null): void {
    for (const each of lit) each.classList.remove('lit');
    const others = element ? counterparts(element) : [];
    lit = element && others.length > 0 ? [element, ...others] : [];
    for (const each of lit) each.classList.add('lit');
  }

  for (const passage of document.querySelectorAll<HTMLElement>('[data-steps]')) {
    for (const step of counterparts(passage)) step.tabIndex = 0;
  }

  // Not `pointerover`: that also fires when the keyboard scrolls the page under a resting pointer.
  let pointed: HTMLElement | null = null;
  function point(element: HTMLElement | null): void {
    if (element === pointed) return;
    pointed = element;
    light(element ?? stepOrPassageAt(document.activeElement));
  }
  function focus(element: HTMLElement | null): void {
    pointed = null;
    light(element);
  }
  document.addEventListener('pointermove', ({ target }) => point(stepOrPassageAt(target)));
  document.documentElement.addEventListener('pointerleave', () => point(null));
  document.addEventListener('focusin', ({ target }) => focus(stepOrPassageAt(target)));
  document.addEventListener('focusout', () => focus(null));

  document.addEventListener('keydown', ({ key, target }) => {
    if (key === 'Enter' && target instanceof HTMLElement && target.matches(EITHER)) {
      const [other] = counterparts(target);
      // The lines may be in a folded function.
      other?.closest('details')?.setAttribute('open', '');
      other?.focus();
    }
  });
}
