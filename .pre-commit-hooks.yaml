- id: tp1lint
  name: tp1lint
  description: Lint the OpenTP1 nodes whose definition files a commit touches
  entry: tp1lint --changed
  language: node
  # A commit that only deletes a file gives a hook no file names, and can still break a node.
  always_run: true
  require_serial: true
  # Not for a commit message or the like, which a hook would get as its file.
  stages: [commit, merge-commit, push, manual]
