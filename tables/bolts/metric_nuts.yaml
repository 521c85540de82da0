title: Metric hexagon nuts
source: iso4032
provenance: single source
range: M1.6 to M64
columns:
  d: {title: Nominal diameter, unit: mm}
  H: {title: Height of the nut, unit: mm}
rows: |
  d, H
  1.6, 1.3
  2, 1.6
  2.5, 2
  3, 2.4
  3.5, 2.8
  4, 3.2
  5, 4.7
  6, 5.2
  8, 6.8
  10, 8.4
  12, 10.8
  14, 12.8
  16, 14.8
  18, 15.8
  20, 18
  22, 19.4
  24, 21.5
  27, 23.8
  30, 25.6
  33, 28.7
  36, 31
  39, 33.4
  42, 34
  45, 36
  48, 38
  52, 42
  56, 45
  60, 48
  64, 51
