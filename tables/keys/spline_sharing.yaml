title: Load-sharing factor of involute splines
source: course_notes
provenance: single source
range: the tolerances of DIN 5480 that are listed
columns:
  tolerances: {title: Tolerances}
  K_eq: {title: Load-sharing factor in service, unit: "1"}
  K_max: {title: Load-sharing factor at the peak, unit: "1", symbol: K_eq_max}
rows: |
  tolerances, K_eq, K_max
  H5/IT4, 1.1, 1
  H7/IT7, 1.3, 1.1
  H8/IT8, 1.5, 1.3
  H9/IT9, 2, 1.7
  H11/IT11, 4, 3
