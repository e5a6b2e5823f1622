// The package's library entry. Whatever is exported here must keep working in every later release.
import manifest from '../../package.json' with { type: 'json' };

/** The version of this package, such as `0.1.0`. */
export const version: string = manifest.version;
