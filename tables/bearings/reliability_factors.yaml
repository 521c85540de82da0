title: Life factor for reliability
source: iso281
provenance: cross-checked
range: 90 to 99 %
note: The rows agree with the formula that serves between them within 0.005.
columns:
  R: {title: Reliability, unit: "%"}
  a_1: {title: Life factor for reliability, unit: "1"}
rows: |
  R, a_1
  90, 1
  95, 0.64
  96, 0.55
  97, 0.47
  98, 0.37
  99, 0.25
