version: 1
slot: 10ms
seed: 1
duration: 10s
warmup: 100 slots
plant:
  B:
    - [0]
    - [1.8181818181818181]
    - [0]
    - [4.545454545454545]
  A:
    - [0, 1, 0, 0]
    - [0, -0.18181818181818182, 2.6727272727272724, 0]
    - [0, 0, 0, 1]
    - [0, -0.45454545454545453, 31.18181818181818, 0]
  processNoiseDensity: [1e-6, 1e-3, 1e-6, 1e-3]
  antennas: 4
  time: continuous
  power: 10
  noise: 1
  onLoss: zero
  divergence: 1000000
  stateNames: [position, speed, angle, angular speed]
  stateUnits: [m, m/s, rad, rad/s]
  external: 5199
cost:
  Q: [5000, 0, 100, 0]
  D: 1
  horizon: forever
users:
  count: 2
  sinrDb: 3
  noise: 1
  pathLossDb: 0
baseStation:
  transmitAntennas: 8
  receiveAntennas: 6
  power: 20
  noise: 1
  compensatedDelay: 0
channel:
  coherence: 150ms
  dopplerHz: 0
  pathLossDb: 0
  model: rayleigh
beamforming:
  method: auto
  latency: 0
  interval: 0
controller: {}
realtime:
  onOverrun: catchUp
  onLateDesign: wait
faults:
  - kind: delay
    link: uplink
    for: 200ms
    delay:
      file: files/rtt.csv
      unit: ms
      scale: 1
  - kind: crash
    actor: kalman
    at: 50ms
  - kind: jammer
    link: downlink
    power: 1
