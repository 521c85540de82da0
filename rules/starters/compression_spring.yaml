# A compression spring in static service, with its wire and coil chosen
format: 1
document:
  title: Compression spring
elements:
  spring:
    type: compression_spring
    material: music wire            # or hard-drawn, oil-tempered, chrome-vanadium, chrome-silicon, ...
    wire_diameter: auto             # the stock wire with the best figure of merit
    force: 90 N                     # the greatest working force
    deflection: 50 mm               # from the free length; or give rate, active_coils, or preload and stroke
    support: fixed-fixed            # between flat, parallel plates
    service: static                 # for fatigue, also give the index or a diameter, and the frequency
