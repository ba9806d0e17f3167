no-words:
  example: load-once
  edits:
    - ['check("apple");', '// check("apple");']
    - ['check("lemmon");', '// check("lemmon");']
    - ['check("orange");', '// check("orange");']
  shows: { prints: [ready] }
keep-the-dot:
  example: bare-method
  edits: [[(shelf.open), (() => shelf.open())]]
  shows: { prints: [the English dictionary] }
scan-again:
  example: player-fixed
  edits: [['pressPlay("Pines");', "library.take();\npressPlay(\"Pines\");"]]
  shows: { counts: { scanning: 2, playing: 3 } }
