no-words:
  example: load-once
  edits:
    - ['check("apple");', '// check("apple");']
    - ['check("lemmon");', '// check("lemmon");']
    - ['check("orange");', '// check("orange");']
  shows: { prints: [ready] }
fail-twice:
  example: second-try
  edits: [[attempts <= 1, attempts <= 2]]
  shows: { counts: { failed: 2, call 3 worked: 1 } }
keep-the-dot:
  example: bare-method
  edits: [[(shelf.open), (() => shelf.open())]]
  shows: { prints: [the English dictionary] }
without-take:
  example: refresh
  edits: [[rate.take();, // rate.take();]]
  shows: { prints: [fetching the rate, "2", "2"] }
scan-again:
  example: player-fixed
  edits: [['pressPlay("Pines");', "library.take();\npressPlay(\"Pines\");"]]
  shows: { counts: { scanning: 2, playing: 3 } }
