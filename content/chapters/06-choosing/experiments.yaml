no-env:
  example: end-of-the-chain
  edits: [[env = Some(3000), env = None<number>()]]
  shows:
    prints: [reading the file, listening on 4000]
    marks: [empty, used, unused]
nothing-anywhere:
  example: end-of-the-chain
  edits: [[env = Some(3000), env = None<number>()], [return Some(4000), return None()]]
  shows: { marks: [empty, empty, used] }
lazy-label:
  example: label
  edits: [['tea.mapOr("ask us"', 'tea.mapOrElse(() => "ask us"']]
  shows: { marks: [skipped, used] }
