title: Classical V-belts
source: shigley11
where: Tables 17-9 to 17-17
provenance: unconfirmed
range: A to E, 1000 to 5000 ft/min
note: >-
  From a transcription. The rating constants are fitted to Table 17-12, within 0.06 hp (0.23 hp in one cell of E).
columns:
  section: {title: "Section"}
  K_1: {title: "Rating constant 1", unit: "1"}
  K_2: {title: "Rating constant 2", unit: "1"}
  K_3: {title: "Rating constant 3", unit: "1"}
  d_min: {title: "Smallest sheave", unit: "in"}
  d_cap: {title: "Sheave of the highest rating", unit: "in"}
  Delta_L: {title: "Pitch length less inside length", unit: "in"}
  K_b: {title: "Bending constant", unit: "lbf·in"}
  K_c: {title: "Centrifugal constant", unit: "lbf"}
  K_N: {title: "Durability constant", unit: "lbf"}
  b_N: {title: "Durability exponent", unit: "1"}
rows: |
  section, K_1, K_2, K_3, d_min, d_cap, Delta_L, K_b, K_c, K_N, b_N
  A, 1.945, 3.797, 0.01367, 3.0, 5, 1.3, 220, 0.561, 674, 11.089
  B, 3.434, 9.834, 0.02341, 5.4, 7, 1.8, 576, 0.965, 1193, 10.926
  C, 6.371, 26.93, 0.04169, 9.0, 12, 2.9, 1600, 1.716, 2038, 11.173
  D, 13.62, 93.99, 0.08464, 13.0, 17, 3.3, 5680, 3.498, 4208, 11.105
  E, 19.92, 177.8, 0.1222, 21.6, 28, 4.5, 10850, 5.041, 6061, 11.100
