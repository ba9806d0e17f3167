only-lemons:
  example: lazy-chain
  edits: [['["orange", "lemon"]', '["lemon"]']]
  shows:
    counts: { looking for: 3 }
    marks: [empty, used]
call-it:
  example: by-name
  edits: [[orElse(askGps), orElse(askGps())]]
  shows:
    prints: [asking the satellites]
    throws: function
