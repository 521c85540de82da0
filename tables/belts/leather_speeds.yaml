title: Speed factors of leather belts
source: shigley11
where: Figure 17-9
provenance: single source
range: up to about 6000 ft/min
note: >-
  Read from a chart, to 0.005. The 23/64 in belt takes the nearest curve, that of 25/64 in.
columns:
  material: {title: "Material"}
  v: {title: "Belt speed", unit: "ft/min"}
  C_v: {title: "Speed factor", unit: "1"}
rows: |
  material, v, C_v
  leather 11/64, 0, 1
  leather 11/64, 500, 1
  leather 11/64, 1000, 0.985
  leather 11/64, 2000, 0.952
  leather 11/64, 3000, 0.915
  leather 11/64, 4000, 0.87
  leather 11/64, 5000, 0.807
  leather 11/64, 5500, 0.765
  leather 11/64, 6000, 0.707
  leather 13/64, 0, 1
  leather 13/64, 1050, 1
  leather 13/64, 2000, 0.98
  leather 13/64, 3000, 0.946
  leather 13/64, 4000, 0.896
  leather 13/64, 5000, 0.827
  leather 13/64, 5500, 0.787
  leather 13/64, 6000, 0.737
  leather 18/64, 0, 1
  leather 18/64, 1850, 1
  leather 18/64, 2000, 0.998
  leather 18/64, 3000, 0.964
  leather 18/64, 4000, 0.904
  leather 18/64, 5000, 0.823
  leather 18/64, 5500, 0.778
  leather 18/64, 6000, 0.724
  leather 20/64, 0, 1
  leather 20/64, 1850, 1
  leather 20/64, 2000, 0.998
  leather 20/64, 3000, 0.964
  leather 20/64, 4000, 0.904
  leather 20/64, 5000, 0.823
  leather 20/64, 5500, 0.778
  leather 20/64, 6000, 0.724
  leather 23/64, 0, 1
  leather 23/64, 700, 1
  leather 23/64, 1000, 0.993
  leather 23/64, 2000, 0.96
  leather 23/64, 3000, 0.915
  leather 23/64, 4000, 0.858
  leather 23/64, 5000, 0.787
  leather 23/64, 5500, 0.745
  leather 23/64, 5870, 0.7
