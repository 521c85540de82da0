title: Service factors of roller chains
source: mott
where: Table 7-17
provenance: single source
range: the machines listed
columns:
  machine: {title: "Driven machine"}
  hydraulic: {title: "Hydraulic drive", unit: "1"}
  motor: {title: "Electric motor or turbine", unit: "1"}
  engine: {title: "Engine with mechanical drive", unit: "1"}
rows: |
  machine, hydraulic, motor, engine
  agitator, 1.0, 1.0, 1.2
  fan, 1.0, 1.0, 1.2
  generator, 1.0, 1.0, 1.2
  grinder, 1.0, 1.0, 1.2
  centrifugal pump, 1.0, 1.0, 1.2
  rotary screen, 1.0, 1.0, 1.2
  light conveyor, 1.0, 1.0, 1.2
  bucket elevator, 1.2, 1.3, 1.4
  machine tool, 1.2, 1.3, 1.4
  crane, 1.2, 1.3, 1.4
  heavy conveyor, 1.2, 1.3, 1.4
  food mixer, 1.2, 1.3, 1.4
  food grinder, 1.2, 1.3, 1.4
  ball mill, 1.2, 1.3, 1.4
  piston pump, 1.2, 1.3, 1.4
  woodworking machine, 1.2, 1.3, 1.4
  punch press, 1.4, 1.5, 1.7
  hammer mill, 1.4, 1.5, 1.7
  boat propeller, 1.4, 1.5, 1.7
  crusher, 1.4, 1.5, 1.7
  reciprocating conveyor, 1.4, 1.5, 1.7
  rolling mill, 1.4, 1.5, 1.7
  logging hoist, 1.4, 1.5, 1.7
  dredge, 1.4, 1.5, 1.7
  printing press, 1.4, 1.5, 1.7
