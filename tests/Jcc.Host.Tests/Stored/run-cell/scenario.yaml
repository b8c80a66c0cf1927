version: 1
slot: 10ms
seed: 1
duration: 60s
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
  preset: pendulum
  time: continuous
  physics: nonlinear
  power: 0dBm
  onLoss: hold
  divergence: 1000000
  stateNames: [position, speed, angle, angular speed]
  stateUnits: [m, m/s, rad, rad/s]
  linearRange:
    angle: 0.35
  path:
    - [15, -20, 1.5]
    - [55, -20, 1.5]
    - [55, 20, 1.5]
    - [15, 20, 1.5]
    - [15, -20, 1.5]
  speed: 2m/s
  parameters:
    cartMass: 0.5
    poleMass: 0.2
    friction: 0.1
    length: 0.3
    inertia: 0.006
    gravity: 9.8
  setpoints: []
cost:
  Q: [5000, 0, 100, 0]
  D: 1
  horizon: forever
channel:
  coherence: forever
cell:
  environment: InF-DH
  carrier: 3.5GHz
  bandwidth: 10MHz
  noiseFigureDb: 9
  lineOfSight: random
  shadowing: true
baseStation:
  transmitAntennas: 8
  receiveAntennas: 6
  power: 10dBm
  position: [0, 0, 8]
  compensatedDelay: 0
users:
  count: 2
  sinrDb: 10
  positions:
    - [20, 35, 1.5]
    - [40, -35, 1.5]
beamforming:
  method: auto
  latency: 0
  interval: 0
  onShortage: dropUsers
radio:
  coding: digital
  gainControl: 10 slots
  acknowledged: false
  packet:
    symbols: 288
    overheadBytes: 12
    gapDb: 2
controller: {}
realtime:
  onOverrun: catchUp
  onLateDesign: wait
faults: []
requirements:
  - state: angle
    within: 0.2
