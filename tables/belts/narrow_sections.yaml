title: Rating constants of narrow V-belts
source: mott
where: Figures 7-14 to 7-19
provenance: unconfirmed
range: 3V, 5V and 8V
note: >-
  The constants of 3V and of the length factor are fitted to the charts. Those of 5V and 8V are recalled from RMA
  IP-22, and agree with the charts within 1.7 %.
columns:
  section: {title: "Section"}
  K_1: {title: "Rating constant 1", unit: "1"}
  K_2: {title: "Rating constant 2", unit: "1"}
  K_3: {title: "Rating constant 3", unit: "1"}
  K_4: {title: "Rating constant 4", unit: "1"}
  a_L: {title: "Slope of the length factor", unit: "1"}
  L_0: {title: "Reference length", unit: "in"}
  d_min: {title: "Smallest sheave", unit: "in"}
  d_max: {title: "Largest sheave charted", unit: "in"}
  n_min: {title: "Lowest speed charted", unit: "rpm"}
  n_max: {title: "Highest speed charted", unit: "rpm"}
  L_min: {title: "Shortest belt", unit: "in"}
  L_max: {title: "Longest belt", unit: "in"}
rows: |
  section, K_1, K_2, K_3, K_4, a_L, L_0, d_min, d_max, n_min, n_max, L_min, L_max
  3V, 1.214, 1.949, 1.841e-4, 0.190, 0.428, 63.5, 2.6, 10.55, 870, 1750, 25, 140
  5V, 3.3140, 10.123, 5.8758e-4, 0.46527, 0.373, 123.9, 7, 15.9, 870, 1750, 50, 355
  8V, 8.6628, 49.323, 1.5804e-3, 1.1669, 0.334, 245.2, 13, 24.8, 690, 1160, 100, 500
