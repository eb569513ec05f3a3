/** The content of `javelint.learned.json`. */
export interface Learned {
  readonly version: 1;
}
