title: Mesh alignment factor
source: mott
provenance: cross-checked
range: face widths up to 40 in
note: >-
  The factor is A + B b − C b², with the face width b in inches. Shigley prints C = 0.930e-4 for commercial units,
  and A = 0.0036 for extra precision, which the chart does not bear out.
columns:
  enclosure: {title: Gear unit}
  A: {title: Constant, unit: "1"}
  B: {title: Linear term, unit: "1"}
  C: {title: Square term, unit: "1"}
  C_S: {title: Square term by Shigley, unit: "1"}
rows: |
  enclosure, A, B, C, C_S
  open, 0.247, 0.0167, 0.765e-4, 0.765e-4
  commercial, 0.127, 0.0158, 1.093e-4, 0.930e-4
  precision, 0.0675, 0.0128, 0.926e-4, 0.926e-4
  extra precision, 0.0380, 0.0102, 0.822e-4, 0.822e-4
