title: Case-hardened steel for bevel gears
source: agma2003
provenance: single source
range: grades 1 to 3
note: >-
  For 10⁷ cycles and a reliability of 99 %.
columns:
  grade: {title: "Grade", unit: "1"}
  s_at: {title: "Allowable bending stress number", unit: "ksi"}
  s_ac: {title: "Allowable contact stress number", unit: "ksi"}
rows: |
  grade, s_at, s_ac
  1, 30, 200
  2, 35, 225
  3, 40, 250
