top:
  - implement an Option type from scratch in TypeScript
  - write my own Option class
filling-an-empty-option:
  - shared None singleton or constant
  - why None is a function
the-librarys-answer:
  - source code
  - how the methods are implemented
  - how it works under the hood
  - internals
