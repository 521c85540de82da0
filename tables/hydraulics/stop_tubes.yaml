title: Stop tubes
source: parker
where: Graph b-1
provenance: single source
range: basic lengths up to 90 in
note: Read at the end of the graph with the highest thrust.
columns:
  L_b_over: {title: Basic length over, unit: in, symbol: L_b}
  L_b_to: {title: up to, unit: in, symbol: L_b}
  l_t: {title: Length of the stop tube, unit: in}
rows: |
  L_b_over, L_b_to, l_t
  0, 36, 0
  36, 45, 1
  45, 55, 2
  55, 63, 3
  63, 71, 4
  71, 77, 5
  77, 83, 6
  83, 90, 7
