# A V-belt drive, sized for its motor and machine
format: 1
document: {title: Fan drive}

elements:
  belt:
    type: v_belt
    power: 11 kW                    # or put the first sheave on a shaft: {shaft: ..., at: ...}
    speed: 1460 rpm
    ratio: 2                        # the first speed over the second
    centre_distance: 600 mm         # the nearest stock belt sets the actual distance
    driving_machine: normal-torque motor
    driven_machine: fan over 7.5 kW
    hours_per_day: 16               # or give service_factor in place of these three
    section: auto                   # 3V, 5V or 8V
    belts: auto
    first: {diameter: auto}
    second: {diameter: auto}
