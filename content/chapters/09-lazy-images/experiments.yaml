look-at-80:
  example: union
  edits: [[lookAt(0), lookAt(80)]]
  shows: { counts: { loading: 3, drawing: 3 } }
look-at-100:
  example: union
  edits: [[lookAt(0), lookAt(100)]]
  shows: { counts: { house: 0, tree: 0, loading: 2 } }
go-back:
  example: option
  edits: [["[0, 50]", "[0, 50, 0]"]]
  shows: { counts: { loading house: 1, drawing house: 2 } }
store-nothing:
  example: edit
  edits: [[getOrInsertWith, unwrapOrElse]]
  shows: { counts: { loading tree: 3, °: 0 } }
file-returns:
  example: layer
  edits: [[render(50);, "render(50);\ndisk.add(\"tree.png\");\nrender(50);"]]
  shows: { counts: { drawing tree: 1, loading boat: 1, drawing boat: 2 } }
