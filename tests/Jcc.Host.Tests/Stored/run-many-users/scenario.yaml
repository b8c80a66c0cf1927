version: 1
slot: 1ms
seed: 1
duration: 8 slots
warmup: 100 slots
plant:
  B: 1
  processNoise: 0.02
  antennas: 2
  time: discrete
  physics: linear
  power: 10
  noise: 1
  onLoss: zero
  divergence: 1000000
  setpoints: []
cost:
  Q: 1
  D: 0.2
  horizon: forever
channel:
  coherence: forever
  dopplerHz: 0
  pathLossDb: 0
  model: rayleigh
users:
  count: 65
  sinrDb: 3
  noise: 1
  pathLossDb: 0
baseStation:
  transmitAntennas: 80
  receiveAntennas: 6
  power: 60
  noise: 1
  compensatedDelay: 0
beamforming:
  method: auto
  latency: 0
  interval: 0
  onShortage: dropUsers
radio:
  coding: analogue
  gainControl: off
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
requirements: []
