title: Allowable pressure on a pin
source: course_notes
provenance: single source
range: grey iron, cast steel, sliding bronze, and steel from 235 MPa of yield strength
note: The source names S235, E295, E335 and E360. Another steel takes the row of the strongest of these that it reaches. An articulating joint is lubricated.
columns:
  joint: {title: Joint}
  kind: {title: Material}
  S_y_from: {title: Yield strength from, unit: MPa, symbol: S_y}
  S_y_below: {title: below, unit: MPa, symbol: S_y}
  p_0: {title: Allowable pressure, unit: MPa}
rows: |
  joint, kind, S_y_from, S_y_below, p_0
  fixed, grey iron, , , 70
  fixed, cast steel, , , 84
  fixed, steel, 235, 295, 91
  fixed, steel, 295, 335, 126
  fixed, steel, 335, 360, 140
  fixed, steel, 360, , 154
  articulating, grey iron, , , 5
  articulating, cast steel, , , 8
  articulating, bronze, , , 10
  articulating, steel, , , 15
