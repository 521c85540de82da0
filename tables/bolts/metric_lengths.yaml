title: Lengths of metric bolts and screws
source: iso4014
provenance: single source
range: 3 mm to 500 mm
note: Lengths under 12 mm are those of ISO 4017.
columns:
  L: {title: Length, unit: mm}
rows: |
  L
  3
  4
  5
  6
  8
  10
  12
  16
  20
  25
  30
  35
  40
  45
  50
  55
  60
  65
  70
  80
  90
  100
  110
  120
  130
  140
  150
  160
  180
  200
  220
  240
  260
  280
  300
  320
  340
  360
  380
  400
  420
  440
  460
  480
  500
