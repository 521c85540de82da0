title: Lengths of metric keys
source: din6885
provenance: single source
range: 6 mm to 400 mm
columns:
  l: {title: Length, unit: mm}
rows: |
  l
  6
  8
  10
  12
  14
  16
  18
  20
  22
  25
  28
  32
  36
  40
  45
  50
  56
  63
  70
  80
  90
  100
  110
  125
  140
  160
  180
  200
  220
  250
  280
  320
  360
  400
