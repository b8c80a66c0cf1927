version: 1
slot: 10ms
seed: 1
duration: 40 slots
warmup: 100 slots
plants:
  - B:
      - [0]
      - [1.8181818181818181]
      - [0]
      - [4.545454545454545]
    C:
      - [1, 0, 0, 0]
      - [0, 0, 1, 0]
    A:
      - [0, 1, 0, 0]
      - [0, -0.18181818181818182, 2.6727272727272724, 0]
      - [0, 0, 0, 1]
      - [0, -0.45454545454545453, 31.18181818181818, 0]
    processNoiseDensity: [1e-6, 1e-3, 1e-6, 1e-3]
    sensorNoise: 1e-8
    antennas: 2
    preset: pendulum
    name: cart
    count: 2
    weight: 1
    time: continuous
    physics: nonlinear
    inputLimit: 10
    power: 10
    noise: 1
    onLoss: zero
    divergence: 1000000
    stateNames: [position, speed, angle, angular speed]
    stateUnits: [m, m/s, rad, rad/s]
    linearRange:
      angle: 0.35
    cost:
      Q: [5000, 0, 100, 0]
      D: 1
    channel:
      pathLossDb: 0
    parameters:
      cartMass: 0.5
      poleMass: 0.2
      friction: 0.1
      length: 0.3
      inertia: 0.006
      gravity: 9.8
    controller: {}
    requirements:
      - state: angle
        within: 0.5
    setpoints:
      - at: 10 slots
        hold:
          position: 0.05
  - B: 1
    A: 1.02
    processNoise: 0.02
    antennas: 1
    name: tank
    count: 1
    weight: 2
    time: discrete
    physics: linear
    power: 10
    noise: 1
    onLoss: zero
    divergence: 1000000
    cost:
      Q: 1
      D: 20
    channel:
      pathLossDb: 0
    controller: {}
    requirements: []
    setpoints: []
channel:
  coherence: forever
  dopplerHz: 0
  pathLossDb: 0
  model: rayleigh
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
beamforming:
  method: auto
  latency: 0
  interval: 0
  onShortage: dropUsers
radio:
  coding: analogue
  gainControl: 10 slots
  acknowledged: true
  packet:
    symbols: 288
    overheadBytes: 12
    gapDb: 2
cost:
  horizon: forever
controller: {}
realtime:
  onOverrun: catchUp
  onLateDesign: wait
faults:
  - kind: loss
    link: downlink:cart2
    probability: 0.2
    name: drops
  - kind: crash
    actor: kalman:tank
    at: 20 slots
requirements: []
