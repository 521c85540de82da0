title: Load factors of radial bearings
source: skf
provenance: single source
range: single-row bearings; cylindrical rollers of the series 10, 2, 3 and 4
columns:
  kind: {title: Kind of bearing}
  e: {title: Limit of the load ratio, unit: "1"}
  X: {title: Radial factor, unit: "1"}
  Y: {title: Thrust factor, unit: "1"}
  X_0: {title: Static radial factor, unit: "1"}
  Y_0: {title: Static thrust factor, unit: "1"}
rows: |
  kind, e, X, Y, X_0, Y_0
  deep-groove ball, , 0.56, , 0.6, 0.5
  cylindrical roller, 0.2, 0.92, 0.6, ,
