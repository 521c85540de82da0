# A worm gear that drives the rack of a lifting table. The tapered bearings' ratings are examples.
format: 1

document:
  title: Lifting table, worm-driven rack
  scope: The worm gear, the rack and pinion, both shafts and their bearings, while the table rises.
  assumptions:
    - The housing is rigid, and a brake holds the table at rest.
    - The hubs are fastened by joints that are calculated elsewhere.

duty: {life: 4000 h, driven: light shock, peak_factor: 1.6}

elements:
  motor: {type: motor, shaft: input, at: 20 mm, speed: 1450 rpm}
  input:
    type: shaft
    material: 16MnCr5
    sections:
      - {length: 40 mm, diameter: 26 mm}
      - {length: 40 mm, diameter: 30 mm, fillet: 1 mm}
      - {length: 150 mm, diameter: 40 mm, fillet: 1 mm}
      - {length: 20 mm, diameter: 30 mm, fillet: 1 mm}
  gear:
    type: worm_pair
    module: 4 mm
    face_width: 30 mm
    wheel_side: -y                  # the worm lies above the wheel
    wheel_axis: +z
    housing_area: 0.3 m²
    worm: {shaft: input, at: 155 mm, threads: 2, diameter: 50 mm, hardness: 60 HRC, integral: true}
    wheel: {shaft: output, at: 50 mm, teeth: 44, bronze: phosphor, casting: chill-cast}
  output:
    type: shaft
    material: 42CrMo4
    sections:
      - {length: 25 mm, diameter: 40 mm}
      - {length: 50 mm, diameter: 48 mm, fillet: 1 mm}
      - {length: 50 mm, diameter: 54 mm, fillet: 1 mm}
      - {length: 60 mm, diameter: 48 mm, fillet: 1 mm}
      - {length: 25 mm, diameter: 40 mm, fillet: 1 mm}
  lift:
    type: rack_and_pinion
    force: 3 kN
    travel: 1200 mm
    one_flank: true                 # the weight always acts downward
    direction: 270 deg
    module: 4 mm
    face_width: 50 mm
    accuracy: A9
    pinion: {shaft: output, at: 155 mm, teeth: 24, steel: case-hardened}
    rack: {hardness: 320 HB, back: 36 mm}

  input_left:
    type: rolling_bearing
    catalogue: bearings.csv
    designation: 30206
    shaft: input
    at: 71.375 mm
    arrangement: face to face
    side: left
  input_right:
    type: rolling_bearing
    catalogue: bearings.csv
    designation: 30206
    shaft: input
    at: 238.625 mm
    arrangement: face to face
    side: right
  output_left:
    type: rolling_bearing
    catalogue: bearings.csv
    designation: 30208
    shaft: output
    at: 15.125 mm
    arrangement: face to face
    side: left
  output_right:
    type: rolling_bearing
    catalogue: bearings.csv
    designation: 30208
    shaft: output
    at: 194.875 mm
    arrangement: face to face
    side: right
