format: 1
document: {title: First estimate of a spur pair from K* and U_L*}
x-example:
  source: The classical pre-sizing formulas; no published example was found
  provenance: model-computed
  tolerance: 0.1 %
  note: >-
    U_L* is an arbitrary input, not a recommended value.
  expect:
    g.d'_1: 60 mm
    g.F'_t: 6667 N
    g.F'_r: 2426 N
    g.b': 24.80 mm
    g.m'_min: 2.688 mm
    g.m': 3 mm
    g.z'_1: 20
    g.z'_2: 80
    g.z_min: 17.10
elements:
  g:
    type: gear_pair
    torque: 200 N*m
    speed: 1000 rpm
    life: 20000 h
    ratio: 4
    centre_distance: 150 mm
    module: auto
    face_width: auto
    k_factor: 5.6 MPa
    unit_load: 100 MPa
    accuracy: A8
    enclosure: commercial
    pinion: {teeth: auto, hardness: 400 HB}
    wheel: {teeth: auto, hardness: 300 HB}
