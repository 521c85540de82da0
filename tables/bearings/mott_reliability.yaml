title: Life adjustment factor for reliability
source: mott
where: Table 14-6
provenance: single source
range: up to 99 %
note: These are the factors of ISO 281 before its edition of 2007. Between two rows, the higher reliability applies.
columns:
  R_to: {title: Reliability up to, unit: "%"}
  C_R: {title: Life factor for reliability, unit: "1"}
rows: |
  R_to, C_R
  90, 1
  95, 0.62
  96, 0.53
  97, 0.44
  98, 0.33
  99, 0.21
