title: Overload factor
source: mott
where: Table 9-1
provenance: single source
range: power sources up to moderate shock
columns:
  driver: {title: Power source}
  driven: {title: Driven machine}
  K_o: {title: Overload factor, unit: "1"}
rows: |
  driver, driven, K_o
  uniform, uniform, 1.00
  uniform, light shock, 1.25
  uniform, moderate shock, 1.50
  uniform, heavy shock, 1.75
  light shock, uniform, 1.20
  light shock, light shock, 1.40
  light shock, moderate shock, 1.75
  light shock, heavy shock, 2.25
  moderate shock, uniform, 1.30
  moderate shock, light shock, 1.70
  moderate shock, moderate shock, 2.00
  moderate shock, heavy shock, 2.75
