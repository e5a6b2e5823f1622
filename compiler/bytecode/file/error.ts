/** The bytes are not a compiled program, or have been damaged. */
export class CompiledFileError extends Error {
  override readonly name = 'CompiledFileError';
}

export function damaged(reason: string, cause?: unknown): CompiledFileError {
  const message = `The compiled file is damaged: ${reason}. Compile it again from its source.`;
  return new CompiledFileError(message, cause === undefined ? undefined : { cause });
}
