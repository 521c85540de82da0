format: 1
document: {title: Ratings of single strands, units: US}
x-example:
  source: Mott, 6th edition, Tables 7-14 to 7-16; other sizes from the Renold Jeffrey catalogue, as quoted
  provenance: published
  tolerance: 1 %
  expect:
    c1.P_r: 23.14 hp
    c2.P_r: 5.53 hp
    c3.P_r: 0 hp
    c4.P_r: 12.49 hp
    c5.P_r: 18.07 hp
    c6.P_r: 56.58 hp
    c7.P_r: 40.16 hp
    c8.P_r: 1.90 hp
    c9.P_r: 2.54 hp
    c10.P_r: 1.50 hp
    c11.P_r: 4.74 hp
    c12.P_r: 161.09 hp
    c13.P_r: 256.66 hp
elements:
  c1: {type: roller_chain, power: 1 hp, service_factor: 1, chain: 40, speed: 1800 rpm, first: {teeth: 32}, second: {teeth: 45}}
  c2: {type: roller_chain, power: 1 hp, service_factor: 1, chain: 40, speed: 3000 rpm, first: {teeth: 45}, second: {teeth: 45}}
  c3: {type: roller_chain, power: 1 hp, service_factor: 1, chain: 40, speed: 5000 rpm, first: {teeth: 25}, second: {teeth: 45}}
  c4: {type: roller_chain, power: 1 hp, service_factor: 1, chain: 60, speed: 500 rpm, first: {teeth: 17}, second: {teeth: 45}}
  c5: {type: roller_chain, power: 1 hp, service_factor: 1, chain: 60, speed: 1400 rpm, first: {teeth: 17}, second: {teeth: 45}}
  c6: {type: roller_chain, power: 1 hp, service_factor: 1, chain: 80, speed: 800 rpm, first: {teeth: 21}, second: {teeth: 45}}
  c7: {type: roller_chain, power: 1 hp, service_factor: 1, chain: 80, speed: 1600 rpm, first: {teeth: 40}, second: {teeth: 45}}
  c8: {type: roller_chain, power: 1 hp, service_factor: 1, chain: 25, speed: 5000 rpm, first: {teeth: 17}, second: {teeth: 45}}
  c9: {type: roller_chain, power: 1 hp, service_factor: 1, chain: 41, speed: 500 rpm, first: {teeth: 21}, second: {teeth: 45}}
  c10: {type: roller_chain, power: 1 hp, service_factor: 1, chain: 41, speed: 2500 rpm, first: {teeth: 21}, second: {teeth: 45}}
  c11: {type: roller_chain, power: 1 hp, service_factor: 1, chain: 50, speed: 3500 rpm, first: {teeth: 28}, second: {teeth: 45}}
  c12: {type: roller_chain, power: 1 hp, service_factor: 1, chain: 200, speed: 200 rpm, first: {teeth: 17}, second: {teeth: 45}}
  c13: {type: roller_chain, power: 1 hp, service_factor: 1, chain: 240, speed: 500 rpm, first: {teeth: 17}, second: {teeth: 45}}
