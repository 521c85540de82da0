title: Standard lengths of narrow V-belts
source: mott
where: Table 7-2
provenance: single source
range: 25 to 500 in
note: >-
  Each section is made between its shortest and its longest belt. A stray entry of 165 in for 3V is left out.
columns:
  L: {title: "Length", unit: "in"}
rows: |
  L
  25
  26.5
  28
  30
  31.5
  33.5
  35.5
  37.5
  40
  42.5
  45
  47.5
  50
  53
  56
  60
  63
  67
  71
  75
  80
  85
  90
  95
  100
  106
  112
  118
  125
  132
  140
  150
  160
  170
  180
  190
  200
  212
  224
  236
  250
  265
  280
  300
  315
  335
  355
  375
  400
  425
  450
  475
  500
