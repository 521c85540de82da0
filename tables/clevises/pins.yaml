title: Allowable stresses of a pin under a steady load
source: course_notes
provenance: single source
range: plain pins from 400 MPa of tensile strength
note: A pin between two rows takes the lower.
columns:
  S_ut_from: {title: Tensile strength from, unit: MPa, symbol: S_ut}
  S_ut_below: {title: below, unit: MPa, symbol: S_ut}
  sigma_0: {title: Allowable in bending, unit: MPa}
  tau_0: {title: Allowable in shear, unit: MPa}
rows: |
  S_ut_from, S_ut_below, sigma_0, tau_0
  400, 490, 77, 56
  490, 590, 112, 70
  590, 690, 133, 84
  690, , 147, 98
