alternative:
  checks:
    buckling: pass 0.528281
    core: pass 0.0597815
    life: pass 0.657
    static: pass 0.416667
    whirling: pass 0.0132541
  values:
    arm: 1.76839 mm
    axial_stress: 21.5191 MPa
    back_driving_torque: 35.8099 N·m
    buckling_safety: '5.6788'
    core_stress: 22.3755 MPa
    critical_load: 177463 N
    critical_speed: 3395.18 rpm
    holding_torque: 49.7359 N·m
    lead: 10 mm
    load: 25000 N
    load_factor: '1.2'
    peak_load: 31250 N
    power: 0.166667 kW
    rating: 60000 N
    required_travel: 5.256e+07 mm
    root_diameter: 43 mm
    speed: 36 rpm
    static_safety: '4.8'
    torque: 44.2097 N·m
    torsional_stress: 3.53991 MPa
    travel_life: 8e+07 mm
    velocity: 6 mm/s
    yield_strength: 748.576 MPa
  verdict: pass
gear_motor:
  checks: {}
  values:
    diameter: 0 mm
    force_x: 0 N
    force_y: 0 N
    force_z: 0 N
    mass: 0 kg
    moment_y: 0 N·m
    moment_z: 0 N·m
    power: 0.574612 kW
    rotation: '1'
    speed: 45 rpm
    torque: 121.936 N·m
    torque_x: 121.936 N·m
    width: 0 mm
  verdict: unchecked
screw:
  checks:
    buckling: pass 0.963677
    core: pass 0.190339
    flank_pressure: pass 0.984261
    nut_root: pass 0.880418
    root: pass 0.478291
    self_locking: pass 0.585645
    thread_shear: pass 0.214493
    whirling: pass 0.0192542
  values:
    arm: 4.87746 mm
    axial_stress: 29.0641 MPa
    buckling_safety: '3.11308'
    collar_arm: 0.3 mm
    core_stress: 39.3613 MPa
    critical_load: 97283.6 N
    critical_speed: 2921.44 rpm
    efficiency: '0.261046'
    flank_pressure: 6.88982 MPa
    lead: 8 mm
    lead_angle: 3.46962 deg
    least_nut_length: 11.7971 mm
    load: 25000 N
    lowering_torque: 56.7335 N·m
    nut.strength: 140 MPa
    peak_load: 31250 N
    pitch: 8 mm
    pitch_diameter: 42 mm
    power: 0.574612 kW
    root_bending: 76.6202 MPa
    root_diameter: 37 mm
    root_stress: 98.9085 MPa
    speed: 45 rpm
    stress_area: 1225.42 mm²
    torque: 121.936 N·m
    torsional_stress: 15.3253 MPa
    velocity: 6 mm/s
    yield_strength: 413.591 MPa
  verdict: pass
