name: javelint
description: Annotates what a pull request introduces in Java code, with no JVM or build.
branding:
  icon: check-circle
  color: orange

inputs:
  token:
    description: Fetches the commits to compare, and writes the check run and the review.
    default: ${{ github.token }}
  config:
    description: The config file, relative to working-directory. By default, the nearest javelint.json.
  working-directory:
    description: The folder to check, relative to the workspace.
    default: "."
  fail-on:
    description: "The lowest severity that fails the step: error, warning or never."
    default: error
  scope:
    description: "What to report: changed (what the change introduces) or all."
    default: changed
  review:
    description: "Whether to post a review with inline comments and suggestions. Needs pull-requests: write."
    default: "false"
  sarif-file:
    description: Where to write a SARIF report, relative to working-directory.

outputs:
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  report:
    description: The path of the JSON report.

runs:
  using: node24
  main: dist/action.js
