title: Shaft diameters
source: geometry
provenance: unconfirmed
range: 6 mm to 250 mm
note: Customary whole sizes, with every bore of rolling bearings in this range.
columns:
  d: {title: Diameter, unit: mm}
rows: |
  d
  6
  7
  8
  9
  10
  11
  12
  14
  15
  16
  17
  18
  19
  20
  22
  24
  25
  28
  30
  32
  35
  38
  40
  42
  45
  48
  50
  52
  55
  60
  65
  70
  75
  80
  85
  90
  95
  100
  105
  110
  120
  125
  130
  140
  150
  160
  170
  180
  190
  200
  220
  240
  250
