export interface Workspace {
    /** The top level of the repository; outside one, the current folder. Absolute, with symbolic links resolved. */
    readonly root: string;
    readonly isRepository: boolean;
}
export declare function findWorkspace(cwd: string): Promise<Workspace>;
