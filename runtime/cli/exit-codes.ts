export const EXIT_CODES = {
  programFailed: 1,
  unusableInput: 2,
  /** As the `timeout` command has it. */
  limitPassed: 124,
} as const;
