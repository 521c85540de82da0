title: Service factors of V-belts
source: mott
where: Table 7-1
provenance: single source
range: the machines listed
note: >-
  Hours are per day. A drive that raises the speed takes 1.2 times the factor.
columns:
  machine: {title: "Driven machine"}
  normal_1: {title: "Normal torque, under 6 h", unit: "1"}
  normal_2: {title: "Normal torque, 6 to 15 h", unit: "1"}
  normal_3: {title: "Normal torque, over 15 h", unit: "1"}
  high_1: {title: "High torque, under 6 h", unit: "1"}
  high_2: {title: "High torque, 6 to 15 h", unit: "1"}
  high_3: {title: "High torque, over 15 h", unit: "1"}
rows: |
  machine, normal_1, normal_2, normal_3, high_1, high_2, high_3
  agitator, 1.0, 1.1, 1.2, 1.1, 1.2, 1.3
  light conveyor, 1.0, 1.1, 1.2, 1.1, 1.2, 1.3
  centrifugal pump, 1.0, 1.1, 1.2, 1.1, 1.2, 1.3
  fan under 7.5 kW, 1.0, 1.1, 1.2, 1.1, 1.2, 1.3
  generator, 1.1, 1.2, 1.3, 1.2, 1.3, 1.4
  machine tool, 1.1, 1.2, 1.3, 1.2, 1.3, 1.4
  mixer, 1.1, 1.2, 1.3, 1.2, 1.3, 1.4
  fan over 7.5 kW, 1.1, 1.2, 1.3, 1.2, 1.3, 1.4
  gravel conveyor, 1.1, 1.2, 1.3, 1.2, 1.3, 1.4
  bucket elevator, 1.2, 1.3, 1.4, 1.4, 1.5, 1.6
  piston pump, 1.2, 1.3, 1.4, 1.4, 1.5, 1.6
  textile machine, 1.2, 1.3, 1.4, 1.4, 1.5, 1.6
  hammer mill, 1.2, 1.3, 1.4, 1.4, 1.5, 1.6
  heavy conveyor, 1.2, 1.3, 1.4, 1.4, 1.5, 1.6
  pulverizer, 1.2, 1.3, 1.4, 1.4, 1.5, 1.6
  crusher, 1.3, 1.4, 1.5, 1.5, 1.6, 1.8
  ball mill, 1.3, 1.4, 1.5, 1.5, 1.6, 1.8
  hoist, 1.3, 1.4, 1.5, 1.5, 1.6, 1.8
  rubber mill, 1.3, 1.4, 1.5, 1.5, 1.6, 1.8
  extruder, 1.3, 1.4, 1.5, 1.5, 1.6, 1.8
  machine that can choke, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0
