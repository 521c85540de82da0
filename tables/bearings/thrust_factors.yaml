title: Thrust factors of ball bearings
source: shigley
where: Table 11-1
provenance: single source
range: thrust up to 0.56 of the static rating; normal clearance
note: Below the first row, the first row applies.
columns:
  ratio: {title: Thrust over static rating, unit: "1", symbol: k_a}
  e: {title: Limit of the load ratio, unit: "1"}
  Y: {title: Thrust factor, unit: "1"}
rows: |
  ratio, e, Y
  0.014, 0.19, 2.30
  0.021, 0.21, 2.15
  0.028, 0.22, 1.99
  0.042, 0.24, 1.85
  0.056, 0.26, 1.71
  0.070, 0.27, 1.63
  0.084, 0.28, 1.55
  0.110, 0.30, 1.45
  0.17, 0.34, 1.31
  0.28, 0.38, 1.15
  0.42, 0.42, 1.04
  0.56, 0.44, 1.00
