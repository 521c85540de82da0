first:
  checks:
    contact_ratio: pass none
    pinion.bending: pass 0.947158
    pinion.interference: pass none
    pinion.peak_bending: pass 0.552477
    pinion.peak_pitting: pass 0.569667
    pinion.pitting: pass 0.741419
    pinion.rim: pass none
    pinion.undercut: pass none
    ratio: pass none
    transverse_contact: pass none
    wheel.bending: pass 0.35077
    wheel.interference: pass none
    wheel.peak_bending: pass 0.209716
    wheel.peak_pitting: pass 0.626879
    wheel.pitting: pass 0.790277
    wheel.rim: pass none
    wheel.undercut: pass none
  values:
    axial_force: 572.116 N
    centre_distance: 116.469 mm
    contact_ratio: '1.59187'
    design_load: 3705.23 N
    dynamic_factor: '1.16531'
    gear_ratio: '4'
    load_distribution_factor: '1.19133'
    normal_module: 2.5 mm
    overlap_ratio: '0.988616'
    pinion.base_diameter: 43.5952 mm
    pinion.bending_damage: '0.0473594'
    pinion.bending_geometry_factor: '0.48802'
    pinion.bending_safety: '1.47811'
    pinion.bending_stress: 231.662 MPa
    pinion.bore: 28 mm
    pinion.contact_damage: '2.2418e-06'
    pinion.contact_safety: '1.48364'
    pinion.contact_stress: 670.096 MPa
    pinion.cycle_rate: 1440 rpm
    pinion.diameter: 46.5874 mm
    pinion.force_x: 572.116 N
    pinion.force_y: 2135.16 N
    pinion.force_z: -804.551 N
    pinion.mass: 0.256428 kg
    pinion.moment_y: 13.3267 N·m
    pinion.moment_z: 0 N·m
    pinion.pitch_diameter: 46.5874 mm
    pinion.position: 160 mm
    pinion.power: 7.5 kW
    pinion.rim: 2.86871 mm
    pinion.root_diameter: 40.3374 mm
    pinion.rotation: '1'
    pinion.speed: 1440 rpm
    pinion.tip_diameter: 51.5874 mm
    pinion.torque: 49.7359 N·m
    pinion.torque_x: -49.7359 N·m
    pinion.width: 30 mm
    pinion.working_diameter: 46.5874 mm
    pitch_line_velocity: 3.51261 m/s
    pitting_geometry_factor: '0.215341'
    radial_force: 804.551 N
    tangential_force: 2135.16 N
    transverse_module: 2.58819 mm
    transverse_pressure_angle: 20.6469 deg
    wheel.base_diameter: 174.381 mm
    wheel.bending_damage: '2.75096e-26'
    wheel.bending_geometry_factor: '0.589764'
    wheel.bending_safety: '3.99122'
    wheel.bending_stress: 80.9132 MPa
    wheel.bore: 38 mm
    wheel.contact_damage: '3.5944e-05'
    wheel.contact_safety: '1.39192'
    wheel.contact_stress: 670.096 MPa
    wheel.cycle_rate: 360 rpm
    wheel.diameter: 186.35 mm
    wheel.force_x: -572.116 N
    wheel.force_y: -2135.16 N
    wheel.force_z: 804.551 N
    wheel.mass: 6.15592 kg
    wheel.moment_y: 53.3068 N·m
    wheel.moment_z: 0 N·m
    wheel.pitch_diameter: 186.35 mm
    wheel.position: 80 mm
    wheel.power: 7.5 kW
    wheel.rim: 67.7499 mm
    wheel.root_diameter: 180.1 mm
    wheel.rotation: '-1'
    wheel.speed: 360 rpm
    wheel.tip_diameter: 191.35 mm
    wheel.torque: 198.944 N·m
    wheel.torque_x: -198.944 N·m
    wheel.width: 30 mm
    wheel.working_diameter: 186.35 mm
    working_pressure_angle: 20.6469 deg
  verdict: pass
first_pinion_key:
  checks:
    hub.peak_pressure: pass 0.251847
    hub.pressure: pass 0.174894
    key.peak_pressure: pass 0.56551
    key.pressure: pass 0.392716
    shaft.peak_pressure: pass 0.226772
    shaft.pressure: pass 0.157481
    within_section: pass none
  values:
    bearing_length: 10 mm
    contact_length: 10 mm
    height: 7 mm
    hub.pressure: 148.024 MPa
    hub.safety: '7.43309'
    hub_depth: 3.3 mm
    hub_strength: 733.515 MPa
    key.pressure: 148.024 MPa
    key.safety: '3.31028'
    key_strength: 490 MPa
    length: 18 mm
    position: 160 mm
    shaft.pressure: 120.019 MPa
    shaft.safety: '8.25499'
    shaft_depth: 4 mm
    shaft_diameter: 28 mm
    shaft_strength: 825.63 MPa
    torque: 49.7359 N·m
    width: 8 mm
  verdict: pass
first_wheel_key:
  checks:
    hub.peak_pressure: pass 0.52722
    hub.pressure: pass 0.366125
    key.peak_pressure: pass 0.925982
    key.pressure: pass 0.643043
    shaft.peak_pressure: pass 0.307429
    shaft.pressure: pass 0.213493
    within_section: pass none
  values:
    bearing_length: 18 mm
    contact_length: 18 mm
    height: 8 mm
    hub.pressure: 242.378 MPa
    hub.safety: '3.5507'
    hub_depth: 3.3 mm
    hub_strength: 573.74 MPa
    key.pressure: 242.378 MPa
    key.safety: '2.02164'
    key_strength: 490 MPa
    length: 28 mm
    position: 80 mm
    shaft.pressure: 154.709 MPa
    shaft.safety: '6.08921'
    shaft_depth: 5 mm
    shaft_diameter: 38 mm
    shaft_strength: 785.047 MPa
    torque: 198.944 N·m
    width: 10 mm
  verdict: pass
input:
  checks:
    critical_speed: pass 0.0536457
    first.pinion.clear: pass none
    first.pinion.gear_deflection: pass 0.394073
    first.pinion.gear_slope: pass 0.921467
    first.pinion.on_seat: pass none
    input_left.bearing_slope: pass 0.348496
    input_left.clear: pass none
    input_left.on_seat: pass none
    input_right.bearing_slope: pass 0.424765
    input_right.on_seat: pass none
    keyseat_1.fatigue: pass 0.000793053
    keyseat_1.yield: pass 0.913874
    keyseat_2.fatigue: pass 0.705578
    keyseat_2.yield: pass 0.344615
    plain.fatigue: pass 0.545404
    plain.yield: pass 0.272579
    plain_peak.yield: pass 0.350283
    shoulder_2.shoulder: pass none
    shoulder_2_left.fatigue: pass 0.00114295
    shoulder_2_left.yield: pass 0.507573
    shoulder_2_right.fatigue: pass 0.000272332
    shoulder_2_right.yield: pass 0.179345
    shoulder_3.shoulder: pass none
    shoulder_3_left.fatigue: pass 0.644014
    shoulder_3_left.yield: pass 0.390344
    shoulder_3_right.fatigue: pass 0.108539
    shoulder_3_right.yield: pass 0.0827661
    shoulder_4.shoulder: pass none
    shoulder_4_left.fatigue: pass 0.0470068
    shoulder_4_left.yield: pass 0.0214567
    shoulder_4_right.fatigue: pass 0.976211
    shoulder_4_right.yield: pass 0.487886
  values:
    asme_elliptic_safety: '1.53655'
    blank_diameter: 28 mm
    critical_speed: 55176.8 rpm
    cycles: 1.296e+09 cycles
    fatigue_safety: '1.53655'
    first.pinion.deflection: 0.0500473 mm
    first.pinion.slope: 0.0263981 deg
    gerber_safety: '1.53655'
    goodman_safety: '1.53655'
    input_left.reaction_x: -572.116 N
    input_left.reaction_y: -1486.29 N
    input_left.reaction_z: 496.552 N
    input_left.slope: 0.059902 deg
    input_right.reaction_x: 0 N
    input_right.reaction_y: -636.052 N
    input_right.reaction_z: 307.999 N
    input_right.slope: 0.0730117 deg
    keyseat_1.bending_moment: 0.0123826 N·m
    keyseat_1.damage: '0'
    keyseat_1.endurance_limit: 277.862 MPa
    keyseat_1.fatigue_safety: '2.94777'
    keyseat_1.mean_stress: 349.316 MPa
    keyseat_1.peak_stress: 503.015 MPa
    keyseat_1.position: 40 mm
    keyseat_1.stress_amplitude: 0.0722088 MPa
    keyseat_1.torque: 49.7359 N·m
    keyseat_1.yield_safety: '1.64136'
    keyseat_2.bending_moment: 99.2893 N·m
    keyseat_2.damage: '0'
    keyseat_2.endurance_limit: 261.712 MPa
    keyseat_2.fatigue_safety: '2.04251'
    keyseat_2.mean_stress: 67.2301 MPa
    keyseat_2.peak_stress: 189.683 MPa
    keyseat_2.position: 160 mm
    keyseat_2.stress_amplitude: 111.058 MPa
    keyseat_2.torque: 49.7359 N·m
    keyseat_2.yield_safety: '4.35268'
    length: 320 mm
    mass: 1.05157 kg
    max_bending_moment: 99.2893 N·m
    max_bending_moment_at: 160 mm
    max_deflection: 0.104686 mm
    max_deflection_at: 0 mm
    moment_residual: 0 N·m
    plain.bending_moment: 14.1403 N·m
    plain.damage: '0'
    plain.endurance_limit: 286.548 MPa
    plain.fatigue_safety: '2.75026'
    plain.mean_stress: 0 MPa
    plain.peak_stress: 150.033 MPa
    plain.position: 280 mm
    plain.stress_amplitude: 104.19 MPa
    plain.yield_safety: '5.50299'
    plain_peak.bending_moment: 0.0278607 N·m
    plain_peak.peak_stress: 192.803 MPa
    plain_peak.position: 60 mm
    plain_peak.torque: 49.7359 N·m
    plain_peak.yield_safety: '4.28225'
    power: 7.5 kW
    rotation: '1'
    section_1.end: 60 mm
    section_2.end: 120 mm
    section_2.start: 60 mm
    section_3.end: 280 mm
    section_3.start: 120 mm
    section_4.end: 320 mm
    section_4.start: 280 mm
    shoulder_2_left.bending_moment: 0.0278607 N·m
    shoulder_2_left.damage: '0'
    shoulder_2_left.endurance_limit: 277.862 MPa
    shoulder_2_left.fatigue_safety: '5.29608'
    shoulder_2_left.mean_stress: 194.013 MPa
    shoulder_2_left.peak_stress: 279.379 MPa
    shoulder_2_left.position: 60 mm
    shoulder_2_left.stress_amplitude: 0.151929 MPa
    shoulder_2_left.torque: 49.7359 N·m
    shoulder_2_left.yield_safety: '2.95524'
    shoulder_2_right.bending_moment: 0.0278607 N·m
    shoulder_2_right.damage: '0'
    shoulder_2_right.endurance_limit: 271.306 MPa
    shoulder_2_right.fatigue_safety: '14.9954'
    shoulder_2_right.mean_stress: 68.5521 MPa
    shoulder_2_right.peak_stress: 98.7151 MPa
    shoulder_2_right.position: 60 mm
    shoulder_2_right.stress_amplitude: 0.0443417 MPa
    shoulder_2_right.torque: 49.7359 N·m
    shoulder_2_right.yield_safety: '8.36377'
    shoulder_3_left.bending_moment: 31.4614 N·m
    shoulder_3_left.damage: '0'
    shoulder_3_left.endurance_limit: 271.306 MPa
    shoulder_3_left.fatigue_safety: '2.14246'
    shoulder_3_left.mean_stress: 108.294 MPa
    shoulder_3_left.peak_stress: 214.853 MPa
    shoulder_3_left.position: 120 mm
    shoulder_3_left.stress_amplitude: 98.1216 MPa
    shoulder_3_left.torque: 49.7359 N·m
    shoulder_3_left.yield_safety: '3.84276'
    shoulder_3_right.bending_moment: 31.4614 N·m
    shoulder_3_right.damage: '0'
    shoulder_3_right.endurance_limit: 261.712 MPa
    shoulder_3_right.fatigue_safety: '10.6389'
    shoulder_3_right.mean_stress: 25.0095 MPa
    shoulder_3_right.peak_stress: 45.5562 MPa
    shoulder_3_right.position: 120 mm
    shoulder_3_right.stress_amplitude: 18.2479 MPa
    shoulder_3_right.torque: 49.7359 N·m
    shoulder_3_right.yield_safety: '18.1234'
    shoulder_4_left.bending_moment: 14.1403 N·m
    shoulder_4_left.damage: '0'
    shoulder_4_left.endurance_limit: 261.712 MPa
    shoulder_4_left.fatigue_safety: '31.9102'
    shoulder_4_left.mean_stress: 0 MPa
    shoulder_4_left.peak_stress: 11.8102 MPa
    shoulder_4_left.position: 280 mm
    shoulder_4_left.stress_amplitude: 8.20151 MPa
    shoulder_4_left.yield_safety: '69.9084'
    shoulder_4_right.bending_moment: 14.1403 N·m
    shoulder_4_right.damage: '0'
    shoulder_4_right.endurance_limit: 286.548 MPa
    shoulder_4_right.fatigue_safety: '1.53655'
    shoulder_4_right.mean_stress: 0 MPa
    shoulder_4_right.peak_stress: 268.542 MPa
    shoulder_4_right.position: 280 mm
    shoulder_4_right.stress_amplitude: 186.488 MPa
    shoulder_4_right.yield_safety: '3.07449'
    soderberg_safety: '1.53655'
    speed: 1440 rpm
    tensile_strength: 1030.49 MPa
    torque: 49.7359 N·m
    yield_safety: '1.64136'
    yield_strength: 825.63 MPa
  verdict: pass
input_left:
  checks:
    bore: pass none
    life: pass 0.698304
    static_safety: pass 0.361624
    thrust: pass 0.264053
  values:
    axial_load: 572.116 N
    basic_life: 7988.77 h
    bore: 20 mm
    cycle_life: 21480.6 h
    cycle_load: 1320.66 N
    damage: '0.698304'
    diameter: 52 mm
    dynamic_rating: 15900 N
    equivalent_load: 1799.14 N
    greatest_radial_load: 1567.04 N
    life_load: 1799.14 N
    mass: 0 kg
    mean_radial_load: 1567.04 N
    mean_speed: 1354 rpm
    outside_diameter: 52 mm
    position: 100 mm
    radial_load: 1567.04 N
    rating_life: 7988.77 h
    reaction_x: -572.116 N
    reaction_y: -1486.29 N
    reaction_z: 496.552 N
    required_life: 15000 h
    seat_diameter: 20 mm
    speed: 1440 rpm
    static_load: 2820.67 N
    static_rating: 7800 N
    static_safety: '2.7653'
    width: 15 mm
    working_rating: 15900 N
  verdict: pass
input_right:
  checks:
    bore: pass none
    life: pass 0.469277
    static_safety: pass 0.410342
  values:
    axial_load: 0 N
    basic_life: 10726 h
    bore: 12 mm
    cycle_life: 31964.1 h
    cycle_load: 501.274 N
    damage: '0.469277'
    diameter: 32 mm
    dynamic_rating: 6890 N
    equivalent_load: 706.701 N
    greatest_radial_load: 706.701 N
    life_load: 706.701 N
    mass: 0 kg
    mean_radial_load: 706.701 N
    mean_speed: 1354 rpm
    outside_diameter: 32 mm
    position: 300 mm
    radial_load: 706.701 N
    rating_life: 10726 h
    reaction_x: 0 N
    reaction_y: -636.052 N
    reaction_z: 307.999 N
    required_life: 15000 h
    seat_diameter: 12 mm
    speed: 1440 rpm
    static_load: 1272.06 N
    static_rating: 3100 N
    static_safety: '2.43699'
    width: 10 mm
    working_rating: 6890 N
  verdict: pass
middle:
  checks:
    critical_speed: pass 0.0176278
    first.wheel.clear: pass none
    first.wheel.gear_deflection: pass 0.345944
    first.wheel.gear_slope: pass 0.946728
    first.wheel.on_seat: pass none
    keyseat_1.fatigue: pass 0.704156
    keyseat_1.yield: pass 0.405594
    keyseat_2.fatigue: pass 0.97812
    keyseat_2.yield: pass 0.481711
    middle_left.bearing_slope: pass 0.288725
    middle_left.clear: pass none
    middle_left.on_seat: pass none
    middle_right.bearing_slope: pass 0.331579
    middle_right.on_seat: pass none
    plain.fatigue: pass 0.425393
    plain.yield: pass 0.215218
    second.pinion.clear: pass none
    second.pinion.gear_deflection: pass 0.199325
    second.pinion.gear_slope: pass 0.744911
    second.pinion.on_seat: pass none
    shoulder_2.shoulder: pass none
    shoulder_2_left.fatigue: pass 0.67649
    shoulder_2_left.yield: pass 0.330734
    shoulder_2_right.fatigue: pass 0.093678
    shoulder_2_right.yield: pass 0.0448835
    shoulder_3.shoulder: pass none
    shoulder_3_left.fatigue: pass 0.12944
    shoulder_3_left.yield: pass 0.0585055
    shoulder_3_right.fatigue: pass 0.929247
    shoulder_3_right.yield: pass 0.439255
  values:
    asme_elliptic_safety: '1.77822'
    blank_diameter: 38 mm
    critical_speed: 41979.1 rpm
    cycles: 3.24e+08 cycles
    fatigue_safety: '1.52795'
    first.wheel.deflection: 0.0439349 mm
    first.wheel.slope: 0.0271218 deg
    gerber_safety: '1.7661'
    goodman_safety: '1.52795'
    keyseat_1.bending_moment: 214.348 N·m
    keyseat_1.damage: '0'
    keyseat_1.endurance_limit: 246.412 MPa
    keyseat_1.fatigue_safety: '1.99283'
    keyseat_1.mean_stress: 108.571 MPa
    keyseat_1.peak_stress: 212.274 MPa
    keyseat_1.position: 94 mm
    keyseat_1.stress_amplitude: 96.6955 MPa
    keyseat_1.torque: 198.944 N·m
    keyseat_1.yield_safety: '3.69828'
    keyseat_2.bending_moment: 297.744 N·m
    keyseat_2.damage: '0'
    keyseat_2.endurance_limit: 246.412 MPa
    keyseat_2.fatigue_safety: '1.52795'
    keyseat_2.mean_stress: 108.571 MPa
    keyseat_2.peak_stress: 252.111 MPa
    keyseat_2.position: 155 mm
    keyseat_2.stress_amplitude: 134.316 MPa
    keyseat_2.torque: 198.944 N·m
    keyseat_2.yield_safety: '3.1139'
    length: 240 mm
    mass: 1.73272 kg
    max_bending_moment: 297.744 N·m
    max_bending_moment_at: 155 mm
    max_deflection: 0.0555695 mm
    max_deflection_at: 126.428 mm
    middle_left.reaction_x: -858.174 N
    middle_left.reaction_y: 3283.1 N
    middle_left.reaction_z: -442.556 N
    middle_left.slope: 0.0496281 deg
    middle_right.reaction_x: 0 N
    middle_right.reaction_y: 4276.29 N
    middle_right.reaction_z: 1649.38 N
    middle_right.slope: 0.0569942 deg
    moment_residual: 0 N·m
    plain.bending_moment: 282.954 N·m
    plain.damage: '0'
    plain.endurance_limit: 246.412 MPa
    plain.fatigue_safety: '3.25991'
    plain.mean_stress: 40.009 MPa
    plain.peak_stress: 112.638 MPa
    plain.position: 155 mm
    plain.stress_amplitude: 65.6561 MPa
    plain.torque: 198.944 N·m
    plain.yield_safety: '6.96968'
    power: 7.5 kW
    rotation: '-1'
    second.pinion.deflection: 0.0506286 mm
    second.pinion.slope: 0.0213401 deg
    section_1.end: 40 mm
    section_2.end: 200 mm
    section_2.start: 40 mm
    section_3.end: 240 mm
    section_3.start: 200 mm
    shoulder_2_left.bending_moment: 66.2259 N·m
    shoulder_2_left.damage: '0'
    shoulder_2_left.endurance_limit: 257.703 MPa
    shoulder_2_left.fatigue_safety: '2.20961'
    shoulder_2_left.mean_stress: 4.83054 MPa
    shoulder_2_left.peak_stress: 173.094 MPa
    shoulder_2_left.position: 40 mm
    shoulder_2_left.stress_amplitude: 115.374 MPa
    shoulder_2_left.yield_safety: '4.53537'
    shoulder_2_right.bending_moment: 66.2259 N·m
    shoulder_2_right.damage: '0'
    shoulder_2_right.endurance_limit: 246.412 MPa
    shoulder_2_right.fatigue_safety: '15.7939'
    shoulder_2_right.mean_stress: 0.945863 MPa
    shoulder_2_right.peak_stress: 23.4904 MPa
    shoulder_2_right.position: 40 mm
    shoulder_2_right.stress_amplitude: 15.3669 MPa
    shoulder_2_right.yield_safety: '33.4199'
    shoulder_3_left.bending_moment: 91.6388 N·m
    shoulder_3_left.damage: '0'
    shoulder_3_left.endurance_limit: 246.412 MPa
    shoulder_3_left.fatigue_safety: '11.5884'
    shoulder_3_left.mean_stress: 0 MPa
    shoulder_3_left.peak_stress: 30.6197 MPa
    shoulder_3_left.position: 200 mm
    shoulder_3_left.stress_amplitude: 21.2637 MPa
    shoulder_3_left.yield_safety: '25.6386'
    shoulder_3_right.bending_moment: 91.6388 N·m
    shoulder_3_right.damage: '0'
    shoulder_3_right.endurance_limit: 257.703 MPa
    shoulder_3_right.fatigue_safety: '1.61421'
    shoulder_3_right.mean_stress: 0 MPa
    shoulder_3_right.peak_stress: 229.891 MPa
    shoulder_3_right.position: 200 mm
    shoulder_3_right.stress_amplitude: 159.646 MPa
    shoulder_3_right.yield_safety: '3.41487'
    soderberg_safety: '1.4633'
    speed: 360 rpm
    tensile_strength: 992.56 MPa
    torque: 198.944 N·m
    yield_safety: '3.1139'
    yield_strength: 785.047 MPa
  verdict: pass
middle_left:
  checks:
    bore: pass none
    life: pass 0.363209
    static_safety: pass 0.514054
    thrust: pass 0.26633
  values:
    axial_load: 858.174 N
    basic_life: 14504.8 h
    bore: 25 mm
    cycle_life: 41298.6 h
    cycle_load: 2385.8 N
    damage: '0.363209'
    diameter: 62 mm
    dynamic_rating: 22500 N
    equivalent_load: 3312.79 N
    greatest_radial_load: 3312.79 N
    life_load: 3312.79 N
    mass: 0 kg
    mean_radial_load: 3312.79 N
    mean_speed: 338.5 rpm
    outside_diameter: 62 mm
    position: 20 mm
    radial_load: 3312.79 N
    rating_life: 14504.8 h
    reaction_x: -858.174 N
    reaction_y: 3283.1 N
    reaction_z: -442.556 N
    required_life: 15000 h
    seat_diameter: 25 mm
    speed: 360 rpm
    static_load: 5963.03 N
    static_rating: 11600 N
    static_safety: '1.94532'
    width: 17 mm
    working_rating: 22500 N
  verdict: pass
middle_right:
  checks:
    bore: pass none
    life: pass 0.930257
    static_safety: pass 0.71121
  values:
    axial_load: 0 N
    basic_life: 5477.02 h
    bore: 25 mm
    cycle_life: 16124.6 h
    cycle_load: 3264.25 N
    damage: '0.930257'
    diameter: 62 mm
    dynamic_rating: 22500 N
    equivalent_load: 4583.35 N
    greatest_radial_load: 4583.35 N
    life_load: 4583.35 N
    mass: 0 kg
    mean_radial_load: 4583.35 N
    mean_speed: 338.5 rpm
    outside_diameter: 62 mm
    position: 220 mm
    radial_load: 4583.35 N
    rating_life: 5477.02 h
    reaction_x: 0 N
    reaction_y: 4276.29 N
    reaction_z: 1649.38 N
    required_life: 15000 h
    seat_diameter: 25 mm
    speed: 360 rpm
    static_load: 8250.03 N
    static_rating: 11600 N
    static_safety: '1.40606'
    width: 17 mm
    working_rating: 22500 N
  verdict: pass
mixer:
  checks: {}
  values:
    diameter: 0 mm
    force_x: 0 N
    force_y: 0 N
    force_z: 0 N
    mass: 0 kg
    moment_y: 0 N·m
    moment_z: 0 N·m
    position: 305 mm
    power: 3 kW
    rotation: '1'
    speed: 116.842 rpm
    torque: 245.185 N·m
    torque_x: -245.185 N·m
    width: 0 mm
  verdict: unchecked
mixer_key:
  checks:
    hub.peak_pressure: pass 0.989707
    hub.pressure: pass 0.687296
    key.peak_pressure: pass 0.964268
    key.pressure: pass 0.66963
    shaft.peak_pressure: pass 0.333322
    shaft.pressure: pass 0.231474
    within_section: pass none
  values:
    bearing_length: 52 mm
    contact_length: 58 mm
    height: 8 mm
    hub.pressure: 252.399 MPa
    hub.safety: '1.89147'
    hub_depth: 3.3 mm
    hub_strength: 318.27 MPa
    key.pressure: 252.399 MPa
    key.safety: '1.94137'
    key_strength: 490 MPa
    length: 70 mm
    position: 305 mm
    shaft.pressure: 161.106 MPa
    shaft.safety: '5.61619'
    shaft_depth: 5 mm
    shaft_diameter: 40 mm
    shaft_strength: 754.001 MPa
    torque: 629.988 N·m
    width: 12 mm
  verdict: pass
motor:
  checks: {}
  values:
    diameter: 0 mm
    force_x: 0 N
    force_y: 0 N
    force_z: 0 N
    mass: 0 kg
    moment_y: 0 N·m
    moment_z: 0 N·m
    position: 30 mm
    power: 3 kW
    rotation: '1'
    speed: 1480 rpm
    torque: 19.3567 N·m
    torque_x: 19.3567 N·m
    width: 0 mm
  verdict: unchecked
motor_key:
  checks:
    hub.peak_pressure: pass 0.910658
    hub.pressure: pass 0.632401
    key.peak_pressure: pass 0.989643
    key.pressure: pass 0.687252
    shaft.peak_pressure: pass 0.362555
    shaft.pressure: pass 0.251774
    within_section: pass none
  values:
    bearing_length: 15 mm
    contact_length: 15 mm
    height: 5 mm
    hub.pressure: 259.041 MPa
    hub.safety: '2.05566'
    hub_depth: 2.3 mm
    hub_strength: 355 MPa
    key.pressure: 259.041 MPa
    key.safety: '1.89159'
    key_strength: 490 MPa
    length: 20 mm
    position: 30 mm
    shaft.pressure: 191.882 MPa
    shaft.safety: '5.16335'
    shaft_depth: 3 mm
    shaft_diameter: 16 mm
    shaft_strength: 825.63 MPa
    torque: 49.7359 N·m
    width: 5 mm
  verdict: pass
output:
  checks:
    critical_speed: pass 0.00535801
    keyseat_1.fatigue: pass 0.598733
    keyseat_1.yield: pass 0.53179
    keyseat_2.fatigue: pass 0.00137959
    keyseat_2.yield: pass 0.842868
    output_left.bearing_slope: pass 0.156089
    output_left.clear: pass none
    output_left.on_seat: pass none
    output_right.bearing_slope: pass 0.0994344
    output_right.on_seat: pass none
    plain.fatigue: pass 0.421247
    plain.yield: pass 0.222214
    plain_peak.yield: pass 0.310939
    second.wheel.clear: pass none
    second.wheel.gear_deflection: pass 0.0714765
    second.wheel.gear_slope: pass 0.351293
    second.wheel.on_seat: pass none
    shoulder_2.shoulder: pass none
    shoulder_2_left.fatigue: pass 0.897485
    shoulder_2_left.yield: pass 0.470344
    shoulder_2_right.fatigue: pass 0.0332192
    shoulder_2_right.yield: pass 0.0177256
    shoulder_3.shoulder: pass none
    shoulder_3_left.fatigue: pass 0.0583982
    shoulder_3_left.yield: pass 0.181491
    shoulder_3_right.fatigue: pass 0.147324
    shoulder_3_right.yield: pass 0.342785
    shoulder_4.shoulder: pass none
    shoulder_4_left.fatigue: pass 0.000393503
    shoulder_4_left.yield: pass 0.218382
    shoulder_4_right.fatigue: pass 0.00136871
    shoulder_4_right.yield: pass 0.509781
  values:
    asme_elliptic_safety: '1.70445'
    blank_diameter: 48 mm
    critical_speed: 43614 rpm
    cycles: 1.02316e+08 cycles
    fatigue_safety: '1.66756'
    gerber_safety: '1.70429'
    goodman_safety: '1.66756'
    keyseat_1.bending_moment: 305.537 N·m
    keyseat_1.damage: '0'
    keyseat_1.endurance_limit: 235.145 MPa
    keyseat_1.fatigue_safety: '2.12477'
    keyseat_1.mean_stress: 171.651 MPa
    keyseat_1.peak_stress: 267.314 MPa
    keyseat_1.position: 155 mm
    keyseat_1.stress_amplitude: 68.7784 MPa
    keyseat_1.torque: 629.988 N·m
    keyseat_1.yield_safety: '2.82066'
    keyseat_2.bending_moment: 0.309564 N·m
    keyseat_2.damage: '0'
    keyseat_2.endurance_limit: 239.777 MPa
    keyseat_2.fatigue_safety: '3.26953'
    keyseat_2.mean_stress: 294.224 MPa
    keyseat_2.peak_stress: 423.682 MPa
    keyseat_2.position: 270 mm
    keyseat_2.stress_amplitude: 0.119519 MPa
    keyseat_2.torque: 629.988 N·m
    keyseat_2.yield_safety: '1.77964'
    length: 350 mm
    mass: 4.00836 kg
    max_bending_moment: 305.537 N·m
    max_bending_moment_at: 155 mm
    max_deflection: 0.0388672 mm
    max_deflection_at: 350 mm
    moment_residual: 0 N·m
    output_left.reaction_x: 1430.29 N
    output_left.reaction_y: -1688.99 N
    output_left.reaction_z: -1497.72 N
    output_left.slope: 0.0268297 deg
    output_right.reaction_x: 0 N
    output_right.reaction_y: -3493.35 N
    output_right.reaction_z: -513.655 N
    output_right.slope: 0.0170915 deg
    plain.bending_moment: 45.1625 N·m
    plain.damage: '0'
    plain.endurance_limit: 258.237 MPa
    plain.fatigue_safety: '3.51804'
    plain.mean_stress: 5.69094 MPa
    plain.peak_stress: 111.7 MPa
    plain.position: 40 mm
    plain.stress_amplitude: 71.8784 MPa
    plain.yield_safety: '6.75024'
    plain_peak.bending_moment: 0.391792 N·m
    plain_peak.peak_stress: 156.299 MPa
    plain_peak.position: 260 mm
    plain_peak.torque: 629.988 N·m
    plain_peak.yield_safety: '4.8241'
    power: 7.5 kW
    rotation: '1'
    second.wheel.deflection: 0.018155 mm
    second.wheel.slope: 0.0100638 deg
    section_1.end: 40 mm
    section_2.end: 200 mm
    section_2.start: 40 mm
    section_3.end: 260 mm
    section_3.start: 200 mm
    section_4.end: 350 mm
    section_4.start: 260 mm
    shoulder_2_left.bending_moment: 45.1625 N·m
    shoulder_2_left.damage: '0'
    shoulder_2_left.endurance_limit: 258.237 MPa
    shoulder_2_left.fatigue_safety: '1.66756'
    shoulder_2_left.mean_stress: 12.7407 MPa
    shoulder_2_left.peak_stress: 236.427 MPa
    shoulder_2_left.position: 40 mm
    shoulder_2_left.stress_amplitude: 151.444 MPa
    shoulder_2_left.yield_safety: '3.18915'
    shoulder_2_right.bending_moment: 45.1625 N·m
    shoulder_2_right.damage: '0'
    shoulder_2_right.endurance_limit: 235.145 MPa
    shoulder_2_right.fatigue_safety: '43.2199'
    shoulder_2_right.mean_stress: 0.98801 MPa
    shoulder_2_right.peak_stress: 8.91007 MPa
    shoulder_2_right.position: 40 mm
    shoulder_2_right.stress_amplitude: 5.19954 MPa
    shoulder_2_right.yield_safety: '84.6234'
    shoulder_3_left.bending_moment: 71.741 N·m
    shoulder_3_left.damage: '0'
    shoulder_3_left.endurance_limit: 235.145 MPa
    shoulder_3_left.fatigue_safety: '9.96862'
    shoulder_3_left.mean_stress: 62.813 MPa
    shoulder_3_left.peak_stress: 91.2293 MPa
    shoulder_3_left.position: 200 mm
    shoulder_3_left.stress_amplitude: 8.2595 MPa
    shoulder_3_left.torque: 629.988 N·m
    shoulder_3_left.yield_safety: '8.26489'
    shoulder_3_right.bending_moment: 71.741 N·m
    shoulder_3_right.damage: '0'
    shoulder_3_right.endurance_limit: 236.774 MPa
    shoulder_3_right.fatigue_safety: '4.93182'
    shoulder_3_right.mean_stress: 118.143 MPa
    shoulder_3_right.peak_stress: 172.307 MPa
    shoulder_3_right.position: 200 mm
    shoulder_3_right.stress_amplitude: 18.978 MPa
    shoulder_3_right.torque: 629.988 N·m
    shoulder_3_right.yield_safety: '4.37593'
    shoulder_4_left.bending_moment: 0.391792 N·m
    shoulder_4_left.damage: '0'
    shoulder_4_left.endurance_limit: 236.774 MPa
    shoulder_4_left.fatigue_safety: '12.6028'
    shoulder_4_left.mean_stress: 76.2317 MPa
    shoulder_4_left.peak_stress: 109.774 MPa
    shoulder_4_left.position: 260 mm
    shoulder_4_left.stress_amplitude: 0.0547429 MPa
    shoulder_4_left.torque: 629.988 N·m
    shoulder_4_left.yield_safety: '6.86868'
    shoulder_4_right.bending_moment: 0.391792 N·m
    shoulder_4_right.damage: '0'
    shoulder_4_right.endurance_limit: 239.777 MPa
    shoulder_4_right.fatigue_safety: '5.39537'
    shoulder_4_right.mean_stress: 177.951 MPa
    shoulder_4_right.peak_stress: 256.25 MPa
    shoulder_4_right.position: 260 mm
    shoulder_4_right.stress_amplitude: 0.158179 MPa
    shoulder_4_right.torque: 629.988 N·m
    shoulder_4_right.yield_safety: '2.94244'
    soderberg_safety: '1.6574'
    speed: 113.684 rpm
    tensile_strength: 963.543 MPa
    torque: 629.988 N·m
    yield_safety: '1.77964'
    yield_strength: 754.001 MPa
  verdict: pass
output_left:
  checks:
    bore: pass none
    life: pass 0.525828
    static_safety: pass 0.620355
    thrust: pass 0.786113
  values:
    axial_load: 1430.29 N
    basic_life: 10718.6 h
    bore: 20 mm
    cycle_life: 28526.5 h
    cycle_load: 2237.1 N
    damage: '0.525828'
    diameter: 47 mm
    dynamic_rating: 12700 N
    equivalent_load: 3037.21 N
    greatest_radial_load: 2257.4 N
    life_load: 3037.21 N
    mass: 0 kg
    mean_radial_load: 2257.4 N
    mean_speed: 106.895 rpm
    outside_diameter: 47 mm
    position: 20 mm
    radial_load: 2257.4 N
    rating_life: 10718.6 h
    reaction_x: 1430.29 N
    reaction_y: -1688.99 N
    reaction_z: -1497.72 N
    required_life: 15000 h
    seat_diameter: 20 mm
    speed: 113.684 rpm
    static_load: 4063.33 N
    static_rating: 6550 N
    static_safety: '1.61198'
    width: 14 mm
    working_rating: 12700 N
  verdict: pass
output_right:
  checks:
    bore: pass none
    life: pass 0.163895
    static_safety: pass 0.435318
  values:
    axial_load: 0 N
    basic_life: 29969.4 h
    bore: 45 mm
    cycle_life: 91521.8 h
    cycle_load: 2484.2 N
    damage: '0.163895'
    diameter: 75 mm
    dynamic_rating: 20800 N
    equivalent_load: 3530.91 N
    greatest_radial_load: 3530.91 N
    life_load: 3530.91 N
    mass: 0 kg
    mean_radial_load: 3530.91 N
    mean_speed: 106.895 rpm
    outside_diameter: 75 mm
    position: 220 mm
    radial_load: 3530.91 N
    rating_life: 29969.4 h
    reaction_x: 0 N
    reaction_y: -3493.35 N
    reaction_z: -513.655 N
    required_life: 15000 h
    seat_diameter: 45 mm
    speed: 113.684 rpm
    static_load: 6355.64 N
    static_rating: 14600 N
    static_safety: '2.29717'
    width: 16 mm
    working_rating: 20800 N
  verdict: pass
second:
  checks:
    contact_ratio: pass none
    pinion.bending: pass 0.589237
    pinion.interference: pass none
    pinion.peak_bending: pass 0.352289
    pinion.peak_pitting: pass 0.695473
    pinion.pitting: pass 0.87675
    pinion.rim: pass none
    pinion.undercut: pass none
    ratio: pass none
    transverse_contact: pass none
    wheel.bending: pass 0.467013
    wheel.interference: pass none
    wheel.peak_bending: pass 0.285002
    wheel.peak_pitting: pass 0.765321
    wheel.pitting: pass 0.939561
    wheel.rim: pass none
    wheel.undercut: pass none
  values:
    axial_force: 1430.29 N
    centre_distance: 155.291 mm
    contact_ratio: '1.57651'
    design_load: 8735.3 N
    dynamic_factor: '1.1072'
    gear_ratio: '3.16667'
    load_distribution_factor: '1.18241'
    normal_module: 4 mm
    overlap_ratio: '0.741462'
    pinion.base_diameter: 69.7523 mm
    pinion.bending_damage: '1.24441e-13'
    pinion.bending_geometry_factor: '0.447445'
    pinion.bending_safety: '2.37595'
    pinion.bending_stress: 147.72 MPa
    pinion.bore: 38 mm
    pinion.contact_damage: '0.00328346'
    pinion.contact_safety: '1.25463'
    pinion.contact_stress: 818.081 MPa
    pinion.cycle_rate: 360 rpm
    pinion.diameter: 74.5399 mm
    pinion.force_x: 1430.29 N
    pinion.force_y: -5337.91 N
    pinion.force_z: -2011.38 N
    pinion.mass: 0.912716 kg
    pinion.moment_y: 53.3068 N·m
    pinion.moment_z: 0 N·m
    pinion.pitch_diameter: 74.5399 mm
    pinion.position: 155 mm
    pinion.power: 7.5 kW
    pinion.rim: 9.96994 mm
    pinion.root_diameter: 64.5399 mm
    pinion.rotation: '-1'
    pinion.speed: 360 rpm
    pinion.tip_diameter: 82.5399 mm
    pinion.torque: 198.944 N·m
    pinion.torque_x: 198.944 N·m
    pinion.width: 36 mm
    pinion.working_diameter: 74.5399 mm
    pitch_line_velocity: 1.40504 m/s
    pitting_geometry_factor: '0.177406'
    radial_force: 2011.38 N
    tangential_force: 5337.91 N
    transverse_module: 4.1411 mm
    transverse_pressure_angle: 20.6469 deg
    wheel.base_diameter: 220.882 mm
    wheel.bending_damage: '2.64831e-19'
    wheel.bending_geometry_factor: '0.532872'
    wheel.bending_safety: '2.99778'
    wheel.bending_stress: 109.96 MPa
    wheel.bore: 48 mm
    wheel.contact_damage: '0.0664997'
    wheel.contact_safety: '1.17076'
    wheel.contact_stress: 818.081 MPa
    wheel.cycle_rate: 113.684 rpm
    wheel.diameter: 236.043 mm
    wheel.force_x: -1430.29 N
    wheel.force_y: 5337.91 N
    wheel.force_z: 2011.38 N
    wheel.mass: 11.855 kg
    wheel.moment_y: 168.805 N·m
    wheel.moment_z: 0 N·m
    wheel.pitch_diameter: 236.043 mm
    wheel.position: 155 mm
    wheel.power: 7.5 kW
    wheel.rim: 85.2215 mm
    wheel.root_diameter: 226.043 mm
    wheel.rotation: '1'
    wheel.speed: 113.684 rpm
    wheel.tip_diameter: 244.043 mm
    wheel.torque: 629.988 N·m
    wheel.torque_x: 629.988 N·m
    wheel.width: 36 mm
    wheel.working_diameter: 236.043 mm
    working_pressure_angle: 20.6469 deg
  verdict: pass
second_pinion_key:
  checks:
    hub.peak_pressure: pass 0.436533
    hub.pressure: pass 0.303148
    key.peak_pressure: pass 0.925982
    key.pressure: pass 0.643043
    shaft.peak_pressure: pass 0.307429
    shaft.pressure: pass 0.213493
    within_section: pass none
  values:
    bearing_length: 18 mm
    contact_length: 18 mm
    height: 8 mm
    hub.pressure: 242.378 MPa
    hub.safety: '4.28834'
    hub_depth: 3.3 mm
    hub_strength: 692.932 MPa
    key.pressure: 242.378 MPa
    key.safety: '2.02164'
    key_strength: 490 MPa
    length: 28 mm
    position: 155 mm
    shaft.pressure: 154.709 MPa
    shaft.safety: '6.08921'
    shaft_depth: 5 mm
    shaft_diameter: 38 mm
    shaft_strength: 785.047 MPa
    torque: 198.944 N·m
    width: 10 mm
  verdict: pass
second_wheel_key:
  checks:
    hub.peak_pressure: pass 0.59926
    hub.pressure: pass 0.416153
    key.peak_pressure: pass 0.99488
    key.pressure: pass 0.690889
    shaft.peak_pressure: pass 0.362642
    shaft.pressure: pass 0.251835
    within_section: pass none
  values:
    bearing_length: 36 mm
    contact_length: 36 mm
    height: 9 mm
    hub.pressure: 260.412 MPa
    hub.safety: '3.12385'
    hub_depth: 3.8 mm
    hub_strength: 542.325 MPa
    key.pressure: 260.412 MPa
    key.safety: '1.88163'
    key_strength: 490 MPa
    length: 50 mm
    position: 155 mm
    shaft.pressure: 175.277 MPa
    shaft.safety: '5.16212'
    shaft_depth: 5.5 mm
    shaft_diameter: 48 mm
    shaft_strength: 754.001 MPa
    torque: 629.988 N·m
    width: 14 mm
  verdict: pass
