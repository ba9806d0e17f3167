overlap:
  example: race
  edits: [[sleep(60), sleep(20)]]
  shows: { counts: { starts: 2 } }
no-catch:
  example: retry
  edits: [[mine.catch(, // mine.catch(]]
  shows: { counts: { starts: 1, search fails: 1 } }
half-an-hour:
  example: expiry
  edits: [[skipMinutes(60), skipMinutes(30)]]
  shows: { counts: { starts: 1, gets token-1: 3 } }
plain-take:
  example: session
  edits: [[slot.takeIf(isMine)), slot.take())]]
  shows:
    {
      counts:
        {
          "login 4 succeeds": 1,
          "login 5 succeeds": 1,
          "news fails: signed out": 1,
          "help fails: signed out": 1,
        },
    }
