# A belt conveyor: motor, V-belts, reducer, roller chain and drum shaft. The power is given once.
format: 1

document:
  title: Gravel conveyor, from the motor to the drum
  number: CALC-0452
  revision: A
  date: 2026-03-09
  units: SI
  scope: The V-belts, the reducer, the chain, and the drum's shaft with its bearings.
  assumptions:
    - The motor's maker confirms that its bearings take the pull of the belts.
    - The drum and the conveyor belt load the drum's shaft at one hub in its middle.

duty:
  life: 20000 h
  driver: uniform
  driven: light shock
  peak_factor: 1.6

elements:
  belts:
    type: v_belt
    power: 4 kW                     # of the motor, which carries the first sheave
    speed: 1450 rpm
    rotation: positive
    driving_machine: normal-torque motor
    driven_machine: gravel conveyor
    hours_per_day: 12
    section: 3V
    belts: auto
    centre_distance: 500 mm
    direction: 60 deg
    first: {diameter: 5.25 in}
    second: {shaft: input, at: 30 mm, diameter: 13.95 in, width: 55 mm}

  input:
    type: shaft
    material: 42CrMo4
    finish: machined
    sections:
      - {length: 60 mm, diameter: 30 mm}
      - {length: 60 mm, diameter: 35 mm, fillet: 1.5 mm}
      - {length: 20 mm, diameter: 44 mm, fillet: 1.5 mm}
      - {length: 60 mm, diameter: 38 mm, fillet: 1.5 mm}
      - {length: 41 mm, diameter: 35 mm, fillet: 1 mm}

  stage:
    type: gear_pair
    module: 3 mm
    helix_angle: 15 deg
    face_width: 45 mm
    accuracy: A8
    enclosure: commercial
    direction: 90 deg
    pinion: {shaft: input, at: 170 mm, teeth: 23, hand: right, hardness: 320 HB}
    wheel: {shaft: output, at: 70 mm, teeth: 94, hardness: 280 HB}

  output:
    type: shaft
    material: 42CrMo4
    finish: machined
    sections:
      - {length: 40 mm, diameter: 50 mm}
      - {length: 60 mm, diameter: 58 mm, fillet: 1 mm}
      - {length: 20 mm, diameter: 62 mm, fillet: 1.5 mm}
      - {length: 40 mm, diameter: 50 mm, fillet: 1 mm}
      - {length: 70 mm, diameter: 48 mm, fillet: 1 mm}

  chain:
    type: roller_chain
    driving_machine: normal-torque motor
    driven_machine: heavy conveyor
    chain: auto
    centre_distance: 900 mm
    direction: 90 deg
    first: {shaft: output, at: 195 mm, teeth: 21, width: 65 mm}
    second: {shaft: drum_shaft, at: 45 mm, teeth: 48, width: 85 mm}

  drum_shaft:
    type: shaft
    material: C45
    finish: machined
    sections:
      - {length: 90 mm, diameter: 60 mm}
      - {length: 70 mm, diameter: 65 mm, fillet: 2 mm}
      - {length: 600 mm, diameter: 76 mm, fillet: 1.5 mm}
      - {length: 40 mm, diameter: 65 mm, fillet: 1.5 mm}

  drum: {type: driven_machine, shaft: drum_shaft, at: 460 mm}
  belt_pull: {type: force, shaft: drum_shaft, at: 460 mm, fy: 8 kN, fz: -1 kN}

  bearing_a: {type: rolling_bearing, shaft: input, at: 109.5 mm, designation: 6307, locating: true, reliability: 90 %}
  bearing_b: {type: rolling_bearing, shaft: input, at: 230.5 mm, designation: 6307, reliability: 90 %}
  bearing_c: {type: rolling_bearing, shaft: output, at: 30 mm, designation: 6210, locating: true, reliability: 90 %}
  bearing_d: {type: rolling_bearing, shaft: output, at: 130 mm, designation: 6210, reliability: 90 %}
  bearing_e: {type: rolling_bearing, shaft: drum_shaft, at: 148.5 mm, designation: 6213, locating: true}
  bearing_f: {type: rolling_bearing, shaft: drum_shaft, at: 771.5 mm, designation: 6213}

  sheave_key: {type: key, hub: belts.second, length: 45 mm, material: C45, hub_material: S355}
  pinion_key: {type: key, hub: stage.pinion, length: 40 mm, material: C45, hub_material: 42CrMo4}
  wheel_key: {type: key, hub: stage.wheel, length: 45 mm, material: C45, hub_material: 42CrMo4}
  sprocket_key: {type: key, hub: chain.first, length: 56 mm, material: C45, hub_material: C45}
  drum_sprocket_key: {type: key, hub: chain.second, length: 70 mm, material: C45, hub_material: C45}
  drum_key: {type: key, hub: drum, length: 80 mm, material: C45, hub_material: S355}
