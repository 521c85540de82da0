# A case-hardened, profile-shifted stage whose pinion is cut on its shaft, rated by ISO 6336 and compared with AGMA.
format: 1

document:
  title: Mixer drive, case-hardened helical stage
  number: CALC-0452
  revision: A
  date: 2026-04-14
  units: SI
  scope: Strength and life of the gears, the pinion shaft, its key and its bearings.
  assumptions:
    - The housing is rigid.
    - The wheel sits between its bearings, on a shaft that is calculated elsewhere.
    - The pinion shaft is rated with the strength of its core, with no gain from its case.
  sign_off:
    - {role: prepared}
    - {role: checked}

duty:
  life: 20000 h
  driven: light shock
  peak_factor: 2

elements:
  motor: {type: motor, shaft: pinion_shaft, at: 30 mm, power: 22 kW, speed: 1470 rpm}

  pinion_shaft:
    type: shaft
    material: 18CrNiMo7-6
    finish: ground
    sections:
      - {length: 60 mm, diameter: 35 mm}
      - {length: 60 mm, diameter: 40 mm, fillet: 1.5 mm}
      - {length: 80 mm, diameter: 50 mm, fillet: 1.5 mm}    # the teeth stand on this section
      - {length: 23 mm, diameter: 40 mm, fillet: 1.5 mm}

  stage:
    type: gear_pair
    method: [iso6336, agma]         # the first decides
    module: 3 mm
    helix_angle: 14 deg
    face_width: 42 mm
    centre_distance: 140 mm         # the wheel's shift closes it
    tool: {tip_radius: 0.38}
    accuracy: ISO 6
    oil_viscosity: 220 mm^2/s
    helix_modification: crowning
    flank_modification: from experience
    enclosure: precision
    crowned: true
    pinion:
      shaft: pinion_shaft
      at: 155 mm
      integral: true
      teeth: 19
      hand: right
      profile_shift: 0.35
      width: 46 mm
      steel: case-hardened
      grade: 2
      hardness: 60 HRC
      flank_roughness: 4 um
      root_roughness: 16 um
    wheel:
      teeth: 71
      bore: 60 mm
      steel: case-hardened
      grade: 2
      hardness: 60 HRC
      flank_roughness: 4 um
      root_roughness: 16 um
    drawing_data: true

  motor_key: {type: key, hub: motor, length: 50 mm, material: C45, hub_material: S355}
  bearing_a: {type: rolling_bearing, shaft: pinion_shaft, at: 108.5 mm, designation: 6308, locating: true, life: 4000 h}
  bearing_b: {type: rolling_bearing, shaft: pinion_shaft, at: 211.5 mm, designation: 6308, life: 4000 h}
