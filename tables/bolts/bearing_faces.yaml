title: Bearing faces of hexagon heads
source: iso4014
provenance: single source
range: the sizes of first choice from M5 to M36
columns:
  d: {title: Nominal diameter, unit: mm}
  d_W: {title: Diameter of the bearing face, unit: mm}
rows: |
  d, d_W
  5, 6.9
  6, 8.9
  8, 11.6
  10, 14.6
  12, 16.6
  16, 22.5
  20, 27.7
  24, 33.3
  30, 42.8
  36, 51.1
