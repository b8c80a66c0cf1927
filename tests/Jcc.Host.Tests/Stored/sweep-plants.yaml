slot: 10ms
duration: 40 slots
radio: { gainControl: 10 slots, acknowledged: true }
plants:
  - name: cart
    preset: pendulum
    count: 2
    physics: nonlinear
    C: [[1, 0, 0, 0], [0, 0, 1, 0]]
    sensorNoise: 1e-8
    inputLimit: 10
    setpoints: [{ at: 10 slots, hold: { position: 0.05 } }]
    requirements: [{ state: angle, within: 0.5 }]
  - { name: tank, A: 1.02, weight: 2, cost: { D: 20 } }
faults:
  - { name: drops, kind: loss, link: "downlink:cart2", probability: 0.2 }
  - { kind: crash, actor: "kalman:tank", at: 20 slots }
