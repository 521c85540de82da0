title: Form factor and greatest lead angle of worm gears
source: mott
provenance: single source
range: normal pressure angles of 14.5° to 30°
note: >-
  The form factors are those of Mott's Table 10-5. The lead angles are a textbook recommendation, seen at second hand.
columns:
  alpha_n: {title: "Normal pressure angle", unit: "deg"}
  y: {title: "Lewis form factor", unit: "1"}
  gamma_max: {title: "Greatest lead angle", unit: "deg"}
rows: |
  alpha_n, y, gamma_max
  14.5, 0.100, 16
  20, 0.125, 25
  25, 0.150, 35
  30, 0.175, 45
