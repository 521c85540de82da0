title: Metric parallel keys
source: din6885
provenance: cross-checked
range: shafts over 6 mm up to 500 mm
note: The ranges of length above 16 × 10 are unconfirmed.
columns:
  d_over: {title: Shaft over, unit: mm, symbol: d}
  d_to: {title: up to, unit: mm, symbol: d}
  b: {title: Key width, unit: mm}
  h: {title: Key height, unit: mm}
  t_1: {title: Depth in the shaft, unit: mm}
  t_2: {title: Depth in the hub, unit: mm}
  l_min: {title: Shortest key, unit: mm}
  l_max: {title: Longest key, unit: mm}
rows: |
  d_over, d_to, b, h, t_1, t_2, l_min, l_max
  6, 8, 2, 2, 1.2, 1.0, 6, 20
  8, 10, 3, 3, 1.8, 1.4, 6, 36
  10, 12, 4, 4, 2.5, 1.8, 8, 45
  12, 17, 5, 5, 3, 2.3, 10, 56
  17, 22, 6, 6, 3.5, 2.8, 14, 70
  22, 30, 8, 7, 4, 3.3, 18, 90
  30, 38, 10, 8, 5, 3.3, 22, 110
  38, 44, 12, 8, 5, 3.3, 28, 140
  44, 50, 14, 9, 5.5, 3.8, 36, 160
  50, 58, 16, 10, 6, 4.3, 45, 180
  58, 65, 18, 11, 7, 4.4, 50, 200
  65, 75, 20, 12, 7.5, 4.9, 56, 220
  75, 85, 22, 14, 9, 5.4, 63, 250
  85, 95, 25, 14, 9, 5.4, 70, 280
  95, 110, 28, 16, 10, 6.4, 80, 320
  110, 130, 32, 18, 11, 7.4, 90, 360
  130, 150, 36, 20, 12, 8.4, ,
  150, 170, 40, 22, 13, 9.4, ,
  170, 200, 45, 25, 15, 10.4, ,
  200, 230, 50, 28, 17, 11.4, ,
  230, 260, 56, 32, 20, 12.4, ,
  260, 290, 63, 32, 20, 12.4, ,
  290, 330, 70, 36, 22, 14.4, ,
  330, 380, 80, 40, 25, 15.4, ,
  380, 440, 90, 45, 28, 17.4, ,
  440, 500, 100, 50, 31, 19.5, ,
