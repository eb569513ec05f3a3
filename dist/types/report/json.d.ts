import { type Finding, type LintResult, type Unchecked } from "../engine/finding.js";
export interface Report {
    readonly version: 1;
    readonly findings: readonly Finding[];
    readonly unchecked: readonly Unchecked[];
    readonly summary: {
        readonly files: number;
        readonly errors: number;
        readonly warnings: number;
    };
}
export declare function reportOf({ findings, unchecked, files }: LintResult): Report;
export declare function format(result: LintResult): string;
