play-for-ada:
  example: player-bug
  edits: [['listener = "Cy"', 'listener = "Ada"']]
  shows: { counts: { volume 80: 1 } }
play-for-ben:
  example: player-fixed
  edits: [['listener = "Cy"', 'listener = "Ben"']]
  shows: { counts: { volume 50: 1 }, marks: [used] }
