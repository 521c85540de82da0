title: Slope of the shaft that a rolling bearing tolerates
source: shigley
provenance: single source
range: single-row bearings
note: The source gives a range for each kind. The upper end is the limit, unless the project sets another.
columns:
  kind: {title: Kind of bearing}
  low: {title: Lower end of the range, unit: mrad, symbol: phi_low}
  high: {title: Slope that the bearing tolerates, unit: mrad, symbol: phi_lim}
rows: |
  kind, low, high
  deep-groove ball, 1, 3
  cylindrical roller, 0.8, 1.2
  tapered roller, 0.5, 1.2
