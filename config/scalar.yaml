# The paper's scalar case: one state, one input, one plant antenna and one user.
# Keys that are left out have the values of table1.yaml.
version: 1

plant:
  A: 1.25               # left alone, the state grows by a quarter each slot
  B: 1
  processNoise: 0.02
  noise: 1              # try --set plant.noise=1000: the downlink is then too weak to hold the plant

cost: { Q: 1, D: 0.2 }

baseStation: { transmitAntennas: 4, power: 20 }

users: { count: 1, sinrDb: 3 }
