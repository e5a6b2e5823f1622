import type { JSObject } from '../../abstract-ops/index.ts';

/** An option that competes with a key of the locale's `u` extension. */
export interface ResolutionOptionDescriptor {
  readonly key: string;
  readonly property: string;
  readonly type?: 'boolean' | 'string';
  readonly values?: readonly string[];
}

/** The internal slots of a service constructor. They are the same in every realm. */
export interface ServiceData {
  readonly relevantExtensionKeys: readonly string[];
  readonly resolutionOptionDescriptors: readonly ResolutionOptionDescriptor[];
  availableLocales(): ReadonlySet<string>;
  /** What [[LocaleData]] lists for a key. The first value is the default. */
  keyValues(dataLocale: string, key: string): readonly (string | null)[];
}

/** `localeMatcher`, and what the options ask for under each extension key. */
export type ResolutionOptions = Record<string, string | null | undefined>;

export interface ResolvedLocale {
  /** The tag to report, with the keywords that were honoured. */
  readonly locale: string;
  /** The tag to read tables with. It stands for the spec's [[LocaleData]]. */
  readonly dataLocale: string;
  /** The value chosen for each relevant extension key. */
  readonly values: Record<string, string | null>;
}

export interface OptionsResolution {
  readonly options: JSObject;
  readonly resolvedLocale: ResolvedLocale;
  readonly resolutionOptions: ResolutionOptions;
}
