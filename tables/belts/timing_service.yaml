title: Service factors of timing belts
source: mott
where: Table 7-8
provenance: single source
range: the machines listed
note: >-
  Hours are per day.
columns:
  machine: {title: "Driven machine"}
  normal_1: {title: "Normal torque, up to 8 h", unit: "1"}
  normal_2: {title: "Normal torque, 8 to 16 h", unit: "1"}
  normal_3: {title: "Normal torque, over 16 h", unit: "1"}
  high_1: {title: "High torque, up to 8 h", unit: "1"}
  high_2: {title: "High torque, 8 to 16 h", unit: "1"}
  high_3: {title: "High torque, over 16 h", unit: "1"}
rows: |
  machine, normal_1, normal_2, normal_3, high_1, high_2, high_3
  instrument, 1.0, 1.2, 1.4, 1.2, 1.4, 1.6
  office equipment, 1.0, 1.2, 1.4, 1.2, 1.4, 1.6
  medical equipment, 1.0, 1.2, 1.4, 1.2, 1.4, 1.6
  appliance, 1.1, 1.3, 1.5, 1.3, 1.5, 1.7
  sewing machine, 1.1, 1.3, 1.5, 1.3, 1.5, 1.7
  drum screen, 1.1, 1.3, 1.5, 1.3, 1.5, 1.7
  light woodworking machine, 1.1, 1.3, 1.5, 1.3, 1.5, 1.7
  agitator for liquids, 1.2, 1.4, 1.6, 1.6, 1.8, 2.0
  light conveyor, 1.2, 1.4, 1.6, 1.6, 1.8, 2.0
  drill press, 1.2, 1.4, 1.6, 1.6, 1.8, 2.0
  lathe, 1.2, 1.4, 1.6, 1.6, 1.8, 2.0
  laundry machine, 1.2, 1.4, 1.6, 1.6, 1.8, 2.0
  heavy woodworking machine, 1.2, 1.4, 1.6, 1.6, 1.8, 2.0
  agitator for semi-liquids, 1.3, 1.5, 1.7, 1.6, 1.8, 2.0
  centrifugal compressor, 1.3, 1.5, 1.7, 1.6, 1.8, 2.0
  ore conveyor, 1.3, 1.5, 1.7, 1.6, 1.8, 2.0
  dough mixer, 1.3, 1.5, 1.7, 1.6, 1.8, 2.0
  line shaft, 1.3, 1.5, 1.7, 1.6, 1.8, 2.0
  grinder, 1.3, 1.5, 1.7, 1.6, 1.8, 2.0
  milling machine, 1.3, 1.5, 1.7, 1.6, 1.8, 2.0
  printing press, 1.3, 1.5, 1.7, 1.6, 1.8, 2.0
  centrifugal pump, 1.3, 1.5, 1.7, 1.6, 1.8, 2.0
  gear pump, 1.3, 1.5, 1.7, 1.6, 1.8, 2.0
  vibrating screen, 1.3, 1.5, 1.7, 1.6, 1.8, 2.0
  apron conveyor, 1.4, 1.6, 1.8, 1.8, 2.0, 2.2
  bucket elevator, 1.4, 1.6, 1.8, 1.8, 2.0, 2.2
  fan, 1.4, 1.6, 1.8, 1.8, 2.0, 2.2
  generator, 1.4, 1.6, 1.8, 1.8, 2.0, 2.2
  hoist, 1.4, 1.6, 1.8, 1.8, 2.0, 2.2
  rubber mill, 1.4, 1.6, 1.8, 1.8, 2.0, 2.2
  extruder, 1.4, 1.6, 1.8, 1.8, 2.0, 2.2
  centrifuge, 1.5, 1.7, 1.9, 1.9, 2.1, 2.3
  screw conveyor, 1.5, 1.7, 1.9, 1.9, 2.1, 2.3
  hammer mill, 1.5, 1.7, 1.9, 1.9, 2.1, 2.3
  paper pulper, 1.5, 1.7, 1.9, 1.9, 2.1, 2.3
  textile machine, 1.5, 1.7, 1.9, 1.9, 2.1, 2.3
  positive-displacement blower, 1.6, 1.8, 2.0, 2.0, 2.2, 2.4
  mine fan, 1.6, 1.8, 2.0, 2.0, 2.2, 2.4
  pulverizer, 1.6, 1.8, 2.0, 2.0, 2.2, 2.4
  piston compressor, 1.7, 1.9, 2.1, 2.1, 2.3, 2.5
  crusher, 1.7, 1.9, 2.1, 2.1, 2.3, 2.5
  ball mill, 1.7, 1.9, 2.1, 2.1, 2.3, 2.5
  piston pump, 1.7, 1.9, 2.1, 2.1, 2.3, 2.5
  saw mill, 1.7, 1.9, 2.1, 2.1, 2.3, 2.5
