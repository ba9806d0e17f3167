push-first:
  example: stale-reference
  edits:
    - ["\npending.push(\"order 2\"); // This list has left the queue.", ""]
    - ["\nflush();", "\npending.push(\"order 2\");\nflush();"]
  shows: { prints: ["sending order 1, order 2", waiting None] }
