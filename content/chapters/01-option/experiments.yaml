ask-for-ada:
  example: saved-volume
  edits: [['= savedVolume("ben")', '= savedVolume("ada")']]
  shows: { counts: { "has a volume: true": 1 } }
no-volumes:
  example: fallback
  edits: [[ada = Some(80), ada = None<number>()]]
  shows: { marks: [used, used] }
play-for-ada:
  example: player-bug
  edits: [['listener = "Cy"', 'listener = "Ada"']]
  shows: { counts: { volume 80: 1 } }
play-for-ben:
  example: player-fixed
  edits: [['listener = "Cy"', 'listener = "Ben"']]
  shows: { counts: { volume 50: 1 }, marks: [used] }
