/** A fault in the arguments or in a file that they name. It is shown without a stack. */
export class CommandError extends Error {}
