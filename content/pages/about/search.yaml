where-the-subject-comes-from:
  - credits
  - author
  - who made this site
where-the-output-comes-from:
  - is it safe to run code here
  - does Rust run in the browser
your-code-stays-with-you:
  - privacy
  - cookies
  - analytics
  - is my code or data uploaded to a server
  - sign up
licences:
  - open source
  - copyright
  - commercial use
  - free
top:
  - who the course is for
  - prerequisites
  - do I need to know Rust
