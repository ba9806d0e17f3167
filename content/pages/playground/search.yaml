top:
  - playground
  - run or try my own code
  - REPL
  - online editor
  - sandbox
show-it-to-someone-else:
  - share a link to my code with a colleague
  - embed an example in a blog post, wiki or website
  - iframe
