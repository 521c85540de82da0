title: Bending strength of bronze worm wheels
source: mott
provenance: single source
range: manganese and phosphor bronze
note: >-
  Approximate fatigue strengths, for use with the Lewis stress.
columns:
  bronze: {title: "Bronze"}
  s_at: {title: "Allowable bending stress", unit: "ksi"}
rows: |
  bronze, s_at
  manganese, 17
  phosphor, 24
