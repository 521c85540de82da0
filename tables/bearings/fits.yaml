title: Tolerance classes for the seats of bearings
source: mott
where: Table 15-5
provenance: single source
range: bores of 10 to 200 mm; the shaft turns under a load that stands still
note: Only the classes are taken; their limits come from ISO 286. A bore between two listed ones takes the class of the larger.
columns:
  d_from: {title: Bore from, unit: mm}
  d_to: {title: Bore up to, unit: mm}
  shaft: {title: Shaft}
  housing: {title: Housing}
rows: |
  d_from, d_to, shaft, housing
  10, 17, j5, H8
  17, 100, k5, H8
  100, 140, m5, H8
  140, 200, m6, H8
