top:
  - API documentation
  - docs
  - list of all methods
some:
  - Some(undefined)
take:
  - empty an Option
  - clear or reset an Option
and-then:
  - flatMap
  - bind
  - optional chaining
left-out-and-why:
  - missing or unsupported methods
  - compare two Options for equality
  - use of `unwrap_or_else` to construct default value
in-your-own-project:
  - npm install
  - install the package with npm, yarn or pnpm
  - download or copy the library as one file
  - option.ts
  - use this Option in my own project or codebase
  - add it as a dependency
  - Cannot find module 'option-defaults'
