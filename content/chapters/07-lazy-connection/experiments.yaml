forget-to-store:
  example: by-hand
  edits: [["this.#connection = logIn", return logIn]]
  shows: { counts: { logging in: 2 } }
one-each:
  example: wrapper
  edits: [[second = new Client(shared), 'second = new Client(new LazyConnection("ada"))']]
  shows: { counts: { logging in: 2 } }
no-requests:
  example: lazy
  edits:
    - ['client.request("/inbox");', '// client.request("/inbox");']
    - ['client.request("/profile");', '// client.request("/profile");']
  shows: { prints: [ready] }
online:
  example: connect
  edits: [[online = false, online = true]]
  shows: { counts: { open for business: 1, cannot start: 0 } }
