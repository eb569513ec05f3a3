/** The `translation` section of `javelint.json`. In a loaded config, its paths are relative to the repository root. */
export interface TranslationSettings {
  readonly functions: readonly TranslationFunction[];
}

export interface TranslationFunction {
  /** In the method notation. */
  readonly call: string;
  /** Globs. */
  readonly bundles?: readonly string[];
  readonly placeholders?: "message-format" | "printf" | "none";
}
