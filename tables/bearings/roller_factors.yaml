title: Load factors of cylindrical roller bearings with flanges
source: skf
provenance: single source
range: single-row bearings of the series 10, 2, 3 and 4; on the safe side for 22 and 23
columns:
  kind: {title: Kind of bearing}
  e: {title: Limit of the load ratio, unit: "1"}
  X: {title: Radial factor, unit: "1"}
  Y: {title: Thrust factor, unit: "1"}
rows: |
  kind, e, X, Y
  cylindrical roller, 0.2, 0.92, 0.6
