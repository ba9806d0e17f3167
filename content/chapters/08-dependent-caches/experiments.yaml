docs-first:
  example: two-slots
  edits:
    - ["\nconsole.log(\"docs:\", `${api.baseUrl()}/docs`);", ""]
    - [
        'console.log("first:"',
        "console.log(\"docs:\", `${api.baseUrl()}/docs`);\nconsole.log(\"first:\"",
      ]
  shows:
    prints:
      - looking up the base URL
      - "docs: eu.shop.test/docs"
      - fetching a token from eu.shop.test
      - "first: token-1"
      - "second: token-1"
keep-the-account:
  example: cache
  edits: [["this.#account.clear();", "// this.#account.clear();"]]
  shows: { counts: { fetching: 2, "after signing out: Ada": 1, Ben: 0 } }
