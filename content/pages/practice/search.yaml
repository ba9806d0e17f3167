top:
  - practice
  - quiz
  - test myself
  - test my knowledge
  - drill
  - flashcards
  - more questions and exercises
