packages:
  - packages/*
  - examples
  - bench
  - scripts
