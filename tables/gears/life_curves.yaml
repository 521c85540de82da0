title: Stress cycle factors of steel gears
source: agma2001
provenance: cross-checked
range: up to 10¹⁰ cycles
note: >-
  The factor is c N^−e, as Mott and Shigley reproduce the charts. A material's line is level before its first point,
  and is followed by the line for general or critical service.
columns:
  failure: {title: Failure}
  line: {title: Line}
  N_1: {title: First point, unit: "1"}
  N_2: {title: Last point, unit: "1"}
  c: {title: Coefficient, unit: "1"}
  e: {title: Exponent, unit: "1"}
rows: |
  failure, line, N_1, N_2, c, e
  bending, 160 HB, 1e3, 3e6, 2.3194, 0.0538
  bending, nitrided, 1e3, 3e6, 3.517, 0.0817
  bending, 250 HB, 1e3, 3e6, 4.9404, 0.1045
  bending, case-hardened, 1e3, 3e6, 6.1514, 0.1192
  bending, 400 HB, 1e3, 3e6, 9.4518, 0.148
  bending, general, 3e6, 1e10, 1.3558, 0.0178
  bending, critical, 3e6, 1e10, 1.6831, 0.0323
  pitting, nitrided, 1e4, 1e7, 1.249, 0.0138
  pitting, not nitrided, 1e4, 1e7, 2.466, 0.056
  pitting, general, 1e7, 1e10, 1.4488, 0.023
  pitting, critical, 1e7, 1e10, 2.466, 0.056
