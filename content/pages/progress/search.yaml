top:
  - progress
  - reset my progress
  - start over
  - export or import my work
  - back up
  - move or sync to another computer, laptop, browser or device
  - delete or erase my saved answers
  - completed exercises
  - where is my work saved
