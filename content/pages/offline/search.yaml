top:
  - offline
  - without internet or wifi
  - on a plane or train
  - download the course
  - PWA
