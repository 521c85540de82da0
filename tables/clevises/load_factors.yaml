title: Factor for the course of a pin's load
source: course_notes
provenance: single source
range: steady, pulsating and alternating loads
columns:
  course: {title: Load}
  C_D: {title: Factor for the course of the load, unit: "1"}
rows: |
  course, C_D
  steady, 1
  pulsating, 0.7
  alternating, 0.5
