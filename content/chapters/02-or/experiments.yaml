in-the-address:
  example: language
  edits: [[None<string>(), 'Some("de")']]
  shows: { marks: [unused, unused] }
stock-apples:
  example: first-available
  edits: [["[", '["apple", ']]
  shows:
    counts: { looking for: 3, 'Some("apple")': 1 }
    marks: [wasted, wasted]
no-spinner:
  example: player-waiting
  edits: [[or(player.download, orElse(() => player.download]]
  shows: { prints: [playing Dawn], marks: [skipped] }
