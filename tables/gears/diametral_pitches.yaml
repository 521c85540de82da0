title: Diametral pitches in general use
source: mott
provenance: unconfirmed
range: 1 to 120 teeth per inch
columns:
  P_d: {title: Diametral pitch, unit: 1/in}
rows: |
  P_d
  120
  96
  80
  72
  64
  48
  32
  24
  20
  16
  12
  10
  8
  6
  5
  4
  3
  2.5
  2
  1.5
  1.25
  1
