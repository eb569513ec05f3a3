/**
 * What is known of a library's class. Type names are qualified, or simple for a class of the same package or of
 * `java.lang`. A class may have members and supertypes that its entry leaves out.
 */
export interface LibraryClass {
  readonly supertypes?: readonly string[];
  /** Return types by method name, for all overloads. `this` is the type of the receiver, as in a builder. */
  readonly returns?: Readonly<Record<string, string>>;
  readonly fields?: Readonly<Record<string, string>>;
}

/** By package, then by class; a member class is `Outer.Inner`. */
export type LibraryTable = Readonly<Record<string, Readonly<Record<string, LibraryClass>>>>;
