nothing-anywhere:
  example: end-of-the-chain
  edits: [[albumVolume = Some(65), albumVolume = None<number>()], [return Some(80), return None()]]
  shows: { marks: [empty, empty, used] }
lazy-label:
  example: label
  edits: [['songLength.mapOr("live"', 'songLength.mapOrElse(() => "live"']]
  shows: { marks: [skipped, used] }
choose-a-volume:
  example: player-fixed
  edits: [[let phoneVolume = 80;, "chosenVolume.insert(65);\nlet phoneVolume = 80;"]]
  shows: { counts: { volume 65: 2 }, marks: [2 skipped] }
