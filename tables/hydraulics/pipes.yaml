title: Steel pipes
source: course_notes
provenance: cross-checked
range: nominal sizes of 1/8 to 3
note: The sizes of ASME B36.10. Misprints in the notes are corrected from the tables of the Python library fluids.
columns:
  schedule: {title: Schedule}
  size: {title: Nominal size}
  D_o: {title: Outside diameter of the pipe, unit: in}
  d_to: {title: Bore of the next stock pipe, unit: in, symbol: d_i}
rows: |
  schedule, size, D_o, d_to
  40, 1/8, 0.405, 0.269
  40, 1/4, 0.540, 0.364
  40, 3/8, 0.675, 0.493
  40, 1/2, 0.840, 0.622
  40, 3/4, 1.050, 0.824
  40, 1, 1.315, 1.049
  40, 1-1/4, 1.660, 1.380
  40, 1-1/2, 1.900, 1.610
  40, 2, 2.375, 2.067
  40, 2-1/2, 2.875, 2.469
  40, 3, 3.500, 3.068
  80, 1/8, 0.405, 0.215
  80, 1/4, 0.540, 0.302
  80, 3/8, 0.675, 0.423
  80, 1/2, 0.840, 0.546
  80, 3/4, 1.050, 0.742
  80, 1, 1.315, 0.957
  80, 1-1/4, 1.660, 1.278
  80, 1-1/2, 1.900, 1.500
  80, 2, 2.375, 1.939
  80, 2-1/2, 2.875, 2.323
  80, 3, 3.500, 2.900
  160, 1/2, 0.840, 0.464
  160, 3/4, 1.050, 0.612
  160, 1, 1.315, 0.815
  160, 1-1/4, 1.660, 1.160
  160, 1-1/2, 1.900, 1.338
  160, 2, 2.375, 1.687
  160, 2-1/2, 2.875, 2.125
  160, 3, 3.500, 2.624
