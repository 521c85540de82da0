title: Width factors of 8M belts
source: mott
where: Tables 7-9 and 7-10
provenance: single source
range: 30 and 50 mm
note: >-
  The ratio of the two tables of ratings.
columns:
  b: {title: "Belt width", unit: "mm"}
  C_b: {title: "Width factor", unit: "1"}
rows: |
  b, C_b
  30, 1
  50, 1.739
