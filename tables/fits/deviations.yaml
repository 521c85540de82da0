title: Fundamental deviations of shafts
source: iso286
provenance: cross-checked
range: sizes up to 500 mm; j from over 3 to 400 mm
note: Figures from the Python package pressfit 0.1.0 (MIT licence, Veer Sanghvi), compared with the package isofits 1.0, which alone has j. The upper deviation up to g, the lower from j on.
columns:
  size_over: {title: Size over, unit: mm}
  size_to: {title: Size up to, unit: mm}
  d: {title: Shaft d, unit: µm}
  e: {title: Shaft e, unit: µm}
  f: {title: Shaft f, unit: µm}
  g: {title: Shaft g, unit: µm}
  j: {title: Shaft j, unit: µm}
  k: {title: Shaft k, unit: µm}
  m: {title: Shaft m, unit: µm}
  n: {title: Shaft n, unit: µm}
  p: {title: Shaft p, unit: µm}
rows: |
  size_over, size_to, d, e, f, g, j, k, m, n, p
  0, 3, -20, -14, -6, -2, , 0, 2, 4, 6
  3, 6, -30, -20, -10, -4, -2, 1, 4, 8, 12
  6, 10, -40, -25, -13, -5, -2, 1, 6, 10, 15
  10, 18, -50, -32, -16, -6, -3, 1, 7, 12, 18
  18, 30, -65, -40, -20, -7, -4, 2, 8, 15, 22
  30, 50, -80, -50, -25, -9, -5, 2, 9, 17, 26
  50, 80, -100, -60, -30, -10, -7, 2, 11, 20, 32
  80, 120, -120, -72, -36, -12, -9, 3, 13, 23, 37
  120, 180, -145, -85, -43, -14, -11, 3, 15, 27, 43
  180, 250, -170, -100, -50, -15, -13, 4, 17, 31, 50
  250, 315, -190, -110, -56, -17, -16, 4, 20, 34, 56
  315, 400, -210, -125, -62, -18, -18, 4, 21, 37, 62
  400, 500, -230, -135, -68, -20, , 5, 23, 40, 68
