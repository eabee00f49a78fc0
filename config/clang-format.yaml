BasedOnStyle: Google
IndentWidth: 4
ColumnLimit: 120
