title: Friction of bushing materials
source: shigley
where: Table 12-10
provenance: single source
range: seven materials under boundary lubrication
columns:
  material: {title: Material}
  f_s: {title: Coefficient of friction, unit: "1"}
rows: |
  material, f_s
  Oiles 80, 0.05
  Drymet ST, 0.03
  Toughmet, 0.05
  Cermet M, 0.05
  Oiles 2000, 0.03
  Oiles 300, 0.03
  Oiles 500, 0.03
