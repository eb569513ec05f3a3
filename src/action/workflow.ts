/** The workflow that `javelint init` offers and the docs show. `uses` says where the Action is: `owner/repository@ref` or `./folder`. */
export function workflowFor(uses: string): string {
  return `name: javelint
on: [pull_request, merge_group]
permissions:
  contents: read
  checks: write # for more findings than the log can annotate
jobs:
  javelint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${uses}
`;
}
