top:
  - cheatsheet
  - print
  - PDF
  - one-page summary
  - quick reference
traps:
  - common mistakes
  - pitfalls
  - gotchas
