// UTS #35, "Likely Subtags": filling in, and leaving out, what a tag implies.
import { likelySubtagsFor } from '../locale-data/identifiers.ts';
import { baseNameOf, type LanguageId, languageIdOf, printLanguageId } from './tag-syntax.ts';

/** Supplies the missing language, script and region. Gives `undefined` for an unknown language. */
export function maximizeLanguageId(id: LanguageId): LanguageId | undefined {
  const { language, variants } = id;
  // These two codes mean "unknown", which is as good as absent.
  const script = id.script === 'Zzzz' ? undefined : id.script;
  const region = id.region === 'ZZ' ? undefined : id.region;
  const match =
    (script && region && likelySubtagsFor(`${language}-${script}-${region}`)) ??
    (script && likelySubtagsFor(`${language}-${script}`)) ??
    (region && likelySubtagsFor(`${language}-${region}`)) ??
    likelySubtagsFor(language);
  if (match === undefined) return undefined;
  const likely = languageIdOf(match);
  return {
    language: language === 'und' ? likely.language : language,
    script: script ?? likely.script,
    region: region ?? likely.region,
    variants,
  };
}

/** Add Likely Subtags, for a canonical tag. `undefined` stands for the error it may signal. */
export function addLikelySubtags(tag: string): string | undefined {
  const maximal = maximizeLanguageId(languageIdOf(tag));
  return maximal && withLanguageId(tag, maximal);
}

/** Remove Likely Subtags. Where either would do, the region is kept and not the script. */
export function removeLikelySubtags(tag: string): string | undefined {
  const maximal = maximizeLanguageId(languageIdOf(tag));
  if (maximal === undefined) return undefined;
  const { language, script, region, variants } = maximal;
  const trials = [
    { language, variants },
    { language, region, variants },
    { language, script, variants },
  ];
  const minimal = trials.find((trial) => {
    const restored = maximizeLanguageId(trial);
    return restored !== undefined && restored.script === script && restored.region === region;
  });
  return withLanguageId(tag, minimal ?? maximal);
}

function withLanguageId(tag: string, id: LanguageId): string {
  return printLanguageId(id) + tag.slice(baseNameOf(tag).length);
}
