title: Flat belt materials
source: shigley11
where: Table 17-2
provenance: single source
range: leather and polyamide
note: >-
  Leather is named by its thickness in inches. It weighs 0.035 to 0.045 lbf/in³; the heavier is taken.
columns:
  material: {title: "Material"}
  kind: {title: "Kind"}
  t: {title: "Thickness", unit: "in"}
  d_min: {title: "Smallest pulley", unit: "in"}
  d_wide: {title: "Smallest pulley for a wide belt", unit: "in"}
  F_a: {title: "Allowable tension per width", unit: "lbf/in"}
  gamma: {title: "Specific weight", unit: "lbf/in³"}
  f: {title: "Coefficient of friction", unit: "1"}
rows: |
  material, kind, t, d_min, d_wide, F_a, gamma, f
  leather 11/64, leather, 0.171875, 3, 3, 30, 0.045, 0.4
  leather 13/64, leather, 0.203125, 3.5, 3.5, 33, 0.045, 0.4
  leather 18/64, leather, 0.28125, 4.5, 4.5, 41, 0.045, 0.4
  leather 20/64, leather, 0.3125, 6, 8, 50, 0.045, 0.4
  leather 23/64, leather, 0.359375, 9, 11, 60, 0.045, 0.4
  polyamide F-0, F-0, 0.03, 0.6, 0.6, 10, 0.035, 0.5
  polyamide F-1, F-1, 0.05, 1, 1, 35, 0.035, 0.5
  polyamide F-2, F-2, 0.07, 2.4, 2.4, 60, 0.051, 0.5
  polyamide A-2, A-2, 0.11, 2.4, 2.4, 60, 0.037, 0.8
  polyamide A-3, A-3, 0.13, 4.3, 4.3, 100, 0.042, 0.8
  polyamide A-4, A-4, 0.2, 9.5, 9.5, 175, 0.039, 0.8
  polyamide A-5, A-5, 0.25, 13.5, 13.5, 275, 0.039, 0.8
