title: Power added for the speed ratio
source: mott
where: Figure 7-17
provenance: single source
range: ratios from 1
note: >-
  Derived from the chart for 5V. The bands are those of the ratio rounded to 0.01.
columns:
  u_from: {title: "Ratio from", unit: "1"}
  u_below: {title: "Ratio below", unit: "1"}
  k_u: {title: "Factor for the speed ratio", unit: "1"}
rows: |
  u_from, u_below, k_u
  1, 1.015, 0
  1.015, 1.055, 0.008
  1.055, 1.115, 0.026
  1.115, 1.185, 0.045
  1.185, 1.265, 0.0615
  1.265, 1.385, 0.0745
  1.385, 1.575, 0.0875
  1.575, 1.945, 0.098
  1.945, 3.385, 0.107
  3.385, , 0.1135
