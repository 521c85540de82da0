title: Size factor in bending and torsion
source: course_notes
provenance: single source
range: diameters up to 200 mm
note: Read to about 0.01 from a chart of the Politecnico di Torino, which stands in for the method's own.
columns:
  d: {title: Diameter, unit: mm}
  b_2: {title: Size factor, unit: "1"}
rows: |
  d, b_2
  10, 1
  20, 0.92
  30, 0.875
  40, 0.845
  50, 0.82
  60, 0.8
  80, 0.775
  100, 0.755
  120, 0.74
  150, 0.72
  200, 0.7
