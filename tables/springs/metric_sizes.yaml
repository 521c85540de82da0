title: Preferred metric wire sizes
source: shigley
provenance: unconfirmed
range: 0.1 mm to 12 mm
columns:
  d: {title: Wire diameter, unit: mm}
rows: |
  d
  0.1
  0.12
  0.16
  0.2
  0.25
  0.3
  0.4
  0.5
  0.6
  0.7
  0.8
  0.9
  1.0
  1.1
  1.2
  1.4
  1.5
  1.6
  1.8
  2.0
  2.2
  2.5
  2.8
  3.0
  3.5
  4.0
  4.5
  5.0
  5.5
  6.0
  6.5
  7.0
  8.0
  9.0
  10
  11
  12
