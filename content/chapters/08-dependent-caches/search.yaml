top:
  - one cached value depends on another
  - access token and base URL
two-caches:
  - nested getOrInsertWith
  - nested caches
  - one lazy value needs another
any-type-at-all:
  - generic Cache<T> class
  - invalidate dependent or derived caches
  - clear the cache on logout
