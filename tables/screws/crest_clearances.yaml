title: Crest clearances of trapezoidal threads
source: mott
provenance: computed
range: pitches of 1.5 to 44 mm
note: Worked back from the minor diameters of Table 17-1M.
columns:
  p_from: {title: Pitch from, unit: mm}
  p_to: {title: Pitch to, unit: mm}
  a_c: {title: Crest clearance, unit: mm}
rows: |
  p_from, p_to, a_c
  1.5, 1.5, 0.15
  2, 5, 0.25
  6, 12, 0.5
  14, 44, 1
