ask-for-ada:
  example: saved-volume
  edits: [['= savedVolume("ben")', '= savedVolume("ada")']]
  shows: { counts: { "has a volume: true": 1 } }
no-volumes:
  example: fallback
  edits: [[ada = Some(80), ada = None<number>()]]
  shows: { marks: [used, used] }
