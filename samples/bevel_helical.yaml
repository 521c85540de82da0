# A bevel-helical gearbox on tapered roller bearings. The bearings' ratings are examples.
format: 1

document:
  title: Mixer drive, bevel-helical gearbox
  scope: Strength and life of the gears, shafts and bearings.
  assumptions:
    - The housing is rigid, and all three shafts are level.
    - The hubs are fastened by joints that are calculated elsewhere.

duty: {life: 20000 h, driven: light shock, peak_factor: 1.6}

elements:
  motor: {type: motor, shaft: input, at: 25 mm, power: 4 kW, speed: 1450 rpm}
  input:
    type: shaft
    material: 42CrMo4
    sections:
      - {length: 50 mm, diameter: 30 mm}
      - {length: 40 mm, diameter: 35 mm, fillet: 1 mm}
      - {length: 70 mm, diameter: 44 mm, fillet: 1 mm}
      - {length: 25 mm, diameter: 35 mm, fillet: 1 mm}
      - {length: 36 mm, diameter: 30 mm, fillet: 1 mm}
  bevels:
    type: bevel_pair
    module: 4 mm
    face_width: 30 mm
    accuracy: A8
    crowned: true
    wheel_axis: +z                  # where the middle shaft's +x points, in the input shaft's axes
    pinion: {shaft: input, at: 203 mm, teeth: 20, apex: right, steel: case-hardened}
    wheel: {shaft: middle, at: 50 mm, teeth: 50, apex: right, steel: case-hardened}
  middle:
    type: shaft
    material: 42CrMo4
    sections:
      - {length: 25 mm, diameter: 35 mm}
      - {length: 50 mm, diameter: 44 mm, fillet: 1 mm}
      - {length: 50 mm, diameter: 50 mm, fillet: 1 mm}
      - {length: 60 mm, diameter: 44 mm, fillet: 1 mm}
      - {length: 25 mm, diameter: 35 mm, fillet: 1 mm}
  helicals:
    type: gear_pair
    module: 3 mm
    helix_angle: 15 deg
    face_width: 45 mm
    accuracy: A8
    enclosure: commercial
    direction: 270 deg
    pinion: {shaft: middle, at: 155 mm, teeth: 25, hand: right, hardness: 320 HB}
    wheel: {shaft: output, at: 155 mm, teeth: 76, hardness: 280 HB}
  output:
    type: shaft
    material: 42CrMo4
    sections:
      - {length: 25 mm, diameter: 40 mm}
      - {length: 160 mm, diameter: 48 mm, fillet: 1 mm}
      - {length: 45 mm, diameter: 40 mm, fillet: 1 mm}
      - {length: 60 mm, diameter: 38 mm, fillet: 1 mm}
  mixer: {type: driven_machine, shaft: output, at: 260 mm}

  input_left:
    type: rolling_bearing
    catalogue: bearings.csv
    designation: 30207
    shaft: input
    at: 80.875 mm
    arrangement: back to back
    side: left
  input_right:
    type: rolling_bearing
    catalogue: bearings.csv
    designation: 30207
    shaft: input
    at: 169.125 mm
    arrangement: back to back
    side: right
  middle_left:
    type: rolling_bearing
    catalogue: bearings.csv
    designation: 30207
    shaft: middle
    at: 15.875 mm
    arrangement: face to face
    side: left
  middle_right:
    type: rolling_bearing
    catalogue: bearings.csv
    designation: 30207
    shaft: middle
    at: 194.125 mm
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
