top:
  - async
  - async lazy initialisation
  - async factory
  - async getOrInsertWith
  - await
two-callers:
  - race condition
  - concurrent calls
  - simultaneous or parallel requests
  - duplicate requests
  - fetches or logs in twice
  - initialised twice
store-the-promise:
  - cache a promise
  - memoise an async function
  - deduplicate requests
  - single flight
  - share one in-flight request between concurrent callers
  - thundering herd
  - fix a race condition
  - async singleton
when-the-login-fails:
  - a rejected promise stays cached
  - keeps failing forever
  - promise rejection
signing-out-in-mid-flight:
  - logout while a request is pending
  - cancel a pending promise
remove-only-the-failed-promise:
  - retry after a rejected promise
  - clear a failed promise from the cache
  - take versus takeIf
when-the-token-expires:
  - refresh an expired token
  - TTL
  - time to live
  - expiration
one-whole-session:
  - timeout
  - abort or cancel a request
  - "401 unauthorised"
  - authentication
