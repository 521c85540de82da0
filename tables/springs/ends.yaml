title: Ends of compression springs
source: shigley
where: Table 10-1
provenance: single source
range: four types of end
columns:
  ends: {title: Ends}
  N_e: {title: End coils, unit: "1"}
  N_u: {title: Wires added by unground ends, unit: "1"}
rows: |
  ends, N_e, N_u
  plain, 0, 1
  plain and ground, 1, 0
  squared, 2, 1
  squared and ground, 2, 0
