title: Contamination factor
source: skf
provenance: single source
range: seven levels of cleanliness
note: The lower end of each guideline range, read in a distributor's copy.
columns:
  cleanliness: {title: Cleanliness}
  d_m_from: {title: Mean diameter from, unit: mm}
  d_m_below: {title: Mean diameter below, unit: mm}
  e_C: {title: Contamination factor, unit: "1"}
rows: |
  cleanliness, d_m_from, d_m_below, e_C
  extreme, , , 1
  high, , 100, 0.6
  high, 100, , 0.8
  normal, , 100, 0.5
  normal, 100, , 0.6
  slight contamination, , 100, 0.3
  slight contamination, 100, , 0.4
  typical contamination, , 100, 0.1
  typical contamination, 100, , 0.2
  severe contamination, , , 0
  very severe contamination, , , 0
