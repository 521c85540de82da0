title: Weibull parameters of bearing life
source: shigley
provenance: single source
range: the two bases on which makers rate bearings
columns:
  basis: {title: Rated for}
  L_R: {title: Life at the rating, unit: rev}
  x_0: {title: Guaranteed multiple, unit: "1"}
  theta_W: {title: Characteristic multiple, unit: "1"}
  b: {title: Weibull slope, unit: "1"}
rows: |
  basis, L_R, x_0, theta_W, b
  90 million revolutions, 90e6, 0, 4.48, 1.5
  1 million revolutions, 1e6, 0.02, 4.459, 1.483
