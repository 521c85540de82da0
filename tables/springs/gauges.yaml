title: Wire gauges
source: shigley
where: Table A-28
provenance: single source
range: 0.004 in to 0.49 in
columns:
  gauge: {title: Gauge}
  d: {title: Wire diameter, unit: in}
rows: |
  gauge, d
  music wire, 0.004
  music wire, 0.005
  music wire, 0.006
  music wire, 0.007
  music wire, 0.008
  music wire, 0.009
  music wire, 0.010
  music wire, 0.011
  music wire, 0.012
  music wire, 0.013
  music wire, 0.014
  music wire, 0.016
  music wire, 0.018
  music wire, 0.020
  music wire, 0.022
  music wire, 0.024
  music wire, 0.026
  music wire, 0.029
  music wire, 0.031
  music wire, 0.033
  music wire, 0.035
  music wire, 0.037
  music wire, 0.039
  music wire, 0.041
  music wire, 0.043
  music wire, 0.045
  music wire, 0.047
  music wire, 0.049
  music wire, 0.051
  music wire, 0.055
  music wire, 0.059
  music wire, 0.063
  music wire, 0.067
  music wire, 0.071
  music wire, 0.075
  music wire, 0.080
  music wire, 0.085
  music wire, 0.090
  music wire, 0.095
  Washburn & Moen, 0.0132
  Washburn & Moen, 0.014
  Washburn & Moen, 0.015
  Washburn & Moen, 0.0162
  Washburn & Moen, 0.0173
  Washburn & Moen, 0.0181
  Washburn & Moen, 0.0204
  Washburn & Moen, 0.023
  Washburn & Moen, 0.0258
  Washburn & Moen, 0.0286
  Washburn & Moen, 0.0317
  Washburn & Moen, 0.0348
  Washburn & Moen, 0.041
  Washburn & Moen, 0.0475
  Washburn & Moen, 0.054
  Washburn & Moen, 0.0625
  Washburn & Moen, 0.072
  Washburn & Moen, 0.080
  Washburn & Moen, 0.0915
  Washburn & Moen, 0.1055
  Washburn & Moen, 0.1205
  Washburn & Moen, 0.135
  Washburn & Moen, 0.1483
  Washburn & Moen, 0.162
  Washburn & Moen, 0.177
  Washburn & Moen, 0.192
  Washburn & Moen, 0.207
  Washburn & Moen, 0.2253
  Washburn & Moen, 0.2437
  Washburn & Moen, 0.2625
  Washburn & Moen, 0.283
  Washburn & Moen, 0.3065
  Washburn & Moen, 0.331
  Washburn & Moen, 0.3625
  Washburn & Moen, 0.3938
  Washburn & Moen, 0.4305
  Washburn & Moen, 0.4615
  Washburn & Moen, 0.490
  Brown & Sharpe, 0.01003
  Brown & Sharpe, 0.01126
  Brown & Sharpe, 0.01264
  Brown & Sharpe, 0.0142
  Brown & Sharpe, 0.01594
  Brown & Sharpe, 0.0179
  Brown & Sharpe, 0.0201
  Brown & Sharpe, 0.02257
  Brown & Sharpe, 0.02535
  Brown & Sharpe, 0.02846
  Brown & Sharpe, 0.03196
  Brown & Sharpe, 0.03589
  Brown & Sharpe, 0.0403
  Brown & Sharpe, 0.04526
  Brown & Sharpe, 0.05082
  Brown & Sharpe, 0.05707
  Brown & Sharpe, 0.06408
  Brown & Sharpe, 0.07196
  Brown & Sharpe, 0.08081
  Brown & Sharpe, 0.09074
  Brown & Sharpe, 0.1019
  Brown & Sharpe, 0.1144
  Brown & Sharpe, 0.1285
  Brown & Sharpe, 0.1443
  Brown & Sharpe, 0.162
  Brown & Sharpe, 0.1819
  Brown & Sharpe, 0.2043
  Brown & Sharpe, 0.2294
  Brown & Sharpe, 0.2576
  Brown & Sharpe, 0.2893
