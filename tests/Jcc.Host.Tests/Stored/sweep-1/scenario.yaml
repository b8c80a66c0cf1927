version: 1
slot: 1ms
seed: 1
duration: 200 slots
warmup: 100 slots
plant:
  B: 1
  A: 1.25
  processNoise: 0.02
  antennas: 1
  time: discrete
  power: 10
  noise: 1
  onLoss: zero
  divergence: 1000000
cost:
  Q: 1
  D: 0.2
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
  coherence: forever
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
faults: []
