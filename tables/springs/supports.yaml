title: End conditions of compression springs
source: shigley
where: Table 10-2
provenance: single source
range: ends on flat surfaces must be squared and ground
columns:
  support: {title: Support}
  alpha: {title: End-condition constant, unit: "1"}
rows: |
  support, alpha
  fixed-fixed, 0.5
  fixed-pivoted, 0.707
  pivoted-pivoted, 1
  fixed-free, 2
