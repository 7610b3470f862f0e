program: |
  END(01)
memory: retained.csv
