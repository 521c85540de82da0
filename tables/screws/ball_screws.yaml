title: Ratings of ball screws
source: mott
where: Figure 17-8
provenance: single source
range: seven sizes from 3/8 to 3 in
note: Read from the chart to within 3 %.
columns:
  d: {title: Nominal diameter, unit: in}
  l: {title: Lead, unit: in}
  C: {title: Load for a million inches of travel, unit: lbf}
rows: |
  d, l, C
  0.375, 0.125, 420
  0.5, 0.2, 1000
  0.75, 0.5, 3150
  1.5, 0.5, 10900
  2, 0.5, 18800
  2.5, 1, 26900
  3, 0.667, 38000
