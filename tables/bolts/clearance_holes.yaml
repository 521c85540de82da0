title: Clearance holes, medium series
source: iso273
provenance: unconfirmed
range: M3 to M48
columns:
  d: {title: Nominal diameter, unit: mm}
  d_h: {title: Diameter of the hole, unit: mm}
rows: |
  d, d_h
  3, 3.4
  4, 4.5
  5, 5.5
  6, 6.6
  8, 9
  10, 11
  12, 13.5
  14, 15.5
  16, 17.5
  18, 20
  20, 22
  22, 24
  24, 26
  27, 30
  30, 33
  33, 36
  36, 39
  39, 42
  42, 45
  45, 48
  48, 52
