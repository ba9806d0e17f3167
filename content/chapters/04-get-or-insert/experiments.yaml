insert-instead:
  example: fill-the-basket
  edits: [['getOrInsert("lemon")', 'insert("lemon")']]
  shows: { counts: { 'got lemon from Some("lemon")': 1 } }
add-another:
  example: player-fixed
  edits: [['addToQueue("Tides");', "addToQueue(\"Tides\");\naddToQueue(\"Pines\");"]]
  shows: { counts: { "Tides, Pines": 1 } }
