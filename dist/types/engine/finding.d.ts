import type { Edit, Severity } from "./rule.js";
/** As the `json` format writes it. */
export interface Finding {
    readonly rule: string;
    readonly severity: Severity;
    readonly message: string;
    readonly help: string | null;
    readonly note: string | null;
    readonly path: string;
    readonly line: number;
    readonly column: number;
    readonly endLine: number;
    /** The column after the last character. */
    readonly endColumn: number;
    readonly method: string | null;
    readonly scope: string | null;
    readonly fingerprint: string;
}
/** With what the other formats, the fixer and the comparison with a base need. */
export interface DetailedFinding extends Finding {
    /** The named method that an anonymous or local class sits in. */
    readonly within: string | null;
    /** The text of `line`; of a very long line, the part from `excerptColumn` on. */
    readonly excerpt: string;
    readonly excerptColumn: number;
    /** What was found, whatever its layout and place. */
    readonly identity: string;
    /** The tokens of the statement or declaration around it; of a long one, their digest. */
    readonly statement: string;
    /** Whether it is a finding only because of the code around it. */
    readonly isCircumstantial: boolean;
    /** Null unless fixes were asked for. */
    readonly fix: {
        readonly description: string;
        readonly edits: readonly Required<Edit>[];
    } | null;
}
/** A file that was not checked, or not by every rule. */
export interface Unchecked {
    readonly path: string;
    /** The cause and the remedy. */
    readonly message: string;
}
export interface LintResult {
    /** Sorted by path, position and rule. */
    readonly findings: readonly DetailedFinding[];
    readonly unchecked: readonly Unchecked[];
    /** How many files were checked. */
    readonly files: number;
    /** For a change: how many findings in its files were there before. Otherwise null. */
    readonly existing: number | null;
}
/** The result for a change that has no sources in it. */
export declare const nothingChanged: LintResult;
export type FailOn = Severity | "never";
export declare function countOf(findings: readonly Finding[], severity: Severity): number;
export declare function exitCodeOf({ findings, unchecked }: LintResult, failOn: FailOn): 0 | 1 | 2;
export declare function byPosition(a: Finding, b: Finding): number;
