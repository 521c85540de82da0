title: Fundamental deviation of the shaft r
source: iso286
provenance: unconfirmed
range: sizes up to 500 mm
note: Recalled. Each figure is within 2 µm of the geometric mean of p and s, by which the standard defines it.
columns:
  size_over: {title: Size over, unit: mm}
  size_to: {title: Size up to, unit: mm}
  r: {title: Shaft r, unit: µm}
rows: |
  size_over, size_to, r
  0, 3, 10
  3, 6, 15
  6, 10, 19
  10, 18, 23
  18, 30, 28
  30, 50, 34
  50, 65, 41
  65, 80, 43
  80, 100, 51
  100, 120, 54
  120, 140, 63
  140, 160, 65
  160, 180, 68
  180, 200, 77
  200, 225, 80
  225, 250, 84
  250, 280, 94
  280, 315, 98
  315, 355, 108
  355, 400, 114
  400, 450, 126
  450, 500, 132
