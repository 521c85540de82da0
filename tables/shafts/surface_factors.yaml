title: Surface factor
source: shigley
provenance: single source
range: steel, with the tensile strength in MPa
note: The 8th and 9th editions agree with the 10th. The values of the 11th are converted from kpsi.
columns:
  edition: {title: Edition}
  finish: {title: Finish}
  a: {title: Factor, unit: "1"}
  b: {title: Exponent, unit: "1"}
rows: |
  edition, finish, a, b
  10, ground, 1.58, -0.085
  10, machined, 4.51, -0.265
  10, hot-rolled, 57.7, -0.718
  10, as-forged, 272, -0.995
  11, ground, 1.38, -0.067
  11, machined, 3.04, -0.217
  11, hot-rolled, 38.6, -0.650
  11, as-forged, 54.9, -0.758
