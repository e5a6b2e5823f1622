/** Whether a file's name ends in a lower-case extension such as `.mjs`, in either case. */
export function hasExtension(filename: string, extension: string): boolean {
  return filename.slice(-extension.length).toLowerCase() === extension;
}
