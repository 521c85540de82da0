title: Standard motors
source: parker
where: page c-5
provenance: single source
range: up to 200 hp
columns:
  P_to: {title: Next standard motor, unit: hp, symbol: P_mot}
rows: |
  P_to
  0.5
  0.75
  1
  1.5
  2
  3
  5
  7.5
  10
  15
  20
  25
  30
  40
  50
  60
  75
  100
  125
  150
  200
