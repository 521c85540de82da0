title: Sheave pressure against bends to failure
source: shigley11
where: Figure 17-21
provenance: single source
range: 6×19 to a million bends, 6×37 to 580 000
note: Read from the chart to within 0.00005.
columns:
  construction: {title: Construction}
  N: {title: Bends to failure, unit: "1"}
  r_p: {title: Pressure over wire strength at failure, unit: "1"}
rows: |
  construction, N, r_p
  6×19, 50000, 0.00563
  6×19, 75000, 0.00468
  6×19, 100000, 0.00404
  6×19, 150000, 0.00321
  6×19, 200000, 0.00270
  6×19, 300000, 0.00213
  6×19, 400000, 0.00180
  6×19, 500000, 0.00163
  6×19, 600000, 0.00154
  6×19, 800000, 0.00146
  6×19, 1000000, 0.00142
  6×37, 50000, 0.00541
  6×37, 75000, 0.00446
  6×37, 100000, 0.00384
  6×37, 150000, 0.00305
  6×37, 200000, 0.00261
  6×37, 300000, 0.00213
  6×37, 400000, 0.00190
  6×37, 500000, 0.00180
  6×37, 580000, 0.00179
