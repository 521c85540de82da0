title: Pulley factors of flat belts
source: shigley11
where: Table 17-4
provenance: single source
range: pulleys from 1.6 in, and larger for thick belts
note: >-
  Between two of the source's bands the smaller factor holds.
columns:
  kind: {title: "Kind"}
  d_from: {title: "Pulley from", unit: "in"}
  d_below: {title: "Pulley below", unit: "in"}
  C_p: {title: "Pulley factor", unit: "1"}
rows: |
  kind, d_from, d_below, C_p
  leather, 1.6, 4.5, 0.5
  leather, 4.5, 9, 0.6
  leather, 9, 14, 0.7
  leather, 14, 18, 0.8
  leather, 18, 31.51, 0.9
  leather, 31.51, , 1
  F-0, 1.6, 4.5, 0.95
  F-0, 4.5, 9, 1
  F-0, 9, 14, 1
  F-0, 14, 18, 1
  F-0, 18, 31.51, 1
  F-0, 31.51, , 1
  F-1, 1.6, 4.5, 0.7
  F-1, 4.5, 9, 0.92
  F-1, 9, 14, 0.95
  F-1, 14, 18, 1
  F-1, 18, 31.51, 1
  F-1, 31.51, , 1
  F-2, 1.6, 4.5, 0.73
  F-2, 4.5, 9, 0.86
  F-2, 9, 14, 0.96
  F-2, 14, 18, 1
  F-2, 18, 31.51, 1
  F-2, 31.51, , 1
  A-2, 1.6, 4.5, 0.73
  A-2, 4.5, 9, 0.86
  A-2, 9, 14, 0.96
  A-2, 14, 18, 1
  A-2, 18, 31.51, 1
  A-2, 31.51, , 1
  A-3, 4.5, 9, 0.7
  A-3, 9, 14, 0.87
  A-3, 14, 18, 0.94
  A-3, 18, 31.51, 0.96
  A-3, 31.51, , 1
  A-4, 9, 14, 0.71
  A-4, 14, 18, 0.8
  A-4, 18, 31.51, 0.85
  A-4, 31.51, , 0.92
  A-5, 14, 18, 0.72
  A-5, 18, 31.51, 0.77
  A-5, 31.51, , 0.91
