- id: javelint
  name: javelint
  description: Checks the Java that a commit changes, with no JVM or build.
  entry: javelint check --staged
  language: node
  # javelint asks git for the change, which also has the files that were renamed or deleted.
  pass_filenames: false
  always_run: true
