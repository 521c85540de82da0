title: Endurance limit of wrought steel
source: mott
where: Figure 5-11
provenance: single source
range: 50 ksi to 220 ksi
note: Measured from the chart to about 0.3 ksi.
columns:
  finish: {title: Finish}
  S_ut: {title: Tensile strength, unit: ksi}
  s_n: {title: Endurance limit, unit: ksi}
rows: |
  finish, S_ut, s_n
  ground, 50, 19.5
  ground, 60, 24.7
  ground, 80, 35.5
  ground, 100, 45.8
  ground, 120, 55.0
  ground, 140, 64.0
  ground, 160, 72.5
  ground, 180, 80.1
  ground, 200, 85.5
  ground, 220, 89.3
  machined, 50, 19.5
  machined, 60, 23.1
  machined, 80, 30.4
  machined, 100, 37.6
  machined, 120, 44.0
  machined, 140, 50.0
  machined, 160, 55.8
  machined, 180, 60.6
  machined, 200, 64.0
  machined, 220, 66.5
  hot-rolled, 50, 19.5
  hot-rolled, 60, 21.0
  hot-rolled, 80, 23.8
  hot-rolled, 100, 27.0
  hot-rolled, 120, 30.0
  hot-rolled, 140, 32.1
  hot-rolled, 160, 34.2
  hot-rolled, 180, 35.0
  hot-rolled, 200, 34.7
  hot-rolled, 220, 34.3
  as-forged, 50, 14.6
  as-forged, 60, 15.6
  as-forged, 80, 18.1
  as-forged, 100, 20.4
  as-forged, 120, 22.0
  as-forged, 140, 23.4
  as-forged, 160, 24.7
  as-forged, 180, 24.9
  as-forged, 200, 24.1
  as-forged, 220, 22.7
