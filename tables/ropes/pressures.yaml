title: Allowable pressures of ropes on sheaves
source: shigley11
where: Table 17-26
provenance: single source
range: 6×7, 6×19 and 6×37 in both lays, 8×19 in regular lay
columns:
  lay: {title: Lay}
  construction: {title: Construction}
  material: {title: Material of the sheave}
  p_lim: {title: Allowable pressure, unit: psi}
rows: |
  lay, construction, material, p_lim
  regular, 6×7, wood, 150
  regular, 6×7, cast iron, 300
  regular, 6×7, cast steel, 550
  regular, 6×7, chilled cast iron, 650
  regular, 6×7, manganese steel, 1470
  regular, 6×19, wood, 250
  regular, 6×19, cast iron, 480
  regular, 6×19, cast steel, 900
  regular, 6×19, chilled cast iron, 1100
  regular, 6×19, manganese steel, 2400
  regular, 6×37, wood, 300
  regular, 6×37, cast iron, 585
  regular, 6×37, cast steel, 1075
  regular, 6×37, chilled cast iron, 1325
  regular, 6×37, manganese steel, 3000
  regular, 8×19, wood, 350
  regular, 8×19, cast iron, 680
  regular, 8×19, cast steel, 1260
  regular, 8×19, chilled cast iron, 1550
  regular, 8×19, manganese steel, 3500
  Lang, 6×7, wood, 165
  Lang, 6×7, cast iron, 350
  Lang, 6×7, cast steel, 600
  Lang, 6×7, chilled cast iron, 715
  Lang, 6×7, manganese steel, 1650
  Lang, 6×19, wood, 275
  Lang, 6×19, cast iron, 550
  Lang, 6×19, cast steel, 1000
  Lang, 6×19, chilled cast iron, 1210
  Lang, 6×19, manganese steel, 2750
  Lang, 6×37, wood, 330
  Lang, 6×37, cast iron, 660
  Lang, 6×37, cast steel, 1180
  Lang, 6×37, chilled cast iron, 1450
  Lang, 6×37, manganese steel, 3300
