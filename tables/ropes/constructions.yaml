title: Constructions of wire ropes
source: shigley11
where: Tables 17-24 and 17-27
provenance: single source
range: seven constructions; bending data for 6×7, 6×19, 6×37 and, without its metal area, 8×19
note: >-
  Where the two tables differ, 17-27 is followed. Of the ranges for 8×19, the thicker wire and the larger sheave are
  taken. The aircraft rope 7×19 is printed there as 7×9.
columns:
  construction: {title: Construction}
  k_w: {title: Weight over the square of the diameter, unit: lbf/(ft·in²)}
  k_wc: {title: "Weight over the square of the diameter, with the core", unit: lbf/(ft·in²)}
  k_min: {title: Least ratio of sheave to rope, unit: "1"}
  k_good: {title: Better ratio of sheave to rope, unit: "1"}
  k_d: {title: Wire over rope diameter, unit: "1"}
  k_A: {title: Metal area over the square of the diameter, unit: "1"}
  E_r: {title: Modulus of the rope, unit: Mpsi}
rows: |
  construction, k_w, k_wc, k_min, k_good, k_d, k_A, E_r
  6×7, 1.50, , 42, 72, 0.111, 0.38, 13
  6×19, 1.60, 1.76, 30, 45, 0.067, 0.40, 12
  6×37, 1.55, 1.71, 18, 27, 0.048, 0.40, 12
  8×19, 1.45, , 26, , 0.0667, , 10
  7×7, 1.70, , , , , ,
  7×19, 1.75, , , , , ,
  1×19, 2.15, , , , , ,
