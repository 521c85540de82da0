bearing_a:
  checks:
    bore: pass none
    life: pass 0.0054806
    right_fillet: pass none
    right_shoulder: pass none
    static_safety: pass 0.124482
  values:
    axial_load: 0 N
    basic_life: 547385 h
    bore: 40 mm
    diameter: 80 mm
    dynamic_rating: 30700 N
    equivalent_load: 1576.77 N
    greatest_radial_load: 1576.77 N
    life_load: 1576.77 N
    mass: 0 kg
    mean_radial_load: 1576.77 N
    outside_diameter: 80 mm
    position: 91 mm
    radial_load: 1576.77 N
    rating_life: 547385 h
    reaction_x: 0 N
    reaction_y: 1390.65 N
    reaction_z: 743.181 N
    required_life: 3000 h
    seat_diameter: 40 mm
    speed: 224.731 rpm
    static_load: 2365.16 N
    static_rating: 19000 N
    static_safety: '8.03328'
    width: 18 mm
    working_rating: 30700 N
  verdict: pass
bearing_b:
  checks:
    bore: pass none
    left_fillet: pass none
    left_shoulder: pass none
    life: pass 0.02879
    static_safety: pass 0.216394
  values:
    axial_load: 0 N
    basic_life: 104203 h
    bore: 40 mm
    diameter: 80 mm
    dynamic_rating: 30700 N
    equivalent_load: 2740.99 N
    greatest_radial_load: 2740.99 N
    life_load: 2740.99 N
    mass: 0 kg
    mean_radial_load: 2740.99 N
    outside_diameter: 80 mm
    position: 189 mm
    radial_load: 2740.99 N
    rating_life: 104203 h
    reaction_x: 0 N
    reaction_y: -2692.99 N
    reaction_z: 510.722 N
    required_life: 3000 h
    seat_diameter: 40 mm
    speed: 224.731 rpm
    static_load: 4111.48 N
    static_rating: 19000 N
    static_safety: '4.62121'
    width: 18 mm
    working_rating: 30700 N
  verdict: pass
bearing_c:
  checks:
    bore: pass none
    life: pass 0.00742873
    right_fillet: pass none
    right_shoulder: pass none
    static_safety: pass 0.225016
  values:
    axial_load: 0 N
    basic_life: 403837 h
    bore: 55 mm
    diameter: 100 mm
    dynamic_rating: 43600 N
    equivalent_load: 4350.32 N
    greatest_radial_load: 4350.32 N
    life_load: 4350.32 N
    mass: 0 kg
    mean_radial_load: 4350.32 N
    outside_diameter: 100 mm
    position: 39.5 mm
    radial_load: 4350.32 N
    rating_life: 403837 h
    reaction_x: 0 N
    reaction_y: 4249.36 N
    reaction_z: -931.781 N
    required_life: 3000 h
    seat_diameter: 55 mm
    speed: 41.5469 rpm
    static_load: 6525.47 N
    static_rating: 29000 N
    static_safety: '4.44412'
    width: 21 mm
    working_rating: 43600 N
  verdict: pass
bearing_d:
  checks:
    bore: pass none
    left_fillet: pass none
    left_shoulder: pass none
    life: pass 0.00232423
    static_safety: pass 0.152757
  values:
    axial_load: 0 N
    basic_life: 1.29075e+06 h
    bore: 55 mm
    diameter: 100 mm
    dynamic_rating: 43600 N
    equivalent_load: 2953.31 N
    greatest_radial_load: 2953.31 N
    life_load: 2953.31 N
    mass: 0 kg
    mean_radial_load: 2953.31 N
    outside_diameter: 100 mm
    position: 430.5 mm
    radial_load: 2953.31 N
    rating_life: 1.29075e+06 h
    reaction_x: 0 N
    reaction_y: 2950.76 N
    reaction_z: -122.709 N
    required_life: 3000 h
    seat_diameter: 55 mm
    speed: 41.5469 rpm
    static_load: 4429.96 N
    static_rating: 29000 N
    static_safety: '6.54633'
    width: 21 mm
    working_rating: 43600 N
  verdict: pass
belts:
  checks:
    power: pass 0.757982
    sheave: pass none
    speed: pass 0.126268
  values:
    actual_distance: 488.035 mm
    belts_needed: '3.03193'
    centre_pull: 1552.43 N
    corrected_rating: 1.28631 kW
    design_power: 3.9 kW
    first.diameter: 83.82 mm
    first.force_x: 0 N
    first.force_y: 1552.43 N
    first.force_z: 199.413 N
    first.mass: 0 kg
    first.moment_y: 0 N·m
    first.moment_z: 0 N·m
    first.power: 3 kW
    first.rotation: '1'
    first.speed: 950 rpm
    first.torque: 30.1557 N·m
    first.torque_x: -30.1557 N·m
    first.width: 0 mm
    net_pull: 719.534 N
    pitch_length: 1701.8 mm
    pitch_line_velocity: 4.16936 m/s
    ratio: '4.22727'
    second.diameter: 354.33 mm
    second.force_x: 0 N
    second.force_y: -1552.43 N
    second.force_z: -199.413 N
    second.mass: 0 kg
    second.moment_y: 0 N·m
    second.moment_z: 0 N·m
    second.position: 30 mm
    second.power: 3 kW
    second.rotation: '1'
    second.speed: 224.731 rpm
    second.torque: 127.476 N·m
    second.torque_x: 127.476 N·m
    second.width: 55 mm
    span_tension: 807.861 N
    wrap: 147.821 deg
  verdict: pass
countershaft:
  checks:
    bearing_a.bearing_slope: pass 0.0328586
    bearing_a.clear: pass none
    bearing_a.on_seat: pass none
    bearing_b.bearing_slope: pass 0.0177619
    bearing_b.on_seat: pass none
    belts.second.clear: pass none
    belts.second.on_seat: pass none
    critical_speed: pass 0.00291846
    keyseat_1.fatigue: pass 0.244449
    keyseat_1.yield: pass 0.202836
    keyseat_2.fatigue: pass 0.210105
    keyseat_2.yield: pass 0.102893
    plain.fatigue: pass 0.156596
    plain.yield: pass 0.0712215
    plain_peak.yield: pass 0.079851
    shoulder_2_left.fatigue: pass 0.230785
    shoulder_2_left.yield: pass 0.130908
    shoulder_2_right.fatigue: pass 0.0939938
    shoulder_2_right.yield: pass 0.0582113
    shoulder_3_left.fatigue: pass 0.346559
    shoulder_3_left.yield: pass 0.143302
    shoulder_3_right.fatigue: pass 0.0655014
    shoulder_3_right.yield: pass 0.0289474
    shoulder_4_left.fatigue: pass 0.0672177
    shoulder_4_left.yield: pass 0.0293717
    shoulder_4_right.fatigue: pass 0.175832
    shoulder_4_right.yield: pass 0.0731813
    shoulder_5_left.fatigue: pass 0.0183786
    shoulder_5_left.yield: pass 0.00694518
    shoulder_5_right.fatigue: pass 0.0679113
    shoulder_5_right.yield: pass 0.0261689
    stage.pinion.clear: pass none
    stage.pinion.gear_deflection: pass 0.00952741
    stage.pinion.gear_slope: pass 0.025839
    stage.pinion.on_seat: pass none
  values:
    asme_elliptic_safety: '5.04267'
    bearing_a.reaction_x: 0 N
    bearing_a.reaction_y: 1390.65 N
    bearing_a.reaction_z: 743.181 N
    bearing_a.slope: 0.00564798 deg
    bearing_b.reaction_x: 0 N
    bearing_b.reaction_y: -2692.99 N
    bearing_b.reaction_z: 510.722 N
    bearing_b.slope: 0.00305305 deg
    blank_diameter: 54 mm
    critical_speed: 154007 rpm
    cycles: 4.04516e+07 cycles
    fatigue_safety: '4.32826'
    gerber_safety: '5.01236'
    goodman_safety: '4.32826'
    keyseat_1.bending_moment: 35.3238 N·m
    keyseat_1.endurance_limit: 239.784 MPa
    keyseat_1.fatigue_safety: '6.13624'
    keyseat_1.mean_stress: 81.1001 MPa
    keyseat_1.peak_stress: 99.8423 MPa
    keyseat_1.position: 52.5 mm
    keyseat_1.stress_amplitude: 18.5832 MPa
    keyseat_1.torque: 127.476 N·m
    keyseat_1.yield_safety: '7.39515'
    keyseat_2.bending_moment: 107.15 N·m
    keyseat_2.endurance_limit: 232.515 MPa
    keyseat_2.fatigue_safety: '7.13929'
    keyseat_2.mean_stress: 34.6673 MPa
    keyseat_2.peak_stress: 50.6475 MPa
    keyseat_2.position: 150 mm
    keyseat_2.stress_amplitude: 24.0738 MPa
    keyseat_2.torque: 127.476 N·m
    keyseat_2.yield_safety: '14.5782'
    length: 220 mm
    mass: 2.48045 kg
    max_bending_moment: 107.15 N·m
    max_bending_moment_at: 150 mm
    max_deflection: 0.0186403 mm
    max_deflection_at: 0 mm
    moment_residual: 0 N·m
    plain.bending_moment: 96.8343 N·m
    plain.endurance_limit: 237.096 MPa
    plain.fatigue_safety: '9.57877'
    plain.mean_stress: 21.9629 MPa
    plain.peak_stress: 35.0575 MPa
    plain.position: 100 mm
    plain.stress_amplitude: 19.2646 MPa
    plain.torque: 127.476 N·m
    plain.yield_safety: '21.061'
    plain_peak.bending_moment: 47.0955 N·m
    plain_peak.peak_stress: 39.3052 MPa
    plain_peak.position: 60 mm
    plain_peak.torque: 127.476 N·m
    plain_peak.yield_safety: '18.785'
    power: 3 kW
    rotation: '1'
    section_1.end: 60 mm
    section_2.end: 100 mm
    section_2.start: 60 mm
    section_3.end: 120 mm
    section_3.start: 100 mm
    section_4.end: 180 mm
    section_4.start: 120 mm
    section_5.end: 220 mm
    section_5.start: 180 mm
    shoulder_2_left.bending_moment: 47.0955 N·m
    shoulder_2_left.endurance_limit: 239.784 MPa
    shoulder_2_left.fatigue_safety: '6.49956'
    shoulder_2_left.mean_stress: 47.5932 MPa
    shoulder_2_left.peak_stress: 64.437 MPa
    shoulder_2_left.position: 60 mm
    shoulder_2_left.stress_amplitude: 24.8659 MPa
    shoulder_2_left.torque: 127.476 N·m
    shoulder_2_left.yield_safety: '11.4584'
    shoulder_2_right.bending_moment: 47.0955 N·m
    shoulder_2_right.endurance_limit: 237.096 MPa
    shoulder_2_right.fatigue_safety: '15.9585'
    shoulder_2_right.mean_stress: 21.9629 MPa
    shoulder_2_right.peak_stress: 28.6535 MPa
    shoulder_2_right.position: 60 mm
    shoulder_2_right.stress_amplitude: 9.36936 MPa
    shoulder_2_right.torque: 127.476 N·m
    shoulder_2_right.yield_safety: '25.7682'
    shoulder_3_left.bending_moment: 96.8343 N·m
    shoulder_3_left.endurance_limit: 237.096 MPa
    shoulder_3_left.fatigue_safety: '4.32826'
    shoulder_3_left.mean_stress: 37.2517 MPa
    shoulder_3_left.peak_stress: 70.538 MPa
    shoulder_3_left.position: 100 mm
    shoulder_3_left.stress_amplitude: 45.4708 MPa
    shoulder_3_left.torque: 127.476 N·m
    shoulder_3_left.yield_safety: '10.4674'
    shoulder_3_right.bending_moment: 96.8343 N·m
    shoulder_3_right.endurance_limit: 228.542 MPa
    shoulder_3_right.fatigue_safety: '22.9003'
    shoulder_3_right.mean_stress: 8.92666 MPa
    shoulder_3_right.peak_stress: 14.2489 MPa
    shoulder_3_right.position: 100 mm
    shoulder_3_right.stress_amplitude: 7.82993 MPa
    shoulder_3_right.torque: 127.476 N·m
    shoulder_3_right.yield_safety: '51.8181'
    shoulder_4_left.bending_moment: 100.068 N·m
    shoulder_4_left.endurance_limit: 228.542 MPa
    shoulder_4_left.fatigue_safety: '22.3155'
    shoulder_4_left.mean_stress: 8.92666 MPa
    shoulder_4_left.peak_stress: 14.4577 MPa
    shoulder_4_left.position: 120 mm
    shoulder_4_left.stress_amplitude: 8.09144 MPa
    shoulder_4_left.torque: 127.476 N·m
    shoulder_4_left.yield_safety: '51.0695'
    shoulder_4_right.bending_moment: 100.068 N·m
    shoulder_4_right.endurance_limit: 232.515 MPa
    shoulder_4_right.fatigue_safety: '8.53086'
    shoulder_4_right.mean_stress: 20.0467 MPa
    shoulder_4_right.peak_stress: 36.0222 MPa
    shoulder_4_right.position: 120 mm
    shoulder_4_right.stress_amplitude: 22.3437 MPa
    shoulder_4_right.torque: 127.476 N·m
    shoulder_4_right.yield_safety: '20.497'
    shoulder_5_left.bending_moment: 24.7449 N·m
    shoulder_5_left.endurance_limit: 232.515 MPa
    shoulder_5_left.fatigue_safety: '81.6167'
    shoulder_5_left.mean_stress: 0 MPa
    shoulder_5_left.peak_stress: 3.41864 MPa
    shoulder_5_left.position: 180 mm
    shoulder_5_left.stress_amplitude: 2.84887 MPa
    shoulder_5_left.yield_safety: '215.977'
    shoulder_5_right.bending_moment: 24.7449 N·m
    shoulder_5_right.endurance_limit: 237.096 MPa
    shoulder_5_right.fatigue_safety: '22.0876'
    shoulder_5_right.mean_stress: 0 MPa
    shoulder_5_right.peak_stress: 12.8812 MPa
    shoulder_5_right.position: 180 mm
    shoulder_5_right.stress_amplitude: 10.7343 MPa
    shoulder_5_right.yield_safety: '57.3199'
    soderberg_safety: '4.12822'
    speed: 224.731 rpm
    stage.pinion.deflection: 0.00241996 mm
    stage.pinion.slope: 0.000740234 deg
    tensile_strength: 948.914 MPa
    torque: 127.476 N·m
    yield_safety: '7.39515'
    yield_strength: 738.348 MPa
  verdict: pass
drum_key:
  checks:
    hub.peak_pressure: pass 0.425774
    hub.pressure: pass 0.354812
    key.peak_pressure: pass 0.345773
    key.pressure: pass 0.288144
    shaft.peak_pressure: pass 0.122861
    shaft.pressure: pass 0.102384
    within_section: pass none
  values:
    bearing_length: 62 mm
    contact_length: 62 mm
    height: 11 mm
    hub.pressure: 108.608 MPa
    hub.safety: '3.66391'
    hub_depth: 4.4 mm
    hub_strength: 265.287 MPa
    key.pressure: 108.608 MPa
    key.safety: '4.51164'
    key_strength: 490 MPa
    length: 80 mm
    position: 320 mm
    shaft.pressure: 65.823 MPa
    shaft.safety: '12.6972'
    shaft_depth: 7 mm
    shaft_diameter: 64 mm
    shaft_strength: 696.476 MPa
    torque: 689.531 N·m
    width: 18 mm
  verdict: pass
drum_shaft:
  checks:
    bearing_c.bearing_slope: pass 0.0660429
    bearing_c.clear: pass none
    bearing_c.on_seat: pass none
    bearing_d.bearing_slope: pass 0.0730836
    bearing_d.on_seat: pass none
    critical_speed: pass 0.00291587
    keyseat_1.fatigue: pass 0.271343
    keyseat_1.yield: pass 0.212383
    keyseat_2.fatigue: pass 0.346494
    keyseat_2.yield: pass 0.220894
    plain.fatigue: pass 0.157393
    plain.yield: pass 0.0853095
    rope.drum.clear: pass none
    rope.drum.on_seat: pass none
    shoulder_2_left.fatigue: pass 0.0492598
    shoulder_2_left.yield: pass 0.0187516
    shoulder_2_right.fatigue: pass 0.0153499
    shoulder_2_right.yield: pass 0.00570583
    shoulder_3_left.fatigue: pass 0.225063
    shoulder_3_left.yield: pass 0.13338
    shoulder_3_right.fatigue: pass 0.0793618
    shoulder_3_right.yield: pass 0.0515851
    shoulder_4_left.fatigue: pass 0.0928074
    shoulder_4_left.yield: pass 0.0534491
    shoulder_4_right.fatigue: pass 0.266014
    shoulder_4_right.yield: pass 0.140325
    shoulder_5_left.fatigue: pass 0.010444
    shoulder_5_left.yield: pass 0.00388223
    shoulder_5_right.fatigue: pass 0.0335162
    shoulder_5_right.yield: pass 0.0127586
    stage.wheel.clear: pass none
    stage.wheel.gear_deflection: pass 0.0374122
    stage.wheel.gear_slope: pass 0.342356
    stage.wheel.on_seat: pass none
  values:
    asme_elliptic_safety: '5.45092'
    bearing_c.reaction_x: 0 N
    bearing_c.reaction_y: 4249.36 N
    bearing_c.reaction_z: -931.781 N
    bearing_c.slope: 0.0113519 deg
    bearing_d.reaction_x: 0 N
    bearing_d.reaction_y: 2950.76 N
    bearing_d.reaction_z: -122.709 N
    bearing_d.slope: 0.0125622 deg
    blank_diameter: 74 mm
    critical_speed: 28497.2 rpm
    cycles: 7.47845e+06 cycles
    fatigue_safety: '4.32908'
    gerber_safety: '5.40834'
    goodman_safety: '4.32908'
    keyseat_1.bending_moment: 211.126 N·m
    keyseat_1.endurance_limit: 215.743 MPa
    keyseat_1.fatigue_safety: '5.52807'
    keyseat_1.mean_stress: 79.6731 MPa
    keyseat_1.peak_stress: 98.6131 MPa
    keyseat_1.position: 110 mm
    keyseat_1.stress_amplitude: 20.1334 MPa
    keyseat_1.torque: 689.531 N·m
    keyseat_1.yield_safety: '7.06271'
    keyseat_2.bending_moment: 324.473 N·m
    keyseat_2.endurance_limit: 215.743 MPa
    keyseat_2.fatigue_safety: '4.32908'
    keyseat_2.mean_stress: 79.6731 MPa
    keyseat_2.peak_stress: 102.565 MPa
    keyseat_2.position: 320 mm
    keyseat_2.stress_amplitude: 30.9423 MPa
    keyseat_2.torque: 689.531 N·m
    keyseat_2.yield_safety: '6.7906'
    length: 450 mm
    mass: 11.7717 kg
    max_bending_moment: 324.473 N·m
    max_bending_moment_at: 320 mm
    max_deflection: 0.0252663 mm
    max_deflection_at: 256.826 mm
    moment_residual: 0 N·m
    plain.bending_moment: 324.473 N·m
    plain.endurance_limit: 215.743 MPa
    plain.fatigue_safety: '9.5303'
    plain.mean_stress: 29.0038 MPa
    plain.peak_stress: 39.6107 MPa
    plain.position: 320 mm
    plain.stress_amplitude: 15.7597 MPa
    plain.torque: 689.531 N·m
    plain.yield_safety: '17.583'
    power: 3 kW
    rotation: '-1'
    section_1.end: 50 mm
    section_2.end: 120 mm
    section_2.start: 50 mm
    section_3.end: 230 mm
    section_3.start: 120 mm
    section_4.end: 420 mm
    section_4.start: 230 mm
    section_5.end: 450 mm
    section_5.start: 420 mm
    shoulder_2_left.bending_moment: 45.455 N·m
    shoulder_2_left.endurance_limit: 220.938 MPa
    shoulder_2_left.fatigue_safety: '30.4508'
    shoulder_2_left.mean_stress: 0 MPa
    shoulder_2_left.peak_stress: 8.70669 MPa
    shoulder_2_left.position: 50 mm
    shoulder_2_left.stress_amplitude: 7.25558 MPa
    shoulder_2_left.yield_safety: '79.9931'
    shoulder_2_right.bending_moment: 45.455 N·m
    shoulder_2_right.endurance_limit: 215.743 MPa
    shoulder_2_right.fatigue_safety: '97.7205'
    shoulder_2_right.mean_stress: 0 MPa
    shoulder_2_right.peak_stress: 2.64931 MPa
    shoulder_2_right.position: 50 mm
    shoulder_2_right.stress_amplitude: 2.20776 MPa
    shoulder_2_right.yield_safety: '262.889'
    shoulder_3_left.bending_moment: 216.678 N·m
    shoulder_3_left.endurance_limit: 215.743 MPa
    shoulder_3_left.fatigue_safety: '6.66481'
    shoulder_3_left.mean_stress: 47.0475 MPa
    shoulder_3_left.peak_stress: 61.9309 MPa
    shoulder_3_left.position: 120 mm
    shoulder_3_left.stress_amplitude: 21.2137 MPa
    shoulder_3_left.torque: 689.531 N·m
    shoulder_3_left.yield_safety: '11.246'
    shoulder_3_right.bending_moment: 216.678 N·m
    shoulder_3_right.endurance_limit: 210.882 MPa
    shoulder_3_right.fatigue_safety: '18.9008'
    shoulder_3_right.mean_stress: 18.7629 MPa
    shoulder_3_right.peak_stress: 23.9518 MPa
    shoulder_3_right.position: 120 mm
    shoulder_3_right.stress_amplitude: 6.80817 MPa
    shoulder_3_right.torque: 689.531 N·m
    shoulder_3_right.yield_safety: '29.0782'
    shoulder_4_left.bending_moment: 276.839 N·m
    shoulder_4_left.endurance_limit: 210.882 MPa
    shoulder_4_left.fatigue_safety: '16.1625'
    shoulder_4_left.mean_stress: 18.7629 MPa
    shoulder_4_left.peak_stress: 24.8173 MPa
    shoulder_4_left.position: 230 mm
    shoulder_4_left.stress_amplitude: 8.69844 MPa
    shoulder_4_left.torque: 689.531 N·m
    shoulder_4_left.yield_safety: '28.0641'
    shoulder_4_right.bending_moment: 276.839 N·m
    shoulder_4_right.endurance_limit: 215.743 MPa
    shoulder_4_right.fatigue_safety: '5.63881'
    shoulder_4_right.mean_stress: 47.0475 MPa
    shoulder_4_right.peak_stress: 65.1555 MPa
    shoulder_4_right.position: 230 mm
    shoulder_4_right.stress_amplitude: 27.1037 MPa
    shoulder_4_right.torque: 689.531 N·m
    shoulder_4_right.yield_safety: '10.6894'
    shoulder_5_left.bending_moment: 30.9275 N·m
    shoulder_5_left.endurance_limit: 215.743 MPa
    shoulder_5_left.fatigue_safety: '143.623'
    shoulder_5_left.mean_stress: 0 MPa
    shoulder_5_left.peak_stress: 1.80259 MPa
    shoulder_5_left.position: 420 mm
    shoulder_5_left.stress_amplitude: 1.50216 MPa
    shoulder_5_left.yield_safety: '386.376'
    shoulder_5_right.bending_moment: 30.9275 N·m
    shoulder_5_right.endurance_limit: 220.938 MPa
    shoulder_5_right.fatigue_safety: '44.7544'
    shoulder_5_right.mean_stress: 0 MPa
    shoulder_5_right.peak_stress: 5.92401 MPa
    shoulder_5_right.position: 420 mm
    shoulder_5_right.stress_amplitude: 4.93668 MPa
    shoulder_5_right.yield_safety: '117.568'
    soderberg_safety: '3.87873'
    speed: 41.5469 rpm
    stage.wheel.deflection: 0.0095027 mm
    stage.wheel.slope: 0.00980777 deg
    tensile_strength: 909.778 MPa
    torque: 689.531 N·m
    yield_safety: '6.7906'
    yield_strength: 696.476 MPa
  verdict: pass
pinion_key:
  checks:
    hub.peak_pressure: pass 0.0961499
    hub.pressure: pass 0.0801249
    key.peak_pressure: pass 0.194817
    key.pressure: pass 0.162347
    shaft.peak_pressure: pass 0.0725179
    shaft.pressure: pass 0.0604316
    within_section: pass none
  values:
    bearing_length: 31 mm
    contact_length: 31 mm
    height: 9 mm
    hub.pressure: 61.1925 MPa
    hub.safety: '16.2247'
    hub_depth: 3.8 mm
    hub_strength: 661.886 MPa
    key.pressure: 61.1925 MPa
    key.safety: '8.00751'
    key_strength: 490 MPa
    length: 45 mm
    position: 150 mm
    shaft.pressure: 41.1873 MPa
    shaft.safety: '21.5119'
    shaft_depth: 5.5 mm
    shaft_diameter: 48 mm
    shaft_strength: 738.348 MPa
    torque: 127.476 N·m
    width: 14 mm
  verdict: pass
rope:
  checks:
    drum_pressure: pass 0.561469
    fatigue: pass 0.556401
    sheave_pressure: pass 0.305543
    sheave_size: pass 0.36
    static: pass 0.804769
  values:
    bending_load: 2033.35 N
    breaking_force: 34656.8 N
    drum.diameter: 400 mm
    drum.force_x: 0 N
    drum.force_y: -3447.65 N
    drum.force_z: 0 N
    drum.mass: 0 kg
    drum.moment_y: 0 N·m
    drum.moment_z: 0 N·m
    drum.position: 320 mm
    drum.pressure: 2.26465 MPa
    drum.rotation: '-1'
    drum.speed: 41.5469 rpm
    drum.torque_x: 689.531 N·m
    drum.width: 180 mm
    fatigue_safety: '2.24466'
    fatigue_strength: 10166.7 N
    least_sheave: 144 mm
    load: 6562.46 N
    peak_tension: 5171.48 N
    power: 3 kW
    pull: 3447.65 N
    sheave.pressure: 2.26465 MPa
    static_safety: '6.30835'
    tension: 3623.43 N
    torque: 689.531 N·m
    velocity: 0.435079 m/s
  verdict: pass
sheave_key:
  checks:
    hub.peak_pressure: pass 0.330518
    hub.pressure: pass 0.275431
    key.peak_pressure: pass 0.268415
    key.pressure: pass 0.223679
    shaft.peak_pressure: pass 0.0947508
    shaft.pressure: pass 0.078959
    within_section: pass none
  values:
    bearing_length: 35 mm
    contact_length: 35 mm
    height: 8 mm
    hub.pressure: 84.3097 MPa
    hub.safety: '4.71987'
    hub_depth: 3.3 mm
    hub_strength: 265.287 MPa
    key.pressure: 84.3097 MPa
    key.safety: '5.81191'
    key_strength: 490 MPa
    length: 45 mm
    position: 30 mm
    shaft.pressure: 53.8147 MPa
    shaft.safety: '16.4642'
    shaft_depth: 5 mm
    shaft_diameter: 36 mm
    shaft_strength: 738.348 MPa
    torque: 127.476 N·m
    width: 10 mm
  verdict: pass
stage:
  checks:
    contact_ratio: pass none
    pinion.bending: pass 0.39382
    pinion.interference: pass none
    pinion.peak_bending: pass 0.195438
    pinion.peak_pitting: pass 0.507
    pinion.pitting: pass 0.703658
    pinion.rim: pass none
    pinion.undercut: pass none
    wheel.bending: pass 0.317696
    wheel.interference: pass none
    wheel.peak_bending: pass 0.16247
    wheel.peak_pitting: pass 0.55895
    wheel.pitting: pass 0.739122
    wheel.rim: pass none
    wheel.undercut: pass none
  values:
    axial_force: 0 N
    centre_distance: 282 mm
    contact_ratio: '1.72563'
    design_load: 5427.93 N
    dynamic_factor: '1.12282'
    gear_ratio: '5.40909'
    load_distribution_factor: '1.33487'
    normal_module: 4 mm
    pinion.base_diameter: 82.693 mm
    pinion.bending_geometry_factor: '0.357903'
    pinion.bending_limit: 267.478 MPa
    pinion.bending_safety: '3.55492'
    pinion.bending_stress: 75.2416 MPa
    pinion.bore: 48 mm
    pinion.contact_limit: 925.27 MPa
    pinion.contact_safety: '1.56326'
    pinion.contact_stress: 591.885 MPa
    pinion.cycle_rate: 224.731 rpm
    pinion.cycles: 4.04516e+07 cycles
    pinion.diameter: 88 mm
    pinion.force_x: 0 N
    pinion.force_y: 2897.19 N
    pinion.force_z: -1054.49 N
    pinion.mass: 1.84468 kg
    pinion.moment_y: 0 N·m
    pinion.moment_z: 0 N·m
    pinion.pitch_diameter: 88 mm
    pinion.position: 150 mm
    pinion.power: 3 kW
    pinion.rim: 10.2004 mm
    pinion.root_diameter: 78 mm
    pinion.rotation: '1'
    pinion.speed: 224.731 rpm
    pinion.tip_diameter: 96 mm
    pinion.torque: 127.476 N·m
    pinion.torque_x: -127.476 N·m
    pinion.width: 55 mm
    pinion.working_diameter: 88 mm
    pitch_line_velocity: 1.03549 m/s
    pitting_geometry_factor: '0.116759'
    power_capacity: 5.49148 kW
    radial_force: 1054.49 N
    ratio: '5.40909'
    tangential_force: 2897.19 N
    transverse_module: 4 mm
    transverse_pressure_angle: 20 deg
    wheel.base_diameter: 447.294 mm
    wheel.bending_geometry_factor: '0.428336'
    wheel.bending_limit: 253.83 MPa
    wheel.bending_safety: '4.40672'
    wheel.bending_stress: 57.6006 MPa
    wheel.bore: 64 mm
    wheel.contact_limit: 880.874 MPa
    wheel.contact_safety: '1.48825'
    wheel.contact_stress: 591.885 MPa
    wheel.cycle_rate: 41.5469 rpm
    wheel.cycles: 7.47845e+06 cycles
    wheel.diameter: 476 mm
    wheel.force_x: 0 N
    wheel.force_y: -2897.19 N
    wheel.force_z: 1054.49 N
    wheel.mass: 75.442 kg
    wheel.moment_y: 0 N·m
    wheel.moment_z: 0 N·m
    wheel.pitch_diameter: 476 mm
    wheel.position: 85 mm
    wheel.power: 3 kW
    wheel.rim: 195.372 mm
    wheel.root_diameter: 466 mm
    wheel.rotation: '-1'
    wheel.speed: 41.5469 rpm
    wheel.tip_diameter: 484 mm
    wheel.torque: 689.531 N·m
    wheel.torque_x: -689.531 N·m
    wheel.width: 55 mm
    wheel.working_diameter: 476 mm
    working_pressure_angle: 20 deg
  verdict: pass
wheel_key:
  checks:
    hub.peak_pressure: pass 0.42872
    hub.pressure: pass 0.357267
    key.peak_pressure: pass 0.669934
    key.pressure: pass 0.558279
    shaft.peak_pressure: pass 0.238044
    shaft.pressure: pass 0.19837
    within_section: pass none
  values:
    bearing_length: 32 mm
    contact_length: 32 mm
    height: 11 mm
    hub.pressure: 210.428 MPa
    hub.safety: '3.63874'
    hub_depth: 4.4 mm
    hub_strength: 510.462 MPa
    key.pressure: 210.428 MPa
    key.safety: '2.32859'
    key_strength: 490 MPa
    length: 50 mm
    position: 85 mm
    shaft.pressure: 127.532 MPa
    shaft.safety: '6.55341'
    shaft_depth: 7 mm
    shaft_diameter: 64 mm
    shaft_strength: 696.476 MPa
    torque: 689.531 N·m
    width: 18 mm
  verdict: pass
