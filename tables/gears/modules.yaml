title: Standard modules
source: iso54
provenance: unconfirmed
range: 0.1 to 50 mm
note: Series 1 is preferred.
columns:
  m: {title: Module, unit: mm}
  series: {title: Series}
rows: |
  m, series
  0.1, 1
  0.15, 2
  0.2, 1
  0.25, 2
  0.3, 1
  0.35, 2
  0.4, 1
  0.45, 2
  0.5, 1
  0.55, 2
  0.6, 1
  0.7, 2
  0.75, 2
  0.8, 1
  0.9, 2
  1, 1
  1.25, 1
  1.5, 1
  1.75, 2
  2, 1
  2.25, 2
  2.5, 1
  2.75, 2
  3, 1
  3.5, 2
  4, 1
  4.5, 2
  5, 1
  5.5, 2
  6, 1
  7, 2
  8, 1
  9, 2
  10, 1
  11, 2
  12, 1
  14, 2
  16, 1
  18, 2
  20, 1
  22, 2
  25, 1
  28, 2
  32, 1
  36, 2
  40, 1
  45, 2
  50, 1
