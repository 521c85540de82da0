title: Standard tolerances
source: iso286
provenance: cross-checked
range: sizes up to 500 mm; grades 5 to 11
note: Figures from the Python package pressfit 0.1.0 (MIT licence, Veer Sanghvi), which agree with those of the package isofits 1.0.
columns:
  size_over: {title: Size over, unit: mm}
  size_to: {title: Size up to, unit: mm}
  IT_5: {title: Tolerance of grade 5, unit: µm}
  IT_6: {title: Tolerance of grade 6, unit: µm}
  IT_7: {title: Tolerance of grade 7, unit: µm}
  IT_8: {title: Tolerance of grade 8, unit: µm}
  IT_9: {title: Tolerance of grade 9, unit: µm}
  IT_10: {title: Tolerance of grade 10, unit: µm}
  IT_11: {title: Tolerance of grade 11, unit: µm}
rows: |
  size_over, size_to, IT_5, IT_6, IT_7, IT_8, IT_9, IT_10, IT_11
  0, 3, 4, 6, 10, 14, 25, 40, 60
  3, 6, 5, 8, 12, 18, 30, 48, 75
  6, 10, 6, 9, 15, 22, 36, 58, 90
  10, 18, 8, 11, 18, 27, 43, 70, 110
  18, 30, 9, 13, 21, 33, 52, 84, 130
  30, 50, 11, 16, 25, 39, 62, 100, 160
  50, 80, 13, 19, 30, 46, 74, 120, 190
  80, 120, 15, 22, 35, 54, 87, 140, 220
  120, 180, 18, 25, 40, 63, 100, 160, 250
  180, 250, 20, 29, 46, 72, 115, 185, 290
  250, 315, 23, 32, 52, 81, 130, 210, 320
  315, 400, 25, 36, 57, 89, 140, 230, 360
  400, 500, 27, 40, 63, 97, 155, 250, 400
