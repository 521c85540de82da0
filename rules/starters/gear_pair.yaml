# A pair of spur or helical gears, sized for its load
format: 1
document: {title: Gear stage}

duty:
  life: 20000 h
  driven: light shock               # uniform, or light, moderate or heavy shock

elements:
  stage:
    type: gear_pair
    method: agma                    # or iso6336, which asks for the oil and the roughness too
    power: 8 kW                     # of the pinion; or give its torque
    speed: 1000 rpm
    ratio: 4
    helix_angle: 15 deg             # leave it out for spur gears
    module: auto                    # or a size, such as 3 mm
    face_width: auto
    accuracy: A8
    enclosure: commercial           # open, commercial, precision or extra precision
    pinion: {teeth: auto, hand: right, hardness: 320 HB}
    wheel: {teeth: auto, hardness: 280 HB}
    required_hardness: true         # with steels that reach it
    drawing_data: true              # the table for the drawings
