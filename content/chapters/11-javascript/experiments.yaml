no-store:
  example: operators
  edits: [["??=", "??"]]
  shows: { counts: { loading: 2, "kept: undefined": 1 } }
pass-undefined:
  example: default-parameter
  edits: [['"id-1"', undefined]]
  shows: { counts: { making an id: 3 } }
