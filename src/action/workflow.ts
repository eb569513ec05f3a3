/**
 * The workflow that `javelint init` offers and the docs show. `uses` says where the Action is: `owner/repository@ref`
 * or `./folder`. `install` is the command that puts it in that folder, if it is not committed there.
 */
export function workflowFor(uses: string, install?: string): string {
  return `name: javelint
on: [pull_request, merge_group]
permissions:
  contents: read
  checks: write # for more findings than the log can annotate
jobs:
  javelint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7${install === undefined ? "" : `\n      - run: ${install}`}
      - uses: ${uses}
`;
}
