title: Fundamental deviations of the shafts c, s and u
source: iso286
provenance: single source
range: sizes up to 500 mm
note: Figures from the Python package pressfit 0.1.0 (MIT licence, Veer Sanghvi). The upper deviation of c, the lower of s and u.
columns:
  size_over: {title: Size over, unit: mm}
  size_to: {title: Size up to, unit: mm}
  c: {title: Shaft c, unit: µm}
  s: {title: Shaft s, unit: µm}
  u: {title: Shaft u, unit: µm}
rows: |
  size_over, size_to, c, s, u
  0, 3, -60, 14, 18
  3, 6, -70, 19, 23
  6, 10, -80, 23, 28
  10, 18, -95, 28, 33
  18, 24, -110, 35, 41
  24, 30, -110, 35, 48
  30, 40, -120, 43, 60
  40, 50, -130, 43, 70
  50, 65, -140, 53, 87
  65, 80, -150, 59, 102
  80, 100, -170, 71, 124
  100, 120, -180, 79, 144
  120, 140, -200, 92, 170
  140, 160, -210, 100, 190
  160, 180, -230, 108, 210
  180, 200, -240, 122, 236
  200, 225, -260, 130, 258
  225, 250, -280, 140, 284
  250, 280, -300, 158, 315
  280, 315, -330, 170, 350
  315, 355, -360, 190, 390
  355, 400, -400, 208, 435
  400, 450, -440, 232, 490
  450, 500, -480, 252, 540
