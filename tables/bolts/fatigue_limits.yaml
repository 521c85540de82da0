title: Fatigue limits of metric bolts, on the core area
source: course_notes
provenance: unconfirmed
range: rolled threads of classes 8.8, 10.9 and 12.9, from M4 to M30
note: The notch of the thread is included. The values for threads rolled after heat treatment hold up to a preload of 0.8 times the yield strength.
columns:
  making: {title: Thread}
  grade: {title: Class}
  d_from: {title: From, unit: mm, symbol: d}
  d_to: {title: up to, unit: mm, symbol: d}
  S_e: {title: Endurance strength, unit: MPa}
rows: |
  making, grade, d_from, d_to, S_e
  rolled before heat treatment, 8.8, 4, 8, 60
  rolled before heat treatment, 8.8, 10, 16, 50
  rolled before heat treatment, 8.8, 18, 30, 40
  rolled before heat treatment, 10.9, 4, 8, 70
  rolled before heat treatment, 10.9, 10, 16, 60
  rolled before heat treatment, 10.9, 18, 30, 50
  rolled before heat treatment, 12.9, 4, 8, 70
  rolled before heat treatment, 12.9, 10, 16, 60
  rolled before heat treatment, 12.9, 18, 30, 50
  rolled after heat treatment, 8.8, 4, 8, 100
  rolled after heat treatment, 8.8, 10, 16, 90
  rolled after heat treatment, 8.8, 18, 30, 80
  rolled after heat treatment, 10.9, 4, 8, 110
  rolled after heat treatment, 10.9, 10, 16, 100
  rolled after heat treatment, 10.9, 18, 30, 90
  rolled after heat treatment, 12.9, 4, 8, 110
  rolled after heat treatment, 12.9, 10, 16, 100
  rolled after heat treatment, 12.9, 18, 30, 90
