title: Strand factors of roller chains
source: mott
provenance: single source
range: 1 to 4 strands
columns:
  N: {title: "Strands", unit: "1"}
  K_N: {title: "Strand factor", unit: "1"}
rows: |
  N, K_N
  1, 1.0
  2, 1.7
  3, 2.5
  4, 3.3
