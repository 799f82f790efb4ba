/** Far above real use. docs/limits.md lists them for users. */
export const LIMITS = {
  fileBytes: 8 * 1024 * 1024,
  headerLength: 256 * 1024,
  headerBlankRun: 1000,
  yamlDepth: 64,
  /** Values that aliases may add to a document. */
  yamlAliasedValues: 100_000,
  markdownHtmlDepth: 16,
  dateLength: 200,
  urlLength: 8192,
} as const;
