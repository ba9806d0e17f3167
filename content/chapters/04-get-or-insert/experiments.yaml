insert-instead:
  example: fill-the-basket
  edits: [['getOrInsert("lemon")', 'insert("lemon")']]
  shows: { counts: { 'got lemon from Some("lemon")': 1 } }
ask-ten-times:
  example: tickets
  edits: [[asked < 3, asked < 10]]
  shows: { counts: { Ada has 1: 10, Ben has 11: 1 } }
add-another:
  example: player-fixed
  edits: [['addToQueue("Tides");', "addToQueue(\"Tides\");\naddToQueue(\"Pines\");"]]
  shows: { counts: { "Tides, Pines": 1 } }
