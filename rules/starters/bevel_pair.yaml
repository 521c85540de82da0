# A pair of straight bevel gears, sized for its load
format: 1
document: {title: Bevel gear stage}

duty:
  life: 20000 h
  driven: light shock               # uniform, or light, moderate or heavy shock

elements:
  stage:
    type: bevel_pair
    power: 4 kW                     # of the pinion; or give its torque
    speed: 1000 rpm
    module: auto                    # at the outer end; or a size, such as 4 mm
    face_width: auto
    accuracy: A8
    crowned: true
    pinion: {teeth: 20, steel: case-hardened}
    wheel: {teeth: 50, steel: case-hardened, straddled: true}   # between its bearings
