# A builder's hoist: motor, V-belts, an open gear pair and a rope drum. The power is given once, and the load follows.
format: 1

document:
  title: Builder's hoist, from the motor to the hook
  scope: The belts, the gear pair, both shafts with their bearings and keys, and the rope, while the load rises.
  assumptions:
    - A brake on the drum holds and lowers the load.
    - An overload limiter stops the motor at 1.5 times the load, and the rope is replaced after 100 000 bends.
    - The hoist carries no people. The static safety of the rope must be confirmed against the law at its site.

duty: {life: 3000 h, driven: light shock, peak_factor: 1.5}

elements:
  belts:
    type: v_belt
    power: 3 kW                     # of the motor, which carries the first sheave
    speed: 950 rpm
    service_factor: 1.3
    section: 3V
    belts: auto
    centre_distance: 500 mm
    direction: 0 deg
    first: {diameter: 3.3 in}
    second: {shaft: countershaft, at: 30 mm, diameter: 13.95 in, width: 55 mm}

  countershaft:
    type: shaft
    material: 42CrMo4
    sections:
      - {length: 60 mm, diameter: 36 mm}
      - {length: 40 mm, diameter: 40 mm, fillet: 1 mm}
      - {length: 20 mm, diameter: 54 mm, fillet: 1 mm}
      - {length: 60 mm, diameter: 48 mm, fillet: 1.5 mm}
      - {length: 40 mm, diameter: 40 mm, fillet: 1 mm}

  stage:
    type: gear_pair
    module: 4 mm
    face_width: 55 mm
    accuracy: A9
    enclosure: open
    direction: 90 deg
    pinion: {shaft: countershaft, at: 150 mm, teeth: 22, hardness: 340 HB}
    wheel: {shaft: drum_shaft, at: 85 mm, teeth: 119, hardness: 300 HB}

  drum_shaft:
    type: shaft
    material: 42CrMo4
    sections:
      - {length: 50 mm, diameter: 55 mm}
      - {length: 70 mm, diameter: 64 mm, fillet: 1.5 mm}
      - {length: 110 mm, diameter: 74 mm, fillet: 2 mm}
      - {length: 190 mm, diameter: 64 mm, fillet: 2 mm}
      - {length: 30 mm, diameter: 55 mm, fillet: 1.5 mm}

  rope:
    type: wire_rope
    construction: 6x37
    material: monitor steel
    diameter: auto
    ropes: 2
    tackle: {wound: 1, efficiency: 96 %}
    length: 12 m
    acceleration: 0.5 m/s²
    bends: 100000
    sheave: {diameter: 400 mm, material: cast steel}
    drum: {shaft: drum_shaft, at: 320 mm, diameter: 400 mm, width: 180 mm, material: cast iron}
    require: {static_safety: 5}

  bearing_a: {type: rolling_bearing, shaft: countershaft, at: 91 mm, designation: 6208, locating: true}
  bearing_b: {type: rolling_bearing, shaft: countershaft, at: 189 mm, designation: 6208}
  bearing_c: {type: rolling_bearing, shaft: drum_shaft, at: 39.5 mm, designation: 6211, locating: true}
  bearing_d: {type: rolling_bearing, shaft: drum_shaft, at: 430.5 mm, designation: 6211}

  sheave_key: {type: key, hub: belts.second, length: 45 mm, material: C45, hub_material: S355}
  pinion_key: {type: key, hub: stage.pinion, length: 45 mm, material: C45, hub_material: 42CrMo4}
  wheel_key: {type: key, hub: stage.wheel, length: 50 mm, material: C45, hub_material: 42CrMo4}
  drum_key: {type: key, hub: rope.drum, length: 80 mm, material: C45, hub_material: S355}
