title: Surface factor by mean roughness
source: course_notes
provenance: single source
range: 300 MPa to 1500 MPa, Ra up to 160 µm
note: Read to about 0.01 from a chart of the Politecnico di Torino, which stands in for the method's own.
columns:
  curve: {title: Roughness in µm}
  S_ut: {title: Tensile strength, unit: MPa}
  b_3: {title: Surface factor, unit: "1"}
rows: |
  curve, S_ut, b_3
  Ra 0.8, 300, 1
  Ra 0.8, 1500, 1
  Ra 1.6, 300, 0.98
  Ra 1.6, 400, 0.97
  Ra 1.6, 600, 0.96
  Ra 1.6, 800, 0.95
  Ra 1.6, 1000, 0.95
  Ra 1.6, 1200, 0.95
  Ra 1.6, 1500, 0.95
  Ra 3.2, 300, 0.97
  Ra 3.2, 400, 0.96
  Ra 3.2, 600, 0.93
  Ra 3.2, 800, 0.92
  Ra 3.2, 1000, 0.91
  Ra 3.2, 1200, 0.91
  Ra 3.2, 1500, 0.91
  Ra 6.3, 300, 0.95
  Ra 6.3, 400, 0.93
  Ra 6.3, 600, 0.91
  Ra 6.3, 800, 0.89
  Ra 6.3, 1000, 0.87
  Ra 6.3, 1200, 0.86
  Ra 6.3, 1500, 0.86
  Ra 10, 300, 0.95
  Ra 10, 400, 0.92
  Ra 10, 600, 0.87
  Ra 10, 800, 0.82
  Ra 10, 1000, 0.78
  Ra 10, 1200, 0.76
  Ra 10, 1500, 0.75
  Ra 40, 300, 0.92
  Ra 40, 400, 0.88
  Ra 40, 600, 0.80
  Ra 40, 800, 0.73
  Ra 40, 1000, 0.68
  Ra 40, 1200, 0.65
  Ra 40, 1500, 0.62
  Ra 160, 300, 0.89
  Ra 160, 400, 0.85
  Ra 160, 600, 0.76
  Ra 160, 800, 0.67
  Ra 160, 1000, 0.61
  Ra 160, 1200, 0.55
  Ra 160, 1500, 0.48
